package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;

/** §§ 74 to 81: one delivery year of the whole market, or its months so far. */
public record YearSettlement(
        DeliveryYear year, int highPriceQuarterHours, List<Period> periods, List<BidSettlement> bids) {

    /** § 78: a month's sums and its price. */
    public record Period(
            YearMonth month,
            int highPriceQuarterHours,
            BigDecimal shortfallRmw,
            BigDecimal surplusRmw,
            Explained clearingPrice) {}

    /**
     * Settles the months that {@code highPriceByMonth} names.
     *
     * @param bids every bid of the market, since all of them enter the clearing price
     */
    public static YearSettlement of(
            SettlementRules rules, DeliveryYear year, Map<YearMonth, Integer> highPriceByMonth, List<BidFacts> bids) {
        int inYear =
                highPriceByMonth.values().stream().mapToInt(Integer::intValue).sum();
        Calculation calculation = new Calculation(rules, year, inYear);
        List<Period> periods = new TreeMap<>(highPriceByMonth)
                .entrySet().stream()
                        .map(month -> calculation.period(month.getKey(), month.getValue(), bids))
                        .toList();
        return new YearSettlement(
                year,
                inYear,
                periods,
                bids.parallelStream()
                        .map(bid -> calculation.settle(bid, periods))
                        .toList());
    }

    public Optional<BidSettlement> of(BidId bid) {
        return bids.stream().filter(settled -> settled.bid().equals(bid)).findFirst();
    }

    private record Calculation(SettlementRules rules, DeliveryYear year, int highPriceInYear) {
        Period period(YearMonth month, int highPrice, List<BidFacts> bids) {
            List<ClearingPrice.Shortfall> shortfalls = new ArrayList<>();
            BigDecimal shortfall = BigDecimal.ZERO;
            BigDecimal surplus = BigDecimal.ZERO;
            for (BidFacts bid : bids) {
                MonthQuantities found = bid.in(month).orElse(null);
                if (found == null) {
                    continue;
                }
                surplus = surplus.add(found.surplusRmw());
                if (bid.rights() != null && found.countedShortfallRmw().signum() > 0) {
                    shortfall = shortfall.add(found.countedShortfallRmw());
                    shortfalls.add(new ClearingPrice.Shortfall(
                            found.countedShortfallRmw(),
                            cap(bid.rights(), highPrice).amount()));
                }
            }
            return new Period(
                    month, highPrice, shortfall, surplus, rules.clearingPrice().of(month, shortfalls, surplus));
        }

        BidSettlement settle(BidFacts bid, List<Period> periods) {
            List<BidSettlement.Month> months = periods.stream()
                    .flatMap(period -> bid.in(period.month()).map(found -> month(bid, found, period)).stream())
                    .toList();
            Rights rights = bid.rights();
            Explained payments =
                    sum("shortfall-payments", "shortfall-payment", months, BidSettlement.Month::shortfallPayment);
            Explained premiums = sum("premiums", "premium", months, BidSettlement.Month::premium);
            Explained clawback = Explained.sum(
                    "clawback", rules.section("clawback"), List.copyOf(new TreeMap<>(bid.clawback()).values()));
            Explained remuneration = rights == null
                    ? Explained.nothing("remuneration")
                    : rules.remuneration().of(rights, year);
            Explained penalty = rights == null || bid.proved() == null
                    ? Explained.nothing("function-penalty")
                    : rules.functionPenalty().of(rights.commitment(), bid.proved(), payments.amount());
            Money net = remuneration
                    .amount()
                    .plus(premiums.amount())
                    .minus(payments.amount())
                    .minus(penalty.amount())
                    .minus(clawback.amount());
            return new BidSettlement(
                    bid,
                    months,
                    remuneration,
                    payments,
                    premiums,
                    penalty,
                    clawback,
                    new Explained(
                            net,
                            () -> Derivation.of("net", net)
                                    .about(bid.participation().bid())
                                    .under(rules.section("netting"))
                                    .by("remuneration + premiums − shortfall payments − function penalty − clawback")
                                    .from(Stream.of(remuneration, premiums, payments, penalty, clawback)
                                            .map(Explained::derivation)
                                            .toList())));
        }

        private BidSettlement.Month month(BidFacts bid, MonthQuantities found, Period period) {
            Rights rights = bid.rights();
            Explained premium = rules.compensation().premium(found, period.clearingPrice());
            if (rights == null) {
                return new BidSettlement.Month(
                        found, Explained.nothing("shortfall-payment"), premium, Explained.nothing("clawback"));
            }
            return new BidSettlement.Month(
                    found,
                    rules.compensation()
                            .payment(
                                    found,
                                    rights.obligation().reducedMw(),
                                    cap(rights, period.highPriceQuarterHours()),
                                    period.clearingPrice()),
                    premium,
                    Objects.requireNonNull(bid.clawback().get(period.month()), "the clawback of a settled month"));
        }

        private Explained cap(Rights rights, int highPriceInMonth) {
            return rules.compensation().cap(rights.obligation().bidValue(), highPriceInMonth, highPriceInYear);
        }

        private Explained sum(
                String name,
                String rule,
                List<BidSettlement.Month> months,
                Function<BidSettlement.Month, Explained> part) {
            return Explained.sum(
                    name, rules.section(rule), months.stream().map(part).toList());
        }
    }
}
