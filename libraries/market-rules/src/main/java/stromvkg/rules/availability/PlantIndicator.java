package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * Anlage 6 Nr. 3.1: delivered over target for one plant of a bid in one month, before any cap.
 *
 * @param withoutForceMajeure the same ratio had there been no force majeure
 */
record PlantIndicator(
        Stake stake,
        BigDecimal ratio,
        BigDecimal withoutForceMajeure,
        List<QuarterHour> missing,
        SortedSet<QuarterHour> baselineGaps,
        Derivation derivation) {

    /**
     * @param month the month's sequences, by whose targets the bids on the plant share its energy (Nr. 3.2.1)
     * @param counted those in which this bid has duties
     * @param all the stakes of all bids on the plant
     */
    static PlantIndicator of(
            Stake stake,
            List<Sequence> month,
            List<Sequence> counted,
            List<Stake> all,
            PlantData data,
            Baseline baseline,
            Detail detail) {
        RulebookPart book = stake.book();
        BigDecimal target = stake.targetMwh(counted);
        if (target.signum() == 0) {
            Derivation one = Derivation.of("plant-indicator", BigDecimal.ONE, null)
                    .about(stake.plant())
                    .under(book.section("indicator"))
                    .decidedBy(AvailabilityReading.TARGET_OF_ZERO)
                    .from(stake.target(target, counted, detail));
            return new PlantIndicator(stake, BigDecimal.ONE, BigDecimal.ONE, List.of(), new TreeSet<>(), one);
        }
        Delivery.Energy energy = Delivery.in(counted, data, baseline, all, detail);
        Derivation delivered = Derivation.of("delivered", Shown.value(energy.mwh()), "MWh")
                .under(book.section("delivered"))
                .from(energy.sequences());
        for (AvailabilityReading reading : energy.readings()) {
            delivered = delivered.decidedBy(reading);
        }
        List<Derivation> inputs = new ArrayList<>(List.of(delivered, stake.target(target, counted, detail)));
        BigDecimal share = BigDecimal.ONE;
        if (all.size() > 1) {
            BigDecimal ofAll = all.stream().map(each -> each.targetMwh(month)).reduce(BigDecimal.ZERO, BigDecimal::add);
            share = Decimals.divide(stake.targetMwh(month), ofAll);
            inputs.add(Derivation.of("share", Shown.value(share), null)
                    .under(book.section("delivered"))
                    .by("this bid's target / targets-on-plant")
                    .from(Derivation.of("targets-on-plant", Shown.value(ofAll), "MWh")));
        }
        BigDecimal ratio = Decimals.divide(energy.mwh().multiply(share), target);
        Derivation derivation = Derivation.of("plant-indicator", Shown.value(ratio), null)
                .about(stake.plant())
                .under(book.section("indicator"))
                .by(all.size() > 1 ? "delivered × share / target" : "delivered / target")
                .from(inputs);
        BigDecimal unaffected = energy.withoutForceMajeureMwh().compareTo(energy.mwh()) == 0
                ? ratio
                : Decimals.divide(energy.withoutForceMajeureMwh().multiply(share), target);
        return new PlantIndicator(stake, ratio, unaffected, energy.missing(), energy.baselineGaps(), derivation);
    }

    Stream<Finding> warnings(YearMonth month) {
        return Stream.concat(
                missingValues(month).stream(), Baseline.warning(stake.book(), stake.plant(), baselineGaps).stream());
    }

    private Optional<Finding> missingValues(YearMonth month) {
        return missing.stream()
                .findFirst()
                .map(first -> Finding.of(
                                "missing-meter-values",
                                "Plant " + stake.plant() + " has no meter value for " + missing.size() + " of the"
                                        + " high-price quarter-hours of " + month + ", the first from " + first.local()
                                        + "; they count as nothing delivered.")
                        .under(stake.book().section("data"))
                        .withRemedy("Deliver the values."));
    }
}
