/**
 * §§ 4 to 6, 22 to 24, 42 to 44 and 48 to 50: which bids win a round, and what they must post.
 *
 * <p>{@link stromvkg.rules.auction.RoundClearing} clears one round: exclusions, the merit order, the walk that awards.
 * {@link stromvkg.rules.auction.MarketClearing} clears a market's rounds one after another.
 */
package stromvkg.rules.auction;
