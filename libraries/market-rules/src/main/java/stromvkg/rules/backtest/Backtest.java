package stromvkg.rules.backtest;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.PlantData;
import stromvkg.rules.availability.WindowChoice;
import stromvkg.rules.availability.YearAvailability;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.prices.Quotes;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.settlement.Clawback;
import stromvkg.rules.settlement.Explained;
import stromvkg.rules.settlement.PriceSpreads;
import stromvkg.rules.settlement.Rights;
import stromvkg.rules.settlement.SettlementRules;

/** §§ 65 to 81 for one plant that has rights and duties throughout a past year, and no dynamic grid fee. */
public final class Backtest {
    /** The search for a break-even value ends at a billion euros per rMW. */
    private static final long MAX_CENTS = 100_000_000_000L;

    private final SettlementRules rules;
    private final DeliveryYear year;
    private final TrialAward award;
    private final PricedDays prices;
    private final int highPriceInYear;
    private final ReducedMw reducedMw;
    private final Map<YearMonth, Explained> clawbacks = new LinkedHashMap<>();
    private final Money clawback;

    private Backtest(Rulebook rulebook, DeliveryYear year, TrialAward award, PricedDays prices) {
        this.rules = SettlementRules.of(rulebook);
        this.year = year;
        this.award = award;
        this.prices = prices;
        this.highPriceInYear = prices.highPriceQuarterHours(year);
        this.reducedMw = award.obligation().reducedMw();
        Rights rights = Rights.of(Commitment.throughout(award.obligation(), year));
        for (YearMonth month : year.months()) {
            PriceSpreads spreads = new PriceSpreads(
                    month,
                    prices.days(month).stream()
                            .map(day -> new PriceSpreads.Day(day, null))
                            .toList());
            clawbacks.put(month, rules.clawback().of(rights, spreads, plant -> Clawback.PlantTerms.PLAIN));
        }
        this.clawback = Money.sum(clawbacks.values().stream().map(Explained::amount));
    }

    /**
     * The back-test. A price or quote that the year lacks is refused.
     *
     * @param meter in MW, feed-in positive
     */
    public static BacktestResult of(
            Rulebook rulebook,
            DeliveryYear year,
            BacktestOffer offer,
            Series dayAhead,
            Quotes quotes,
            @Nullable Series meter) {
        return of(rulebook, year, offer, () -> PricedDays.of(rulebook, year, dayAhead, quotes), meter);
    }

    /** The back-test on days that are already priced, which are all of the year's. */
    public static BacktestResult of(
            Rulebook rulebook, DeliveryYear year, BacktestOffer offer, PricedDays prices, @Nullable Series meter) {
        return of(rulebook, year, offer, () -> prices, meter);
    }

    private static BacktestResult of(
            Rulebook rulebook,
            DeliveryYear year,
            BacktestOffer offer,
            Supplier<PricedDays> pricing,
            @Nullable Series meter) {
        TrialAward award = TrialAward.of(rulebook, year, offer, meter != null);
        if (meter != null && meter.slice(year.span()).isEmpty()) {
            throw Refusal.invalid(
                    Finding.of("meter-outside-year", "The meter data has no value in the delivery year " + year + ".")
                            .at("meter")
                            .withRemedy("Give values from " + year.firstDay() + " to " + year.lastDay() + "."));
        }
        PricedDays prices = pricing.get();
        YearAvailability assessed = meter == null
                ? null
                : new Availability(rulebook, year, prices)
                        .assess(
                                List.of(Commitment.throughout(award.obligation(), year)),
                                plant -> PlantData.metered(meter),
                                bid -> WindowChoice.BEST)
                        .get(award.obligation().bid());
        return new Backtest(rulebook, year, award, prices).result(assessed);
    }

