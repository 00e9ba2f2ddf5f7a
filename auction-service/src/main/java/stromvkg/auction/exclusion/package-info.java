/** §§ 49 and 50: the exclusions that staff decide, and the inquiry into a bidder's owners. */
package stromvkg.auction.exclusion;
