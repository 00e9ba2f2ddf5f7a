package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;

/**
 * Chapter 5.1.2: a time in which a unit can use less, or nothing. It is reported in advance, with its reason.
 *
 * @param end exclusive
 * @param remainingMw what the unit can still use
 */
public record Unavailability(QuarterHour start, QuarterHour end, BigDecimal remainingMw, Cause cause, String reason) {
    /** The only causes that are allowed. */
    public enum Cause implements Coded {
        /** Damage or maintenance. */
        TECHNICAL,
        /** Above all, holding balancing power. */
        REGULATORY
    }

    public List<Finding> defects(Instant now) {
        List<Finding> defects = new ArrayList<>();
        if (end.compareTo(start) <= 0) {
            defects.add(
                    Finding.of("invalid-value", "The end lies after the start.").at("end"));
        }
        if (remainingMw.signum() < 0) {
            defects.add(Finding.of("invalid-value", "The remaining power is 0 or more.")
                    .at("remainingMw"));
        }
        if (!start.end().isAfter(now)) {
            defects.add(Concept.finding("not-in-advance", "unavailability", "An unavailability is reported in advance.")
                    .at("start"));
        }
        if (reason.isBlank()) {
            defects.add(Concept.finding("missing-reason", "unavailability", "Give the reason.")
                    .at("reason"));
        }
        return defects;
    }

    boolean covers(QuarterHour quarterHour) {
        return quarterHour.compareTo(start) >= 0 && quarterHour.compareTo(end) < 0;
    }
}
