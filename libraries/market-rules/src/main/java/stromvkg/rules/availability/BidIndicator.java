package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.rulebook.RulebookPart;

/** § 68 and Anlage 6 Nr. 3.1: a bid's indicator from those of its plants, and its shortfall or surplus. */
final class BidIndicator {
    /** Where the cap of 1/δ applies in a pool. */
    enum PoolCap implements Coded {
        WHOLE_POOL,
        EACH_MEMBER
    }

    private final RulebookPart book;
    private final Participation bid;
    private final List<PlantIndicator> plants;
    private final PoolCap poolCap;
    private final BigDecimal reducedMw;

    /** The plants are those of the bid that have no outage; their reduced capacity is above 0. */
    BidIndicator(RulebookPart book, Participation bid, List<PlantIndicator> plants) {
        this.book = book;
        this.bid = bid;
        this.plants = plants;
        poolCap = book.figure("pool-cap").choice(PoolCap.class);
        reducedMw = sum(plant -> plant.stake().reducedMw());
    }

    MonthQuantities quantities(YearMonth month, List<AvailabilityReading> readings) {
        BigDecimal indicator = indicator(PlantIndicator::ratio);
        BigDecimal shortfall = shortfall(indicator);
        boolean affected =
                plants.stream().anyMatch(plant -> plant.withoutForceMajeure().compareTo(plant.ratio()) != 0);
        BigDecimal excused =
                shortfall.subtract(affected ? shortfall(indicator(PlantIndicator::withoutForceMajeure)) : shortfall);
        boolean indicative = bid instanceof IndicativeBid;
        BigDecimal surplus = quantity(indicative ? indicator : indicator.subtract(BigDecimal.ONE));

        Derivation derivation;
        if (indicative) {
            derivation = step("surplus", surplus, "indicative-surplus", "reduced-capacity × indicator")
                    .decidedBy(AvailabilityReading.INDICATIVE_BID_AT_MOST_OFFERED);
        } else if (shortfall.signum() > 0) {
            derivation = step("shortfall", shortfall, "shortfall", "reduced-capacity × (1 − indicator)");
        } else {
            derivation = step("surplus", surplus, "surplus", "reduced-capacity × (indicator − 1), at least 0");
        }
        derivation = derivation
                .about(month)
                .from(Derivation.of("reduced-capacity", Shown.value(reducedMw), "rMW"), derivation(indicator));
        if (excused.signum() > 0) {
            derivation = derivation.from(Derivation.of("excused-shortfall", excused, "rMW")
                    .under(book.section("force-majeure"))
                    .decidedBy(AvailabilityReading.FORCE_MAJEURE_CREDIT));
        }
        for (AvailabilityReading reading : readings) {
            derivation = derivation.decidedBy(reading);
        }
        return new MonthQuantities(
                bid.bid(),
                month,
                MonthQuantities.Status.ASSESSED,
                Decimals.round(indicator, MonthQuantities.PLACES),
                shortfall,
                excused,
                surplus,
                plants.stream().mapToInt(plant -> plant.missing().size()).sum(),
                plants.stream().flatMap(plant -> plant.warnings(month)).toList(),
                derivation);
    }

    private Derivation step(String name, BigDecimal value, String rule, String formula) {
        return Derivation.of(name, value, "rMW").under(book.section(rule)).by(formula);
    }

    private Derivation derivation(BigDecimal indicator) {
        Derivation derivation = Derivation.of("indicator", Shown.value(indicator), null)
                .under(book.section("indicator"))
                .from(plants.stream().map(PlantIndicator::derivation).toList());
        if (plants.size() == 1) {
            return derivation.by("plant-indicator, at most 1 / technical-availability");
        }
        if (poolCap == PoolCap.EACH_MEMBER) {
            return derivation.by(
                    "mean by reduced capacity of each plant-indicator, itself at most 1 / technical-availability");
        }
        return derivation
                .by("mean by reduced capacity of each plant-indicator, at most 1 / pool-availability")
                .from(Derivation.of("pool-availability", Shown.value(poolAvailability()), null)
                        .by("mean by nominal capacity of each technical-availability"));
    }

    private BigDecimal indicator(Function<PlantIndicator, BigDecimal> ratio) {
        if (plants.size() == 1) {
            return ratio.apply(plants.get(0)).min(inverse(plants.get(0).stake().availability()));
        }
        if (poolCap == PoolCap.EACH_MEMBER) {
            return mean(plant -> ratio.apply(plant).min(inverse(plant.stake().availability())));
        }
        return mean(ratio).min(inverse(poolAvailability()));
    }

    private BigDecimal mean(Function<PlantIndicator, BigDecimal> value) {
        return Decimals.divide(
                sum(plant -> value.apply(plant).multiply(plant.stake().reducedMw())), reducedMw);
    }

    /** δ of the pool. */
    private BigDecimal poolAvailability() {
        return Decimals.divide(
                sum(plant -> plant.stake()
                        .availability()
                        .multiply(plant.stake().member().nominalMw())),
                sum(plant -> plant.stake().member().nominalMw()));
    }

    private BigDecimal shortfall(BigDecimal indicator) {
        return quantity(bid instanceof IndicativeBid ? BigDecimal.ZERO : BigDecimal.ONE.subtract(indicator));
    }

    private BigDecimal quantity(BigDecimal multiple) {
        return Decimals.round(Decimals.atLeastZero(reducedMw.multiply(multiple)), MonthQuantities.PLACES);
    }

    private BigDecimal sum(Function<PlantIndicator, BigDecimal> value) {
        BigDecimal sum = BigDecimal.ZERO;
        for (PlantIndicator plant : plants) {
            sum = sum.add(value.apply(plant));
        }
        return sum;
    }

    private static BigDecimal inverse(BigDecimal value) {
        return Decimals.divide(BigDecimal.ONE, value);
    }
}
