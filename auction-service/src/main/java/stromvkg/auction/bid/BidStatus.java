package stromvkg.auction.bid;

import stromvkg.rules.common.Coded;

/** Where a bid stands. */
public enum BidStatus implements Coded {
    /** It binds its bidder (§ 40(1)). */
    PLACED,
    WITHDRAWN,
    AWARDED,
    NOT_AWARDED,
    EXCLUDED
}
