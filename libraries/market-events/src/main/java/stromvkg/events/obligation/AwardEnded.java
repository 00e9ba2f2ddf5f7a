package stromvkg.events.obligation;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * §§ 53 to 55: an award has lapsed or was revoked, and its rights and duties end.
 *
 * @param from the first day without rights and duties
 * @param repayment whether the remuneration that was paid is to be repaid with interest (§ 55(2))
 */
@EventType("obligation.award-ended")
public record AwardEnded(BidId bid, BidderId bidder, String ground, String section, LocalDate from, boolean repayment)
        implements MarketEvent {}
