package stromvkg.rules.prices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** What each kind of price can plausibly be. A doubt changes no value; it asks a person to look. */
public enum PriceRange implements Coded {
    DAY_AHEAD,
    INTRADAY,
    GAS,
    CO2;

    public static final String IMPLAUSIBLE = "implausible-price";

    private static final RulebookPart LIMITS = RulebookPart.of("common", "price-limits");

    /** A value, and its quarter-hour or day. */
    private record Odd(BigDecimal value, Object time) {}

    /** At most one finding for the values above the range, one for those below, and one for days of nothing but 0. */
    public List<Finding> doubts(Series prices) {
        long lowest = Series.toBillionths(lowest().decimal());
        long highest = Series.toBillionths(highest().decimal());
        List<Odd> below = new ArrayList<>();
        List<Odd> above = new ArrayList<>();
        List<LocalDate> blank = new ArrayList<>();
        int zeros = 0;
        for (QuarterHour start : prices.span()) {
            long price = prices.billionths(start.index());
            if (price != Series.MISSING && (price < lowest || price > highest)) {
                (price < lowest ? below : above).add(new Odd(Series.fromBillionths(price), start));
            }
            zeros = price == 0 ? zeros + 1 : 0;
            if (zeros > 0 && endsBlankDay(start, zeros)) {
                blank.add(start.day());
            }
        }
        return Stream.concat(
                        outside(below, above),
                        blank.stream()
                                .limit(1)
                                .map(day -> doubt(Message.of("price-range.blank-day", day, blank.size()))))
                .toList();
    }

    /**
     * The same for quotes, which also must not jump from their neighbours, as a slipped decimal mark makes them.
     *
     * @param all the quotes to compare with, among them those to be judged
     */
    public List<Finding> doubts(NavigableMap<LocalDate, BigDecimal> quotes, NavigableMap<LocalDate, BigDecimal> all) {
        List<Odd> below = new ArrayList<>();
        List<Odd> above = new ArrayList<>();
        List<Odd> jumps = new ArrayList<>();
        quotes.forEach((day, quote) -> {
            if (!holds(quote)) {
                (quote.compareTo(lowest().decimal()) < 0 ? below : above).add(new Odd(quote, day));
                return;
            }
            if (Stream.of(all.lowerEntry(day), all.higherEntry(day))
                    .filter(Objects::nonNull)
                    .anyMatch(other -> holds(other.getValue()) && jumps(day, quote, other))) {
                jumps.add(new Odd(quote, day));
            }
        });
        return Stream.concat(outside(below, above), doubt("price-range.jump", LIMITS.figure("quote-jump"), jumps))
                .toList();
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

    private Stream<Finding> outside(List<Odd> below, List<Odd> above) {
        return Stream.concat(
                doubt("price-range.too-low", lowest(), below), doubt("price-range.too-high", highest(), above));
    }

    private Stream<Finding> doubt(String key, Figure limit, List<Odd> cases) {
        return cases.stream()
                .limit(1)
                .map(first -> doubt(
                        Message.of(key, first.value(), lowest().unit(), first.time(), limit.decimal(), cases.size())));
    }

    private static Finding doubt(Message wording) {
        Finding worded = Finding.of(wording);
        return new Finding(IMPLAUSIBLE, worded.message(), null, null, worded.remedy(), wording);
    }

    private Figure lowest() {
        return LIMITS.figure(code() + "-lowest");
    }

    private Figure highest() {
        return LIMITS.figure(code() + "-highest");
    }
}
