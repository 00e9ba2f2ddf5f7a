package stromvkg.events.obligation;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * § 64: the penalty for a plant that was completed late or never. After a refused completion it precedes {@link
 * AwardEnded}.
 *
 * @param total all that is owed so far; a later step is claimed with a higher total
 * @param last whether no higher step can follow; a total that becomes final is claimed again with it
 */
@EventType("obligation.non-realisation-penalty-claimed")
public record NonRealisationPenaltyClaimed(
        BidId bid, BidderId bidder, Money total, LocalDate dueOn, Derivation derivation, boolean last)
        implements MarketEvent {}
