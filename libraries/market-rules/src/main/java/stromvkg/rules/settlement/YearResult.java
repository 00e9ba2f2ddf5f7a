package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

/**
 * A settled year as plain figures: the {@code year} of a result in JSON.
 *
 * @param readings the values of the switches that made it; absent where release 0.1.0 did
 */
public record YearResult(
        DeliveryYear startYear,
        int highPriceQuarterHours,
        List<Period> periods,
        List<BidResult> obligations,
        List<BidResult> indicativeBids,
        @Nullable Map<String, String> readings) {
    /** Without its readings. */
    public YearResult(
            DeliveryYear startYear,
            int highPriceQuarterHours,
            List<Period> periods,
            List<BidResult> obligations,
            List<BidResult> indicativeBids) {
        this(startYear, highPriceQuarterHours, periods, obligations, indicativeBids, null);
    }

    /**
     * A month of the whole market.
     *
     * @param balance payments less premiums, which need not be 0
     */
    public record Period(
            YearMonth month,
            int highPriceQuarterHours,
            BigDecimal shortfallRmw,
            BigDecimal surplusRmw,
            Money clearingPrice,
            Money shortfallPayments,
            Money premiums,
            Money balance) {}

    /**
     * A bid's year.
     *
     * @param nonRealisationPenalty shown with the first year, and no part of {@code net}
     */
    public record BidResult(
            BidId bid,
            BidderId bidder,
            ControlZone controlZone,
            ReducedMw reducedMw,
            Money remuneration,
            @Nullable ReducedMw provedRmw,
            Money shortfallPayments,
            Money premiums,
            Money functionPenalty,
            Money clawback,
            Money net,
            Money nonRealisationPenalty,
            List<BidPeriod> periods) {

        public BidResult withNonRealisationPenalty(Money penalty) {
            return new BidResult(
                    bid,
                    bidder,
                    controlZone,
                    reducedMw,
                    remuneration,
                    provedRmw,
                    shortfallPayments,
                    premiums,
                    functionPenalty,
                    clawback,
                    net,
                    penalty,
                    periods);
        }

        public static BidResult of(BidSettlement settled, Money nonRealisationPenalty) {
            Participation bid = settled.facts().participation();
            ProvedCapacity proved = settled.facts().proved();
            return new BidResult(
                    bid.bid(),
                    bid.bidder(),
                    bid.controlZone(),
                    bid.reducedMw(),
                    settled.remuneration().amount(),
                    proved == null ? null : proved.provedRmw(),
                    settled.shortfallPayments().amount(),
                    settled.premiums().amount(),
                    settled.functionPenalty().amount(),
                    settled.clawback().amount(),
                    settled.net().amount(),
                    nonRealisationPenalty,
                    settled.months().stream().map(BidPeriod::of).toList());
        }
    }

    /**
     * A bid's month.
     *
     * @param excusedRmw the part of the shortfall that force majeure caused
     */
    public record BidPeriod(
            YearMonth month,
            @Nullable BigDecimal indicator,
            BigDecimal shortfallRmw,
            BigDecimal excusedRmw,
            BigDecimal surplusRmw,
            Money shortfallPayment,
            Money premium,
            Money clawback) {

        static BidPeriod of(BidSettlement.Month month) {
            MonthQuantities found = month.quantities();
            return new BidPeriod(
                    month.month(),
                    found.indicator(),
                    found.shortfallRmw(),
                    found.excusedRmw(),
                    found.surplusRmw(),
                    month.shortfallPayment().amount(),
                    month.premium().amount(),
                    month.clawback().amount());
        }
    }

    public static YearResult of(YearSettlement year, Function<BidId, Money> nonRealisationPenalty) {
        Map<Boolean, List<BidResult>> byObligation = year.bids().stream()
                .collect(Collectors.partitioningBy(
                        bid -> bid.facts().rights() != null,
                        Collectors.mapping(
                                bid -> BidResult.of(bid, nonRealisationPenalty.apply(bid.bid())),
                                Collectors.toList())));
        Map<YearMonth, List<BidSettlement.Month>> byMonth = year.bids().stream()
                .flatMap(bid -> bid.months().stream())
                .collect(Collectors.groupingBy(BidSettlement.Month::month));
        return new YearResult(
                year.year(),
                year.highPriceQuarterHours(),
                year.periods().stream()
                        .map(period -> period(period, byMonth.getOrDefault(period.month(), List.of())))
                        .toList(),
                byObligation.getOrDefault(true, List.of()),
                byObligation.getOrDefault(false, List.of()));
    }

    /** The same figures, naming the readings that made them. */
    public YearResult madeUnder(ChosenReadings chosen) {
        return new YearResult(
                startYear,
                highPriceQuarterHours,
                periods,
                obligations,
                indicativeBids,
                chosen.codes(ReadingSwitch.Subject.DELIVERY_YEAR));
    }

    private static Period period(YearSettlement.Period period, List<BidSettlement.Month> bids) {
        Money payments =
                Money.sum(bids.stream().map(bid -> bid.shortfallPayment().amount()));
        Money premiums = Money.sum(bids.stream().map(bid -> bid.premium().amount()));
        return new Period(
                period.month(),
                period.highPriceQuarterHours(),
                period.shortfallRmw(),
                period.surplusRmw(),
                period.clearingPrice().amount(),
                payments,
                premiums,
                payments.minus(premiums));
    }
}
