/** What the auction service tells the others about rounds and bids. No event here holds the value of a losing bid. */
package stromvkg.events.auction;
