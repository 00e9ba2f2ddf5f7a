/** A round from its draft to its published result (§§ 4 to 6, 23, 35, 48 and 51), and who must agree to each step. */
package stromvkg.auction.round;
