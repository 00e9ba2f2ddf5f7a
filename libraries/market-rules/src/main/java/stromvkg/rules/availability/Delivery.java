package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Correction;
import stromvkg.rules.rulebook.RulebookPart;

/** Anlage 6 Nr. 3.2: the energy that a plant delivered in a sequence, for all its bids together. */
final class Delivery {
    /** What a grid measure or a black-start test does to a quarter-hour. */
    enum GridMeasure implements Coded {
        COUNTS_AS_DELIVERED,
        ADDED_BACK
    }

    /**
     * @param withoutForceMajeureMwh what the plant would have delivered with the affected share of its target
     * @param missing the quarter-hours without a meter value
     * @param baselineGaps those without one on the days that a baseline rests on
     */
    record Energy(
            BigDecimal mwh,
            BigDecimal withoutForceMajeureMwh,
            List<QuarterHour> missing,
            SortedSet<QuarterHour> baselineGaps,
            Set<AvailabilityReading> readings,
            List<Derivation> sequences) {}

    private final RulebookPart book;
    private final PlantData data;
    private final Baseline baseline;
    private final boolean hasBaseline;
    private final List<Stake> stakes;
    private final Detail detail;
    private final GridMeasure gridMeasure;
    private final List<QuarterHour> missing = new ArrayList<>();
    private final SortedSet<QuarterHour> baselineGaps = new TreeSet<>();
    private final Set<AvailabilityReading> readings = EnumSet.noneOf(AvailabilityReading.class);

    private Delivery(RulebookPart book, PlantData data, Baseline baseline, List<Stake> stakes, Detail detail) {
        this.book = book;
        this.data = data;
        this.baseline = baseline;
        this.stakes = stakes;
        this.detail = detail;
        hasBaseline = stakes.get(0).member().plant().technology().hasBaseline();
        gridMeasure = book.figure("grid-measure").choice(GridMeasure.class);
    }

    /** The energy in these sequences of the plant in which all the stakes are held. */
    static Energy in(List<Sequence> sequences, PlantData data, Baseline baseline, List<Stake> stakes, Detail detail) {
        return new Delivery(stakes.get(0).book(), data, baseline, stakes, detail).sum(sequences);
    }

    private Energy sum(List<Sequence> sequences) {
        BigDecimal total = BigDecimal.ZERO;
        BigDecimal withoutForceMajeure = BigDecimal.ZERO;
        List<Derivation> steps = new ArrayList<>();
        for (Sequence sequence : sequences) {
            List<Derivation> quarterHours = new ArrayList<>();
            List<BigDecimal> powers = powers(sequence.span(), quarterHours);
            BigDecimal delivered = largestRunningSum(powers);
            total = total.add(delivered);
            withoutForceMajeure = withoutForceMajeure.add(delivered.max(credited(sequence, powers)));
            if (detail != Detail.PLANTS) {
                steps.add(Derivation.of("sequence-delivered", Shown.value(delivered), "MWh")
                        .about(sequence.span().start())
                        .by("largest running sum of power × 0.25 h from the start, at least 0")
                        .from(quarterHours));
            }
        }
        return new Energy(total, withoutForceMajeure, missing, baselineGaps, readings, steps);
    }

    private static BigDecimal largestRunningSum(List<BigDecimal> powers) {
        BigDecimal running = BigDecimal.ZERO;
        BigDecimal largest = BigDecimal.ZERO;
        for (BigDecimal power : powers) {
            running = running.add(power);
            largest = largest.max(running);
        }
        return largest.multiply(QuarterHour.HOURS);
    }

    /** § 76(4): the sequence's energy with the affected share of the target power added, up to the target. */
    private BigDecimal credited(Sequence sequence, List<BigDecimal> powers) {
        if (data.forceMajeure().stream()
                .allMatch(event -> event.span().intersection(sequence.span()).size() == 0)) {
            return BigDecimal.ZERO;
        }
        BigDecimal targetPower = total(stake -> stake.powerMw().multiply(stake.availability()));
        List<BigDecimal> lifted = new ArrayList<>();
        for (QuarterHour quarterHour : sequence.span()) {
            BigDecimal share = ForceMajeure.shareAt(data.forceMajeure(), quarterHour);
            BigDecimal power = powers.get(lifted.size());
            lifted.add(power.max(power.add(targetPower.multiply(share)).min(targetPower)));
        }
        return largestRunningSum(lifted).min(total(stake -> stake.targetMwh(List.of(sequence))));
    }

