package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.rules.prices.PriceDay;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.rulebook.Rulebook;

/**
 * Anlage 6 Nr. 1: a run of high-price quarter-hours within one month.
 *
 * @param number j, counted through the delivery year from 1
 * @param restHours the time since the sequence before, less exempted quarter-hours
 * @param previousHours the length of the sequence before
 * @param earlierRestHours the rest time of the sequence before
 */
public record Sequence(
        int number, Span span, BigDecimal restHours, BigDecimal previousHours, BigDecimal earlierRestHours) {

    /** The sequences of the year, as far as its prices are known. */
    public static List<Sequence> of(Rulebook rulebook, DeliveryYear year, PricedDays prices) {
        BigDecimal firstRest =
                rulebook.part("availability").figure("first-rest-time").decimal();
        TreeSet<QuarterHour> notRest = new TreeSet<>();
        List<Span> runs = new ArrayList<>();
        for (YearMonth month : year.months()) {
            List<QuarterHour> highPrice = new ArrayList<>();
            for (PriceDay day : prices.days(month)) {
                highPrice.addAll(day.highPrice());
                notRest.addAll(day.exempt());
                notRest.addAll(day.withoutRest());
            }
            runs.addAll(runs(highPrice));
        }
        List<Sequence> sequences = new ArrayList<>();
        for (Span run : runs) {
            if (sequences.isEmpty()) {
                sequences.add(new Sequence(1, run, firstRest, BigDecimal.ZERO, firstRest));
                continue;
            }
            Sequence previous = sequences.get(sequences.size() - 1);
            Span pause = new Span(/* start= */ previous.span().end(), /* end= */ run.start());
            int resting =
                    pause.size() - notRest.subSet(pause.start(), pause.end()).size();
            BigDecimal rest = QuarterHour.HOURS.multiply(BigDecimal.valueOf(resting));
            sequences.add(new Sequence(
                    previous.number() + 1, run, rest, previous.span().hours(), previous.restHours()));
        }
        return List.copyOf(sequences);
    }

    /** Nr. 3.3: L × the maximum duration, the hours of energy that a store is taken to hold at the start. */
    public BigDecimal chargedHours(BigDecimal maxHours, BigDecimal efficiency) {
        BigDecimal beforePrevious = efficiency.multiply(earlierRestHours).min(maxHours);
        BigDecimal afterPrevious = Decimals.atLeastZero(beforePrevious.subtract(previousHours));
        return afterPrevious.add(efficiency.multiply(restHours)).min(maxHours);
    }

    /** Those that start at the quarter-hour or later; without one, all. */
    static List<Sequence> startingFrom(List<Sequence> sequences, @Nullable QuarterHour first) {
        return first == null
                ? sequences
                : sequences.stream()
                        .filter(sequence -> sequence.span.start().compareTo(first) >= 0)
                        .toList();
    }

    /** The parts of the sequences that lie in the span. */
    static List<Sequence> within(List<Sequence> sequences, Span span) {
        return sequences.stream()
                .map(whole -> new Sequence(
                        whole.number,
                        whole.span.intersection(span),
                        whole.restHours,
                        whole.previousHours,
                        whole.earlierRestHours))
                .filter(part -> part.span.size() > 0)
                .toList();
    }

    private static List<Span> runs(List<QuarterHour> quarterHours) {
        List<Span> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= quarterHours.size(); next++) {
            if (next == quarterHours.size()
                    || !quarterHours.get(next).equals(quarterHours.get(next - 1).plus(1))) {
                runs.add(Span.of(quarterHours.get(first), next - first));
                first = next;
            }
        }
        return runs;
    }
}
