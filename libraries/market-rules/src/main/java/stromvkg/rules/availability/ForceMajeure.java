package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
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
 */
public record ForceMajeure(PlantId plant, Span span, BigDecimal share) {
    public ForceMajeure {
        checkShare(share);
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

    /** The share of the plant affected in the quarter-hour by all these events together, at most 1. */
    public static BigDecimal shareAt(List<ForceMajeure> events, QuarterHour quarterHour) {
        BigDecimal share = BigDecimal.ZERO;
        for (ForceMajeure event : events) {
            if (event.span().contains(quarterHour)) {
                share = share.add(event.share());
            }
        }
        return share.min(BigDecimal.ONE);
    }
}
