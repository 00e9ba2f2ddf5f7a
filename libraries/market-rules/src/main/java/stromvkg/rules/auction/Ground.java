package stromvkg.rules.auction;

import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.rulebook.Rulebook;

/** §§ 49 and 50: the grounds on which a bid is excluded. The rulebook says which of them its text knows, and where. */
public enum Ground implements Coded {
    UNPAID,
    ABOVE_MAXIMUM_PRICE,
    BELOW_MINIMUM_SIZE,
    ABOVE_INSTALLED_CAPACITY,
    ABOVE_STATED_CAPACITY,
    DURATION_TOO_SHORT,
    ABOVE_STATED_DURATION,
    WRONG_FACTOR,
    NO_GRID_CONNECTION,
    SIDE_CONDITIONS,
    WRONG_FORMAT,
    DUPLICATE_BID,
    ALREADY_AWARDED,
    OTHER_FUNDING,
    NO_HYDROGEN_CONCEPT,
    CROSS_BORDER_RULES,
    POOL_RULES,
    NOT_ELIGIBLE,
    INCOMPLETE_BID,
    ABUSIVE_BID,
    NOT_PREQUALIFIED,
    SITE_NOT_ELIGIBLE,
    INCOMPLETE_DETAILS,
    NO_ORIGIN_STATEMENT,
    NO_COMPARABLE_PROJECT,
    FALSE_STATEMENTS,
    COLLUSION,
    EARLIER_AWARDS_ENDED,
    PUBLIC_SECURITY;

    /** § 50: whether the ground excludes the bidder, with all its bids. */
    public boolean excludesBidder() {
        return this == FALSE_STATEMENTS || this == COLLUSION || this == EARLIER_AWARDS_ENDED || this == PUBLIC_SECURITY;
    }

    public boolean existsIn(Rulebook rulebook) {
        return rulebook.part(RoundTerms.PART).figure("grounds").table().containsKey(code());
    }

    public Finding finding(Rulebook rulebook, String cause) {
        return Finding.of(code(), cause)
                .under(rulebook.part(RoundTerms.PART)
                        .figure("grounds")
                        .row(code())
                        .text());
    }
}
