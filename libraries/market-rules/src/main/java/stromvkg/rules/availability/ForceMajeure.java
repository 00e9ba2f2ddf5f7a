package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.MarketCalendar;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.rulebook.Rulebook;

/**
 * § 76(4): a time in which force majeure kept a plant from being available.
 *
 * @param share the part of the plant's capacity that was affected, above 0 and at most 1
 * @param cause the TSO's name for it, where it has found that overlapping notices have separate causes
 */
public record ForceMajeure(
        PlantId plant,
        Span span,
        BigDecimal share,
        @Nullable String cause) {
    public ForceMajeure {
        checkShare(share);
        cause = cause == null || cause.isBlank() ? null : cause.strip().replaceAll("\\s+", " ");
    }

    public ForceMajeure(PlantId plant, Span span, BigDecimal share) {
        this(plant, span, share, null);
    }

    public ForceMajeure causedBy(@Nullable String name) {
        return new ForceMajeure(plant, span, share, name);
    }

    public boolean overlaps(ForceMajeure other) {
        return plant.equals(other.plant) && span.intersection(other.span).size() > 0;
    }

    /** Whether the other claims no time and no share beyond this one. */
    public boolean covers(ForceMajeure other) {
        return overlaps(other) && span.intersection(other.span).equals(other.span) && share.compareTo(other.share) >= 0;
    }

    /** What of this one the other claims too. */
    public Optional<ForceMajeure> within(ForceMajeure other) {
        return overlaps(other)
                ? Optional.of(new ForceMajeure(plant, span.intersection(other.span), share.min(other.share), cause))
                : Optional.empty();
    }

    /** Whether their shares add up where they overlap. */
    public boolean isSeparateFrom(ForceMajeure other) {
        return cause != null && other.cause != null && !cause.equalsIgnoreCase(other.cause);
    }

    public static void checkShare(BigDecimal share) {
        if (share.signum() <= 0 || share.compareTo(BigDecimal.ONE) > 0) {
            throw new IllegalArgumentException("the affected share is above 0 and at most 1");
        }
    }

    /** Present under a text that excuses nothing. */
    public static Optional<Finding> notOffered(Rulebook rulebook) {
        return rulebook.part("availability").find("force-majeure-notice").isPresent()
                ? Optional.empty()
                : Optional.of(Finding.of(
                        "no-force-majeure",
                        "The rulebook " + rulebook.code() + " makes no exception for force majeure."));
    }

    /** The last day to give notice under the default readings. */
    public static LocalDate lastDayToNotify(Rulebook rulebook, LocalDate knownOn) {
        return lastDayToNotify(Market.statutory(rulebook), knownOn);
    }

    /** § 76(4): the last day to give notice of circumstances that became known on a day. */
    public static LocalDate lastDayToNotify(Market market, LocalDate knownOn) {
        return MarketCalendar.of(market)
                .lastDayToAct(
                        knownOn,
                        market.part("availability")
                                .figure("force-majeure-notice")
                                .integer());
    }

    /** The share of the plant affected in the quarter-hour: the largest of any notice, or the sum over separate causes, at most 1. */
    public static BigDecimal shareAt(List<ForceMajeure> events, QuarterHour quarterHour) {
        BigDecimal largest = BigDecimal.ZERO;
        Map<String, BigDecimal> byCause = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (ForceMajeure event : events) {
            if (event.span().contains(quarterHour)) {
                largest = largest.max(event.share());
                if (event.cause != null) {
                    byCause.merge(event.cause, event.share(), BigDecimal::max);
                }
            }
        }
        return largest.max(byCause.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                .min(BigDecimal.ONE);
    }
}
