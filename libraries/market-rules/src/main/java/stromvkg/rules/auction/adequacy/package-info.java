/** Anlagen 1 and 3: a round's volume and reduction factors, worked out from the results of an adequacy model. */
package stromvkg.rules.auction.adequacy;
