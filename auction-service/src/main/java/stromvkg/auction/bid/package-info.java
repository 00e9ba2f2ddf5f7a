/** Sealed bids (§§ 36 to 40): the dry run, placing and withdrawing with a receipt, and the end of the bidding. */
package stromvkg.auction.bid;
