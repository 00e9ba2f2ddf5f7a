package stromvkg.events.securities;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.SecurityKind;

/**
 * § 47: a part of a security was taken.
 *
 * @param amount what was taken this time; it can be less than the claim
 * @param claim the id of the overdue claim that this settles, for the § 44 security
 */
@EventType("securities.security-used")
public record SecurityUsed(
        BidId bid,
        BidderId bidder,
        SecurityKind kind,
        Money amount,
        String ground,
        String section,
        @Nullable String claim,
        LocalDate usedOn)
        implements MarketEvent {}
