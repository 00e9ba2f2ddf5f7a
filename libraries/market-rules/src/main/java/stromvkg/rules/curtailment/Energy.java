package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Sums and means of series in MW. */
public final class Energy {
    private static final int SHOWN_PLACES = 3;

    private Energy() {}

    /** The power where no value means none: a volume not tendered, a potential not offered, nothing allocated. */
    public static BigDecimal orNothing(Series power, QuarterHour quarterHour) {
        return power.at(quarterHour).orElse(BigDecimal.ZERO);
    }

    public static BigDecimal mwh(Series power) {
        return mwh(power.span().stream().map(quarterHour -> orNothing(power, quarterHour)));
    }

    /** Of quarter-hours with these powers: exact, and with at least the places of a kWh. */
    public static BigDecimal mwh(Stream<BigDecimal> powers) {
        return shown(powers.reduce(BigDecimal.ZERO, BigDecimal::add).multiply(QuarterHour.HOURS));
    }

    /** Chapter 9: the mean MW of the hour that starts with this quarter-hour. */
    public static BigDecimal hourlyMean(Series power, QuarterHour start) {
        return mwh(power.slice(Span.of(start, QuarterHour.PER_HOUR)));
    }

    /** The same number, without more zeros than a kW or a kWh needs. */
    public static BigDecimal shown(BigDecimal value) {
        return value.setScale(Math.max(SHOWN_PLACES, value.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }

    /** The first quarter-hour whose value meets the condition. */
    public static Optional<QuarterHour> first(Series series, Predicate<BigDecimal> condition) {
        return series.span().stream()
                .filter(quarterHour -> series.at(quarterHour).filter(condition).isPresent())
                .findFirst();
    }

    /** What a meter that counts feed-in as positive shows as drawn from the grid. */
    static Optional<BigDecimal> drawn(Series meter, QuarterHour quarterHour) {
        return meter.at(quarterHour).map(value -> Decimals.atLeastZero(value.negate()));
    }

    /** These quarter-hours, as a message names them. */
    public static String describe(List<QuarterHour> quarterHours) {
        String first = quarterHours.get(0).local();
        return quarterHours.size() == 1
                ? "the quarter-hour from " + first
                : quarterHours.size() + " quarter-hours, the first from " + first + " and the last from "
                        + quarterHours.get(quarterHours.size() - 1).local();
    }
}
