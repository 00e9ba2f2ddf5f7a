package stromvkg.prequalification.review;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.Timetable;

/**
 * One step between the TSO and the bidder.
 *
 * @param until the last day of a cure period, or of the time for further evidence
 */
public record Step(
        Kind kind, String text, LocalDate on, @Nullable LocalDate until, String by) {
    /** What happened. */
    public enum Kind implements Coded {
        /** § 31(1). */
        CURE_PERIOD,
        /** § 31(2) Nr. 1. */
        FURTHER_EVIDENCE,
        /** § 31(2) Nr. 2. */
        INSPECTION,
        /** § 31(2) sentence 2. */
        INSPECTION_REFUSED,
        /** An inspection has taken place, if need be after a refusal. */
        INSPECTION_DONE,
        /** The bidder has answered. */
        RESPONSE
    }

    /** A step as a TSO asks for it. */
    public record Request(Kind kind, String text, @Nullable LocalDate until) {
        public Step take(Market market, LocalDate today, String by) {
            List<Finding> faults = new ArrayList<>();
            if (kind == Kind.RESPONSE) {
                faults.add(Finding.of("invalid-value", "A response is the bidder's.")
                        .at("kind"));
            }
            if (text.isBlank()) {
                faults.add(Finding.of("missing-detail", "Say what is asked for, or what happened.")
                        .at("text"));
            }
            if (kind == Kind.CURE_PERIOD) {
                new Timetable(market)
                        .checkCurePeriod(today, until == null ? today : until)
                        .ifPresent(faults::add);
            } else if (until != null && until.isBefore(today)) {
                faults.add(Finding.of("invalid-value", "The day has passed.").at("until"));
            }
            Refusal.ifAny(faults);
            return new Step(
                    kind,
                    text,
                    today,
                    until == null ? null : MarketCalendar.of(market).lastDayToAct(until),
                    by);
        }
    }
}
