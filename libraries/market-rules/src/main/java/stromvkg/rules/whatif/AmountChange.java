package stromvkg.rules.whatif;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.settlement.YearResult;

/**
 * By how much each amount of a bid's year would rise.
 *
 * @param gain what the bidder would be better off: the rise of its net, less that of the non-realisation penalty
 */
public record AmountChange(
        DeliveryYear year,
        BidId bid,
        BidderId bidder,
        Money remuneration,
        Money premiums,
        Money shortfallPayments,
        Money functionPenalty,
        Money clawback,
        Money nonRealisationPenalty,
        Money gain) {

    /** For each bid of which any amount differs. A bid that takes no part has 0 of each. */
    public static List<AmountChange> between(YearResult ours, YearResult other) {
        Map<BidId, YearResult.BidResult> before = byBid(ours);
        Map<BidId, YearResult.BidResult> after = byBid(other);
        Map<BidId, YearResult.BidResult> all = new LinkedHashMap<>(before);
        after.forEach(all::putIfAbsent);
        return all.values().stream()
                .map(bid -> of(
                        ours.startYear(),
                        bid,
                        part -> amount(after.get(bid.bid()), part).minus(amount(before.get(bid.bid()), part))))
                .filter(AmountChange::movesAnything)
                .toList();
    }

    private static AmountChange of(
            DeliveryYear year, YearResult.BidResult bid, Function<Function<YearResult.BidResult, Money>, Money> rise) {
        Money penalty = rise.apply(YearResult.BidResult::nonRealisationPenalty);
        return new AmountChange(
                year,
                bid.bid(),
                bid.bidder(),
                rise.apply(YearResult.BidResult::remuneration),
                rise.apply(YearResult.BidResult::premiums),
                rise.apply(YearResult.BidResult::shortfallPayments),
                rise.apply(YearResult.BidResult::functionPenalty),
                rise.apply(YearResult.BidResult::clawback),
                penalty,
                rise.apply(YearResult.BidResult::net).minus(penalty));
    }

    private boolean movesAnything() {
        return Stream.of(remuneration, premiums, shortfallPayments, functionPenalty, clawback, nonRealisationPenalty)
                .anyMatch(amount -> amount.signum() != 0);
    }

    private static Money amount(YearResult.@Nullable BidResult bid, Function<YearResult.BidResult, Money> part) {
        return bid == null ? Money.ZERO : part.apply(bid);
    }

    private static Map<BidId, YearResult.BidResult> byBid(YearResult year) {
        Map<BidId, YearResult.BidResult> bids = new LinkedHashMap<>();
        Stream.concat(year.obligations().stream(), year.indicativeBids().stream())
                .forEach(bid -> bids.put(bid.bid(), bid));
        return bids;
    }
}
