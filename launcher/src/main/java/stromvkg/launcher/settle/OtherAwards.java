package stromvkg.launcher.settle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.clear.CaseClearing;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.whatif.AwardChange;

/** Fits a case to a clearing that has other winners than the one for which it was written. */
public final class OtherAwards {
    private OtherAwards() {}

    /** The year's indicative bids that the rules do not admit beside the case's awards. */
    public static Set<BidId> refusedIndicativeBids(MarketCase market, DeliveryYear year) {
        try {
            CaseYear unused =
                    new CaseYear(market, CaseClearing.of(market.auctions()).obligations(), year);
            return Set.of();
        } catch (Refusal refusal) {
            return market.term().indicativeBids().stream()
                    .filter(bid -> refusal.findings().stream()
                            .anyMatch(finding -> CaseYear.placeOf(bid).equals(finding.place())))
                    .map(CaseTerm.Indicative::bid)
                    .collect(Collectors.toSet());
        }
    }

    /** The case for one year: without the later life of the awards that are lost, and without indicative bids that are now refused. */
    public static MarketCase apply(MarketCase market, List<AwardChange> awards, DeliveryYear year) {
        MarketCase fitted = withoutLosers(market, awards);
        Set<BidId> refused = refusedIndicativeBids(fitted, year);
        return fitted.with(without(fitted.term(), refused::contains));
    }

    /** An award that is not made has no later life, and neither have the parts split off it. */
    private static MarketCase withoutLosers(MarketCase market, List<AwardChange> awards) {
        Set<String> losers = awards.stream()
                .filter(award -> award.change() == AwardChange.Change.LOSES)
                .map(award -> award.bid().value())
                .collect(Collectors.toSet());
        return market.with(without(
                market.term(),
                bid -> losers.contains(bid.value())
                        || losers.contains(bid.value().replaceFirst("(~\\d+)+$", ""))));
    }

    private static CaseTerm without(CaseTerm term, Predicate<BidId> gone) {
        Map<String, Transfer> transfers = new LinkedHashMap<>(term.transfers());
        transfers.values().removeIf(transfer -> gone.test(transfer.obligation()));
        return new CaseTerm(
                transfers,
                term.indicativeBids().stream()
                        .filter(bid -> !gone.test(bid.bid()))
                        .toList(),
                term.forceMajeure(),
                term.outages(),
                term.functionTests().stream()
                        .filter(test -> !gone.test(test.bid()))
                        .toList(),
                term.endings().stream()
                        .filter(ending -> !gone.test(ending.bid()))
                        .toList(),
                term.methods(),
                term.intradayIndex());
    }
}
