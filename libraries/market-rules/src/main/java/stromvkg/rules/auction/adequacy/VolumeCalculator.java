package stromvkg.rules.auction.adequacy;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** Anlage 1 Nr. 2.2 and 3, § 6(4): the volume of a capacity round. */
public final class VolumeCalculator {
    /**
     * The model's results for twelve months, all in rMW.
     *
     * @param start the first of the twelve months
     */
    public record Period(
            YearMonth start,
            BigDecimal referenceCapacity,
            BigDecimal adjustmentCapacity,
            BigDecimal aboveEmissionLimit,
            BigDecimal otherwiseFunded,
            BigDecimal entryCapacity) {}

    /**
     * The model's results, and the regulator's estimates.
     *
     * @param capacityRound 1 for the first capacity round, 2 for the second
     * @param earlierAwardsRmw what earlier rounds counted to their volumes and still stands
     * @param notBiddingRmw the eligible capacity that is expected not to bid
     * @param safetyMargin the share by which that estimate is cut
     */
    public record Input(
            int capacityRound,
            List<Period> periods,
            BigDecimal earlierAwardsRmw,
            BigDecimal notBiddingRmw,
            BigDecimal safetyMargin) {}

    /** The volume, rounded once, and at least 0. */
    public record Result(ReducedMw volumeRmw, Derivation derivation) {}

    private final Market market;
    private final RulebookPart law;

    public VolumeCalculator(Market market) {
        this.market = market;
        this.law = market.part(RoundTerms.PART);
    }

    public Result calculate(Input input) {
        Refusal.ifAny(defects(input));
        BigDecimal reference = inDeliveryYear(input, Period::referenceCapacity);
        BigDecimal adjustment = inDeliveryYear(input, Period::adjustmentCapacity);
        BigDecimal emitting = inDeliveryYear(input, Period::aboveEmissionLimit);
        BigDecimal funded = inDeliveryYear(input, Period::otherwiseFunded);
        BigDecimal entry = inDeliveryYear(input, Period::entryCapacity);
        BigDecimal need = reference.add(adjustment);
        BigDecimal deductions = emitting.add(funded).add(entry).add(input.earlierAwardsRmw());
        Figure share = law.figure("capacity-volume-shares").list().get(input.capacityRound() - 1);
        BigDecimal notBidding = input.notBiddingRmw().multiply(BigDecimal.ONE.subtract(input.safetyMargin()));
        // Nr. 3.3, last sentence: the share applies before the capacity that will not bid is taken off.
        ReducedMw volume = ReducedMw.rounded(
                Decimals.atLeastZero(share.times(need.subtract(deductions)).subtract(notBidding)));
        return new Result(
                volume,
                Derivation.of("volume", volume)
                        .under(law.section("round-volume"))
                        .by("max(capacity-volume-shares × (total-need − deductions) − not-bidding, 0)")
                        .from(
                                share.derivation(),
                                rmw("total-need", need)
                                        .under(law.section("total-need"))
                                        .by("the sum, each part interpolated by month")
                                        .from(
                                                rmw("reference-capacity", reference),
                                                rmw("adjustment-capacity", adjustment)),
                                rmw("deductions", deductions)
                                        .under(law.section("volume-deductions"))
                                        .by("the sum")
                                        .from(
                                                rmw("above-emission-limit", emitting),
                                                rmw("otherwise-funded", funded),
                                                rmw("earlier-awards", input.earlierAwardsRmw()),
                                                rmw("entry-capacity", entry)),
                                rmw("not-bidding", notBidding)
                                        .under(law.section("maximum-safety-margin"))
                                        .by("estimate × (1 − safety-margin)")
                                        .from(
                                                rmw("estimate", input.notBiddingRmw()),
                                                Derivation.of("safety-margin", input.safetyMargin(), "share"))));
    }

    private BigDecimal inDeliveryYear(Input input, Function<Period, BigDecimal> figure) {
        Line line = new Line();
        input.periods().forEach(period -> line.add(Line.position(period.start()), figure.apply(period)));
        return line.at(Line.position(market.firstDeliveryYear()))
                .orElseThrow(() -> Refusal.invalid(defect(
                                "periods",
                                "total-need",
                                "The periods do not enclose the delivery year " + market.firstDeliveryYear() + ".")
                        .withRemedy("Give that year, or one period before its start and one after.")));
    }

    private List<Finding> defects(Input input) {
        List<Finding> defects = new ArrayList<>();
        int rounds = law.figure("capacity-volume-shares").list().size();
        if (input.capacityRound() < 1 || input.capacityRound() > rounds) {
            defects.add(defect(
                    "capacityRound",
                    "capacity-volume-shares",
                    "The capacity rounds are numbered from 1 to " + rounds + "."));
        }
        Figure maximum = law.figure("maximum-safety-margin");
        if (input.safetyMargin().signum() < 0 || input.safetyMargin().compareTo(maximum.decimal()) > 0) {
            defects.add(defect(
                    "safetyMargin",
                    "maximum-safety-margin",
                    "The safety margin lies between 0 and " + maximum.text() + "."));
        }
        if (input.periods().stream().map(Period::start).distinct().count()
                < input.periods().size()) {
            defects.add(defect("periods", "total-need", "Two periods start in the same month."));
        }
        Stream<BigDecimal> modelled = input.periods().stream()
                .flatMap(period -> Stream.of(
                        period.referenceCapacity(),
                        period.adjustmentCapacity(),
                        period.aboveEmissionLimit(),
                        period.otherwiseFunded(),
                        period.entryCapacity()));
        if (Stream.concat(modelled, Stream.of(input.earlierAwardsRmw(), input.notBiddingRmw()))
                .anyMatch(capacity -> capacity.signum() < 0)) {
            defects.add(Finding.of("invalid-model", "A capacity is below zero.")
                    .withRemedy("State deductions as positive numbers too."));
        }
        return defects;
    }

    private Finding defect(String field, String rule, String cause) {
        return Finding.of("invalid-model", cause).under(law.section(rule)).at(field);
    }

    private static Derivation rmw(String name, BigDecimal value) {
        return Derivation.of(name, value, "rMW");
    }
}
