package stromvkg.events.prequalification;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/**
 * § 64(1) Nr. 2: the answer to an inquiry about a completion that is not yet decided.
 *
 * @param deadline the deadline of § 61(2) that applies as things stand
 * @param earliestMetOn the earliest day on which the requirements can still turn out to have been met: that of the last
 *     submission if it may be complete, and otherwise today
 */
@EventType("prequalification.completion-stated")
public record CompletionStated(BidId bid, LocalDate deadline, LocalDate earliestMetOn) implements MarketEvent {}
