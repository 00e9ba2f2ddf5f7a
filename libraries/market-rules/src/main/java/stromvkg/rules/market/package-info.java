/** The things that several parts of the law speak of: the market, plants, rounds, bids and obligations. */
package stromvkg.rules.market;
