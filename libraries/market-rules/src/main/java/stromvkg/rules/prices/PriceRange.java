package stromvkg.rules.prices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** What each kind of price can plausibly be. A doubt changes no value; it asks a person to look. */
public enum PriceRange implements Coded {
    DAY_AHEAD("day-ahead price"),
    INTRADAY("intraday index"),
    GAS("gas quote"),
    CO2("CO2 quote");

    public static final String IMPLAUSIBLE = "implausible-price";

    private static final RulebookPart LIMITS = RulebookPart.of("common", "price-limits");

    private final String label;

    PriceRange(String label) {
        this.label = label;
    }

    /** At most one finding for the values above the range, one for those below, and one for days of nothing but 0. */
    public List<Finding> doubts(Series prices) {
        long lowest = Series.toBillionths(lowest().decimal());
        long highest = Series.toBillionths(highest().decimal());
        List<String> below = new ArrayList<>();
        List<String> above = new ArrayList<>();
        List<String> blank = new ArrayList<>();
        int zeros = 0;
        for (QuarterHour start : prices.span()) {
            long price = prices.billionths(start.index());
            if (price != Series.MISSING && (price < lowest || price > highest)) {
                (price < lowest ? below : above).add(shown(Series.fromBillionths(price), start.local()));
            }
            zeros = price == 0 ? zeros + 1 : 0;
            if (zeros > 0 && endsBlankDay(start, zeros)) {
                blank.add(start.day().toString());
            }
        }
        return Stream.concat(outside(below, above), doubt("is 0 for a whole day", blank).stream())
                .toList();
    }

    /**
     * The same for quotes, which also must not jump from their neighbours, as a slipped decimal mark makes them.
     *
     * @param all the quotes to compare with, among them those to be judged
     */
    public List<Finding> doubts(NavigableMap<LocalDate, BigDecimal> quotes, NavigableMap<LocalDate, BigDecimal> all) {
        List<String> below = new ArrayList<>();
        List<String> above = new ArrayList<>();
        List<String> jumps = new ArrayList<>();
        quotes.forEach((day, quote) -> {
            if (!holds(quote)) {
                (quote.compareTo(lowest().decimal()) < 0 ? below : above).add(shown(quote, day));
                return;
            }
            Stream.of(all.lowerEntry(day), all.higherEntry(day))
                    .filter(Objects::nonNull)
                    .filter(other -> holds(other.getValue()) && jumps(day, quote, other))
                    .findFirst()
                    .ifPresent(other ->
                            jumps.add(shown(quote, day) + ", beside " + shown(other.getValue(), other.getKey())));
        });
        String jump =
                "jumps by a factor of more than " + LIMITS.figure("quote-jump").text();
        return Stream.concat(outside(below, above), doubt(jump, jumps).stream()).toList();
    }

    private static boolean endsBlankDay(QuarterHour start, int zeros) {
        Span day = Span.ofDay(start.day());
        return start.plus(1).equals(day.end()) && zeros >= day.size();
    }

    private static boolean jumps(LocalDate day, BigDecimal quote, Map.Entry<LocalDate, BigDecimal> other) {
        return Math.abs(ChronoUnit.DAYS.between(day, other.getKey()))
                        <= LIMITS.figure("quote-neighbourhood").integer()
                && quote.max(other.getValue())
                                .compareTo(LIMITS.figure("quote-jump").times(quote.min(other.getValue())))
                        > 0;
    }

    private boolean holds(BigDecimal value) {
        return value.compareTo(lowest().decimal()) >= 0
                && value.compareTo(highest().decimal()) <= 0;
    }

    private Stream<Finding> outside(List<String> below, List<String> above) {
        return Stream.of(
                        doubt("lies below " + lowest().text() + " " + lowest().unit(), below),
                        doubt("lies above " + highest().text() + " " + highest().unit(), above))
                .flatMap(Optional::stream);
    }

    private Optional<Finding> doubt(String what, List<String> cases) {
        return cases.stream()
                .findFirst()
                .map(first -> Finding.of(
                                IMPLAUSIBLE,
                                "The " + label + " is implausible. It " + what + ": " + first
                                        + (cases.size() > 1 ? ", and " + (cases.size() - 1) + " more." : "."))
                        .withRemedy("Check the value, its unit and its decimal mark against the publisher's."));
    }

    private static String shown(BigDecimal value, Object time) {
        return Decimals.plain(value) + " for " + time;
    }

    private Figure lowest() {
        return LIMITS.figure(code() + "-lowest");
    }

    private Figure highest() {
        return LIMITS.figure(code() + "-highest");
    }
}
