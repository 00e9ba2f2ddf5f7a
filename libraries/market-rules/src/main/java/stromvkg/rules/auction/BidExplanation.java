package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 22, 42 to 44 and 48: how each figure of a bid's result came about. It names no other bid's value. */
public final class BidExplanation {
    private BidExplanation() {}

    public static List<Derivation> of(RoundTerms terms, Bid bid, BidResult result) {
        List<Derivation> steps = new ArrayList<>(List.of(reducedCapacity(terms, bid)));
        if (result.fate() == Fate.EXCLUDED) {
            return steps;
        }
        SecurityAmounts securities = new SecurityAmounts(terms.rulebook());
        steps.add(rank(terms.law(), result));
        steps.add(fate(terms.law(), bid, result));
        steps.add(securities.bidDerivation(terms.maximumValue(bid.termYears()), bid.reducedMw()));
        if (result.isAwarded()) {
            Obligation obligation = terms.obligation(bid, result.hasSouthBonus());
            steps.add(securities.realisationDerivation(obligation));
            steps.add(securities.performanceDerivation(obligation));
        }
        return steps;
    }

    /** § 22(2), and for a pool the weighted factor of § 24(2). */
    public static Derivation reducedCapacity(RoundTerms terms, Bid bid) {
        String section = terms.law().section("reduced-capacity");
        List<Derivation> plants = bid.members().stream()
                .map(member -> Derivation.of("reduced-capacity", member.reducedMw())
                        .about(member.plant().id())
                        .under(section)
                        .by("nominal-capacity × factor, to 3 places")
                        .from(
                                Derivation.of("nominal-capacity", member.nominalMw(), "MW"),
                                Derivation.of("factor", member.factor(), null)))
                .toList();
        if (!bid.isPool()) {
            return plants.get(0);
        }
        BigDecimal nominal = bid.members().stream().map(Bid.Member::nominalMw).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal weighted = bid.members().stream()
                .map(member -> member.nominalMw().multiply(member.factor()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Derivation pool = Derivation.of("reduced-capacity", bid.reducedMw())
                .under(section)
                .by("the sum over the pool's plants")
                .from(plants);
        return nominal.signum() == 0
                ? pool
                : pool.from(Derivation.of("pool-factor", Decimals.round(Decimals.divide(weighted, nominal), 6), null)
                        .under(terms.law().section("pool-factor"))
                        .by("the plants' factors, weighted by nominal capacity; shown to 6 places"));
    }

    private static Derivation rank(RulebookPart law, BidResult result) {
        Derivation value = Derivation.of("bid-value", result.price(), "EUR/rMW/a");
        if (result.hasSouthBonus()) {
            value = Derivation.of("ranking-value", Objects.requireNonNull(result.rankingPrice()), "EUR/rMW/a")
                    .under(law.section("south-bonus"))
                    .by("bid-value − south-bonus")
                    .from(value, law.figure("south-bonus").derivation());
        }
        Derivation rank = Derivation.of("rank", Objects.requireNonNull(result.rank()), null)
                .under(law.section("plain-order"))
                .by("by value, then reduced capacity, then lot")
                .from(value, Derivation.of("reduced-capacity", result.reducedMw()));
        String lot = result.lot();
        return lot == null
                ? rank
                : rank.from(Derivation.of("lot", lot, null)
                        .by("SHA-256 of <lot seed>:<bid id>")
                        .decidedBy(AuctionReading.LOT_BY_HASH));
    }

    private static Derivation fate(RulebookPart law, Bid bid, BidResult result) {
        Derivation fate = Derivation.of("fate", result.fate().code(), null)
                .under(law.section("awarding"))
                .from(Derivation.of("volume-left", Objects.requireNonNull(result.volumeLeftRmw())));
        return switch (result.fate()) {
            case WITHIN_VOLUME ->
                fate.from(Derivation.of("counted-capacity", Objects.requireNonNull(result.countedRmw()))
                        .under(law.section("not-counted"))
                        .from(loadsInSmallPools(bid)));
            case OVERSHOOTS_VOLUME ->
                fate.under(law.section("maximum-overshoot"))
                        .from(law.figure("maximum-overshoot").derivation());
            case AFTER_OVERSHOOT -> fate.under(law.section("maximum-overshoot")).decidedBy(AuctionReading.WALK_STOPS);
            case NO_ENTRY_CAPACITY ->
                fate.under(law.section("entry-capacity")).decidedBy(AuctionReading.ENTRY_CAPACITY_FITS_WHOLE);
            case VOLUME_EXHAUSTED, EXCLUDED -> fate;
        };
    }

    private static List<Derivation> loadsInSmallPools(Bid bid) {
        return bid.members().stream()
                .flatMap(member -> Stream.ofNullable(member.plant().loadShare())
                        .map(share -> Derivation.of("loads-in-small-pool", member.loadRmw())
                                .about(member.plant().id())
                                .by("reduced-capacity × load-share, to 3 places")
                                .from(
                                        Derivation.of("reduced-capacity", member.reducedMw()),
                                        Derivation.of("load-share", share, null))))
                .toList();
    }
}
