package stromvkg.launcher.settle;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.rules.market.BidId;
import stromvkg.rules.obligation.Transfer;
import stromvkg.rules.whatif.AwardChange;

/** Fits a case to a clearing that has other winners than the one for which it was written. */
public final class OtherAwards {
    private OtherAwards() {}

    /** An award that is not made has no later life, and neither have the parts split off it. */
    public static MarketCase apply(MarketCase market, List<AwardChange> awards) {
        CaseTerm term = market.term();
        Set<String> losers = awards.stream()
                .filter(award -> award.change() == AwardChange.Change.LOSES)
                .map(award -> award.bid().value())
                .collect(Collectors.toSet());
        Predicate<BidId> stands = bid ->
                !losers.contains(bid.value()) && !losers.contains(bid.value().replaceFirst("(~\\d+)+$", ""));
        Map<String, Transfer> transfers = new LinkedHashMap<>(term.transfers());
        transfers.values().removeIf(transfer -> !stands.test(transfer.obligation()));
        return market.with(new CaseTerm(
                transfers,
                term.indicativeBids(),
                term.forceMajeure(),
                term.outages(),
                term.functionTests().stream()
                        .filter(test -> stands.test(test.bid()))
                        .toList(),
                term.endings().stream()
                        .filter(ending -> stands.test(ending.bid()))
                        .toList(),
                term.methods(),
                term.intradayIndex()));
    }
}
