package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Chapters 6.2.1 and 6.3: the settlement of one unit's month. */
public final class UnitMonth {
    /** The month's prices in €/MWh, which are the same for all units. */
    public record Prices(YearMonth month, PriceLimits limits, Series dayAhead, Series idAep) {}

    private final Prices prices;
    private final UnitTerms terms;
    private final UnitUse use;
    private final List<SettledQuarterHour> lines = new ArrayList<>();
    private final List<QuarterHour> unmetered = new ArrayList<>();
    private final List<QuarterHour> withoutPrice = new ArrayList<>();
    private final List<QuarterHour> withoutIndex = new ArrayList<>();

    private UnitMonth(Prices prices, UnitTerms terms, UnitUse use) {
        this.prices = prices;
        this.terms = terms;
        this.use = use;
    }

    /**
     * Settles the month; refused if a price is missing on which an amount depends.
     *
     * @param refused where the participant has proved that it refuses an allocation above the price cap
     */
    public static UnitMonth settle(
            Prices prices, UnitTerms terms, Series allocated, Series meter, Predicate<QuarterHour> refused) {
        UnitMonth month = new UnitMonth(prices, terms, new UnitUse(allocated, meter, terms.ramps()));
        Span.ofMonth(prices.month()).stream()
                .filter(month.use::matters)
                .forEach(quarterHour -> month.add(quarterHour, refused));
        Refusal.ifAny(month.missingPrices());
        return month;
    }

    public UnitResult result() {
        Money refund = amount(MonthAmount.REFUND);
        Money rampRefund = amount(MonthAmount.RAMP_REFUND);
        Money compensation = amount(MonthAmount.COMPENSATION);
        Money penalty = amount(MonthAmount.PENALTY);
        return new UnitResult(
                terms.unit(),
                terms.region(),
                Energy.mwh(lines.stream().map(SettledQuarterHour::allocatedMw)),
                Energy.mwh(lines.stream().map(SettledQuarterHour::usedMw)),
                Energy.mwh(lines.stream().map(SettledQuarterHour::rampMw)),
                refund,
                rampRefund,
                compensation,
                penalty,
                refund.plus(rampRefund).plus(compensation).minus(penalty));
    }

    /** The quarter-hours with an allocation or a ramp. */
    public List<SettledQuarterHour> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** How each amount came about, day by day, and if asked down to the quarter-hours. */
    public List<Derivation> explain(boolean quarterHours) {
        return new MonthExplanation(prices, terms, lines, quarterHours).amounts();
    }

    public List<Finding> warnings() {
        List<Finding> warnings = new ArrayList<>();
        if (!unmetered.isEmpty()) {
            warnings.add(Finding.of(
                            "missing-meter-values",
                            "Unit " + terms.unit() + " has no meter value for " + Energy.describe(unmetered)
                                    + ". That counts as nothing used.")
                    .withRemedy("Add the values."));
        }
        Series meter = use.meter().slice(Span.ofMonth(prices.month()));
        if (Energy.first(meter, value -> value.signum() > 0).isPresent()
                && Energy.first(meter, value -> value.signum() < 0).isEmpty()) {
            warnings.add(Finding.of(
                            "meter-shows-feed-in",
                            "The meter of unit " + terms.unit() + " shows only feed-in, so nothing counts as used.")
                    .withRemedy("Give consumption as negative values."));
        }
        return warnings;
    }

    private void add(QuarterHour quarterHour, Predicate<QuarterHour> refused) {
        if (!use.meter().has(quarterHour)) {
            unmetered.add(quarterHour);
        }
        if (use.allocatedMw(quarterHour).signum() > 0 || use.rampMw(quarterHour).signum() > 0) {
            prices.dayAhead()
                    .at(quarterHour)
                    .ifPresentOrElse(
                            dayAhead -> lines.add(line(quarterHour, dayAhead, refused)),
                            () -> withoutPrice.add(quarterHour));
        }
    }

    private SettledQuarterHour line(QuarterHour quarterHour, BigDecimal dayAhead, Predicate<QuarterHour> refused) {
        BigDecimal allocated = use.allocatedMw(quarterHour);
        BigDecimal used = use.usedMw(quarterHour);
        boolean fallsShort = used.compareTo(allocated) < 0;
        boolean waived = fallsShort && prices.limits().isAboveCap(dayAhead) && refused.test(quarterHour);
        return new SettledQuarterHour(
                quarterHour,
                allocated,
                Energy.drawn(use.meter(), quarterHour).orElse(null),
                used,
                use.rampMw(quarterHour),
                dayAhead,
                prices.idAep().at(quarterHour).orElse(null),
                refundRate(dayAhead),
                compensationRate(dayAhead),
                fallsShort && !waived ? penaltyRate(quarterHour, dayAhead) : BigDecimal.ZERO,
                waived);
    }

    /** Chapter 6.3.1: the reference price less the bid price, not below 0. */
    private BigDecimal refundRate(BigDecimal dayAhead) {
        return Decimals.atLeastZero(prices.limits().referencePrice(dayAhead).subtract(terms.bidPrice()));
    }

    /** Chapter 6.3.2.2. See {@link CurtailmentReading#COMPENSATION_CUT}. */
    private BigDecimal compensationRate(BigDecimal dayAhead) {
        BigDecimal cut =
                Decimals.atLeastZero(terms.bidPrice().subtract(prices.limits().referencePrice(dayAhead)));
        return Decimals.atLeastZero(
                prices.limits().compensable(terms.variableCharges()).subtract(cut));
    }

    /** Chapter 6.3.5: what a resale on the intraday market would have gained. */
    private BigDecimal penaltyRate(QuarterHour quarterHour, BigDecimal dayAhead) {
        Optional<BigDecimal> index = prices.idAep().at(quarterHour);
        if (index.isEmpty()) {
            withoutIndex.add(quarterHour);
            return BigDecimal.ZERO;
        }
        return Decimals.atLeastZero(index.get().subtract(dayAhead));
    }

    private Money amount(MonthAmount amount) {
        return Money.rounded(amount.euros(lines));
    }

    private List<Finding> missingPrices() {
        List<Finding> missing = new ArrayList<>();
        if (!withoutPrice.isEmpty()) {
            missing.add(Concept.finding(
                            "missing-price",
                            "refund",
                            "Unit " + terms.unit() + " needs a day-ahead price for " + Energy.describe(withoutPrice)
                                    + ", and there is none.")
                    .withRemedy("Add prices that cover this time."));
        }
        if (!withoutIndex.isEmpty()) {
            missing.add(Concept.finding(
                            "missing-id-aep",
                            "penalty",
                            "The penalty of unit " + terms.unit() + " needs the ID-AEP for "
                                    + Energy.describe(withoutIndex) + ", and there is none.")
                    .withRemedy("Add it, or a substitute where none was published."));
        }
        return missing;
    }
}
