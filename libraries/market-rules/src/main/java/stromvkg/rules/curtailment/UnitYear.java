package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * Chapters 6.3.2.2 and 11: the compensation of a unit's fixed charges, for the peak that § 13k has added.
 *
 * @param met whether the unit was available for the required hours
 */
public record UnitYear(
        FixedChargeTerms terms,
        BigDecimal availableHours,
        boolean met,
        BigDecimal peakWithMw,
        BigDecimal peakWithoutMw,
        Money compensation) {
    /**
     * The year, from the unit's series.
     *
     * @param potential in MW, as it was offered to the tenders
     * @param testRuns those that the TSO has ordered
     */
    public static UnitYear of(int year, FixedChargeTerms terms, Series potential, UnitUse use, List<Span> testRuns) {
        List<QuarterHour> counted = span(year).stream()
                .filter(quarterHour -> testRuns.stream().noneMatch(run -> run.contains(quarterHour)))
                .toList();
        BigDecimal peakWith = peak(counted.stream().map(use::drawnMw));
        BigDecimal peakWithout = peak(counted.stream()
                .map(quarterHour -> use.drawnMw(quarterHour)
                        .subtract(use.usedMw(quarterHour))
                        .subtract(use.rampMw(quarterHour))));
        BigDecimal available = availableHours(potential.slice(span(year)));
        boolean met = available.compareTo(terms.requiredHours()) >= 0;
        Money compensation =
                met ? Money.rounded(terms.ratePerMw().multiply(peakWith.subtract(peakWithout))) : Money.ZERO;
        return new UnitYear(terms, available, met, peakWith, peakWithout, compensation);
    }

    public static Span span(int year) {
        return Span.ofDays(
                LocalDate.ofYearDay(year, 1), LocalDate.ofYearDay(year + 1, 1).minusDays(1));
    }

    public Derivation derivation() {
        return Derivation.of("fixed-charge-compensation", compensation)
                .under(Concept.section("compensation"))
                .by("rate × (peak with − peak without § 13k), if the available hours reach the required ones")
                .from(
                        terms.rate(),
                        Derivation.of("peak-with", peakWithMw, "MW"),
                        Derivation.of("peak-without", peakWithoutMw, "MW")
                                .decidedBy(CurtailmentReading.PEAK_WITHOUT_SCHEME),
                        Derivation.of("available-hours", availableHours, "h")
                                .decidedBy(CurtailmentReading.AVAILABLE_WITH_ANY_POTENTIAL),
                        terms.requirement());
    }

    /** Vist. See {@link CurtailmentReading#AVAILABLE_WITH_ANY_POTENTIAL}. */
    private static BigDecimal availableHours(Series potential) {
        long count = potential.span().stream()
                .filter(quarterHour -> Energy.orNothing(potential, quarterHour).signum() > 0)
                .count();
        return QuarterHour.HOURS.multiply(BigDecimal.valueOf(count));
    }

    private static BigDecimal peak(Stream<BigDecimal> powers) {
        return Energy.shown(powers.reduce(BigDecimal.ZERO, BigDecimal::max));
    }
}
