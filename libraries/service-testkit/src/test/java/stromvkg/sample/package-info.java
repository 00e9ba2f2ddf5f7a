/** The smallest service that uses all of the chassis: accounts that expire. Its tests are the chassis's guarantees. */
package stromvkg.sample;
