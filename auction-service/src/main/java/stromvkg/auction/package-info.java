/** The auction service: rounds, sealed bids, their clearing and publication, and the register of obligations. */
package stromvkg.auction;