    private List<BigDecimal> powers(Span span, List<Derivation> steps) {
        List<Correction> nearby = data.corrections().stream()
                .filter(correction -> correction.span().intersection(span).size() > 0)
                .toList();
        List<BigDecimal> powers = new ArrayList<>(span.size());
        for (int index = span.start().index(); index < span.end().index(); index++) {
            QuarterHour quarterHour = new QuarterHour(index);
            List<Correction> corrections = nearby.isEmpty()
                    ? nearby
                    : nearby.stream()
                            .filter(correction -> correction.span().contains(quarterHour))
                            .toList();
            BigDecimal power = countsAsDelivered(corrections) ? fullPower() : measured(quarterHour, corrections);
            powers.add(power);
            if (detail == Detail.QUARTER_HOURS) {
                steps.add(derivation(quarterHour, power, corrections));
            }
        }
        return powers;
    }

    private boolean countsAsDelivered(List<Correction> corrections) {
        return !corrections.isEmpty()
                && gridMeasure == GridMeasure.COUNTS_AS_DELIVERED
                && corrections.stream()
                        .map(Correction::kind)
                        .anyMatch(kind ->
                                kind == Correction.Kind.GRID_MEASURE || kind == Correction.Kind.BLACK_START_TEST);
    }

    private BigDecimal fullPower() {
        if (hasBaseline) {
            readings.add(AvailabilityReading.GRID_MEASURE_WITHOUT_BASELINE);
        }
        return total(Stake::powerMw);
    }

    private BigDecimal measured(QuarterHour quarterHour, List<Correction> corrections) {
        int index = quarterHour.index();
        long metered = data.meter().billionths(index);
        BigDecimal power = BigDecimal.ZERO;
        if (metered == Series.MISSING) {
            missing.add(quarterHour);
            readings.add(AvailabilityReading.MISSING_METER_VALUE);
        } else {
            power = Series.fromBillionths(metered - baseline.at(index));
            if (baseline.isComputedAt(index)) {
                readings.add(AvailabilityReading.COMPUTED_BASELINE);
                baselineGaps.addAll(baseline.gapsBehind(index));
            }
        }
        for (Correction correction : corrections) {
            power = power.add(effectMw(correction));
        }
        return power;
    }

    private static BigDecimal effectMw(Correction correction) {
        BigDecimal mw = correction.mw().abs();
        return correction.kind() == Correction.Kind.BALANCING_UP_CALLED ? mw.negate() : mw;
    }

    private Derivation derivation(QuarterHour quarterHour, BigDecimal power, List<Correction> corrections) {
        Derivation step = Derivation.of("power", Shown.value(power), "MW").about(quarterHour);
        if (countsAsDelivered(corrections)) {
            return step.under(book.section("grid-measure"))
                    .by("grid measure or black-start test: reduced capacity / reduction factor, over the plant's bids");
        }
        List<Derivation> inputs = new ArrayList<>();
        data.meter().at(quarterHour).ifPresent(metered -> {
            inputs.add(Derivation.of("metered", metered, "MW"));
            if (hasBaseline) {
                inputs.add(baseline.derivation(quarterHour.index(), book));
            }
        });
        corrections.forEach(correction -> inputs.add(Derivation.of("correction", effectMw(correction), "MW")
                .about(correction.kind().code())
                .under(book.section("corrections"))));
        step = step.by(hasBaseline ? "metered − baseline + corrections" : "metered + corrections")
                .from(inputs);
        return data.meter().has(quarterHour) ? step : step.decidedBy(AvailabilityReading.MISSING_METER_VALUE);
    }

    private BigDecimal total(Function<Stake, BigDecimal> value) {
        return stakes.stream().map(value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
