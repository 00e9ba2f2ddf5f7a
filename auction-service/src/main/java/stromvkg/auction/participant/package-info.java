/** What the prequalification service has told of bidders and plants. */
package stromvkg.auction.participant;
