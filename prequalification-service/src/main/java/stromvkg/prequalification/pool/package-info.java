/** §§ 20 and 21: pools of plants. A small-plant pool is a plant, whose units the plant package keeps. */
package stromvkg.prequalification.pool;