    private BacktestResult result(@Nullable YearAvailability assessed) {
        Obligation obligation = award.obligation();
        Obligation.Member plant = obligation.members().get(0);
        SecurityAmounts securities = new SecurityAmounts(rules.rulebook());
        List<BacktestResult.Period> periods =
                year.months().stream().map(month -> period(month, assessed)).toList();
        Money maxPayments = Money.sum(periods.stream().map(BacktestResult.Period::maxShortfallPayment));
        Money net = net(obligation.bidValue());
        List<Finding> warnings = new ArrayList<>(award.warnings());
        List<Derivation> derivations = new ArrayList<>(List.of(
                rules.remuneration().annual(obligation),
                Derivation.of("clawback", clawback)
                        .under(rules.section("clawback"))
                        .by("sum of the months")
                        .from(clawbacks.entrySet().stream()
                                .map(month -> Derivation.of(
                                                "clawback", month.getValue().amount())
                                        .about(month.getKey()))
                                .toList()),
                Derivation.of("max-shortfall-payments", maxPayments)
                        .under(rules.section("shortfall-payment"))
                        .by("sum of the months' cap × reduced capacity")
                        .from(year.months().stream()
                                .map(month -> cap(obligation.bidValue(), month)
                                        .derivation()
                                        .about(month))
                                .toList()),
                securities.bidDerivation(award.maximumValue(), reducedMw),
                securities.realisationDerivation(obligation),
                securities.performanceDerivation(obligation)));
        if (assessed != null) {
            warnings.addAll(assessed.warnings());
            derivations.add(penalty(obligation.bidValue(), assessed).derivation());
        }
        return new BacktestResult(
                rules.rulebook(),
                year,
                plant.plant().technology(),
                plant.nominalMw(),
                plant.factor(),
                reducedMw,
                obligation.bidValue(),
                obligation.termYears(),
                highPriceInYear,
                obligation.annualRemuneration(),
                clawback,
                Money.rounded(Decimals.divide(clawback.euros(), reducedMw.mw())),
                maxPayments,
                net,
                breakEven(this::net),
                net.minus(maxPayments),
                rules.functionPenalty().stopLoss(obligation),
                new BacktestResult.Securities(
                        securities.bid(award.maximumValue(), reducedMw),
                        securities.realisation(obligation),
                        securities.performance(obligation)),
                assessed == null ? null : metered(assessed),
                periods,
                warnings,
                derivations);
    }

    private BacktestResult.Period period(YearMonth month, @Nullable YearAvailability assessed) {
        Money bidValue = award.obligation().bidValue();
        Money cap = cap(bidValue, month).amount();
        Optional<MonthQuantities> found = Optional.ofNullable(assessed)
                .map(all -> all.months().get(year.months().indexOf(month)));
        return new BacktestResult.Period(
                month,
                prices.highPriceQuarterHours(month),
                Objects.requireNonNull(clawbacks.get(month)).amount(),
                cap,
                cap.times(reducedMw.mw()),
                found.map(MonthQuantities::indicator).orElse(null),
                found.map(MonthQuantities::shortfallRmw).orElse(null),
                found.map(MonthQuantities::surplusRmw).orElse(null),
                found.map(each -> payment(bidValue, each)).orElse(null));
    }

    private BacktestResult.Metered metered(YearAvailability assessed) {
        Money bidValue = award.obligation().bidValue();
        UnaryOperator<Money> net = value -> net(value)
                .minus(payments(value, assessed))
                .minus(penalty(value, assessed).amount());
        return new BacktestResult.Metered(
                assessed.proved().start(),
                assessed.proved().provedRmw(),
                penalty(bidValue, assessed).amount(),
                payments(bidValue, assessed),
                net.apply(bidValue),
                breakEven(net));
    }

    private Money net(Money bidValue) {
        return award.at(bidValue).annualRemuneration().minus(clawback);
    }

    private Explained cap(Money bidValue, YearMonth month) {
        return rules.compensation().cap(bidValue, prices.highPriceQuarterHours(month), highPriceInYear);
    }

    private Money payment(Money bidValue, MonthQuantities month) {
        Explained cap = cap(bidValue, month.month());
        return rules.compensation().payment(month, reducedMw, cap, cap).amount();
    }

    private Money payments(Money bidValue, YearAvailability assessed) {
        return Money.sum(assessed.months().stream().map(month -> payment(bidValue, month)));
    }

    private Explained penalty(Money bidValue, YearAvailability assessed) {
        return rules.functionPenalty()
                .of(Commitment.throughout(award.at(bidValue), year), assessed.proved(), payments(bidValue, assessed));
    }

    /** By halving: apart from cents of rounding, the net is a straight line in the bid value. */
    private static @Nullable Money breakEven(UnaryOperator<Money> net) {
        long losing = -1;
        long covering = MAX_CENTS;
        if (net.apply(cents(covering)).signum() < 0) {
            return null;
        }
        while (covering - losing > 1) {
            long middle = (losing + covering) / 2;
            if (net.apply(cents(middle)).signum() < 0) {
                losing = middle;
            } else {
                covering = middle;
            }
        }
        return cents(covering);
    }

    private static Money cents(long cents) {
        return new Money(BigDecimal.valueOf(cents, 2));
    }
}
