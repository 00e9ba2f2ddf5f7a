/** § 49(1) Nr. 1: tells the auction which bids of a closed round were paid for by the bid date. */
package stromvkg.securities.cover;
