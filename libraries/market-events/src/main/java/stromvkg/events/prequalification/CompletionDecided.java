package stromvkg.events.prequalification;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

/**
 * § 63: the one, final decision on an award's completion. An award that needs none is accepted as soon as it is made.
 *
 * @param accepted false for a refusal under § 63(3), by which the award lapses
 * @param metOn the day on which the requirements were met; absent for a refusal
 * @param deadline the deadline of § 61(2) that applied, from which a delay runs
 * @param inTime whether the requirements were met by that deadline
 * @param rightsFrom the first day with rights and duties (§ 52(2)), never before the term; absent for a refusal
 */
@EventType("prequalification.completion-decided")
public record CompletionDecided(
        BidId bid,
        BidderId bidder,
        boolean accepted,
        LocalDate decidedOn,
        @Nullable LocalDate metOn,
        LocalDate deadline,
        boolean inTime,
        @Nullable LocalDate rightsFrom)
        implements MarketEvent {}
