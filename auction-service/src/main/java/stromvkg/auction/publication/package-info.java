/** § 51 and § 83(1): the public result, each bidder's notice, and the additional award on a court's order. */
package stromvkg.auction.publication;
