package stromvkg.events.securities;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.SecurityKind;

/** § 53 Nr. 1 to 3: a security of an award did not stand in full at the end of its last day. */
@EventType("securities.deadline-missed")
public record SecurityDeadlineMissed(
        BidId bid, BidderId bidder, SecurityKind kind, Duty duty, LocalDate dueOn, Money missing)
        implements MarketEvent {

    /** What was to be done. */
    public enum Duty implements Coded {
        /** §§ 43 and 44(1): to post the security after the award. */
        POST,
        /** § 45(4): to replace the guarantee of an insolvent guarantor. */
        REPLACE_GUARANTEE
    }
}
