/** Bidders, plants and pools, their prequalification, and its completion after an award. */
package stromvkg.prequalification;
