package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * Chapters 7.3 and 8: what is taken off a region's forecast, so that no more is tendered than would be curtailed.
 *
 * @param share of the volume, from 0 to 1
 * @param edgeQuarterHours left out at the start and at the end of each period of curtailment
 * @param triggerMw the forecast from which a quarter-hour is tendered at all
 */
public record SafetyMargin(BigDecimal share, int edgeQuarterHours, BigDecimal triggerMw) {
    public static final SafetyMargin NONE = new SafetyMargin(BigDecimal.ZERO, 0, BigDecimal.ZERO);

    private static final int MAX_EDGE = 48;
    private static final int SHARE_PLACES = 4;

    public SafetyMargin {
        if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
            throw new IllegalArgumentException(
                    "the margin is a share from 0 to 1: it may lower a forecast, and never raise it");
        }
        if (edgeQuarterHours < 0 || edgeQuarterHours > MAX_EDGE || triggerMw.signum() < 0) {
            throw new IllegalArgumentException(
                    "an edge has 0 to " + MAX_EDGE + " quarter-hours, and the trigger is 0 MW or more");
        }
    }

    /** The share by which past forecasts were too high, over the times in which curtailment was forecast and took place. */
    public static BigDecimal shareFrom(BigDecimal forecastMwh, BigDecimal curtailedMwh) {
        return Decimals.round(
                Decimals.atLeastZero(BigDecimal.ONE.subtract(Decimals.divide(curtailedMwh, forecastMwh))),
                SHARE_PLACES);
    }

    /** The volume to tender in each quarter-hour of the span that has a forecast. */
    public Series volume(Series forecast, Span span) {
        Series.Builder volume = Series.builder();
        forecast.slice(span)
                .forEach((quarterHour, power) -> volume.put(
                        quarterHour, isInsidePeriod(forecast, quarterHour) ? lowered(power) : BigDecimal.ZERO));
        return volume.build();
    }

    /** A period is not cut where the forecast merely ends, as it does at the end of a day. */
    private boolean isInsidePeriod(Series forecast, QuarterHour quarterHour) {
        return Span.of(quarterHour.plus(-edgeQuarterHours), 2 * edgeQuarterHours + 1).stream()
                .flatMap(near -> forecast.at(near).stream())
                .allMatch(power -> power.signum() > 0 && power.compareTo(triggerMw) >= 0);
    }

    private BigDecimal lowered(BigDecimal power) {
        return share.signum() == 0
                ? power
                : Decimals.roundDown(
                        power.subtract(power.multiply(share)),
                        Concept.figure("share-places").integer());
    }
}
