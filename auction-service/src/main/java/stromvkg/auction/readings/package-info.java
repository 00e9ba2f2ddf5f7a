/** The regulator's choice among the contested readings, and what another choice would have done to the rounds. */
package stromvkg.auction.readings;
