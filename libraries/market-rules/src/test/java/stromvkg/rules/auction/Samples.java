package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/** Small made-up rounds and bids. Gas plants are sized so that a bid has exactly the rMW that a test names. */
final class Samples {
    static final Rulebook ACT = Rulebook.STROMVKG_2026;
    static final Rulebook DRAFT = Rulebook.DRAFT_2026_04;
    static final BigDecimal HALF = new BigDecimal("0.5");

    private Samples() {}

    static Round longDuration(int number, @Nullable String volume) {
        return new Round(
                new RoundId("LZ" + number),
                RoundKind.LONG_DURATION,
                LocalDate.of(2026, 1, 1).plusMonths(number),
                volume == null ? null : ReducedMw.of(volume),
                Map.of(),
                Map.of(),
                null,
                Map.of());
    }

    /** On the day of the third long-duration round. */
    static Round generation(String volume) {
        return new Round(
                new RoundId("EZ1"),
                RoundKind.GENERATION,
                LocalDate.of(2026, 4, 1),
                ReducedMw.of(volume),
                Map.of(Technology.CCGT, new ClassParameters(new BigDecimal("0.85"), Map.of(), null, null)),
                Map.of(),
                null,
                Map.of());
    }

    /** Every factor is 0.5, but for 2 h of a battery; 10 rMW of loads and 50 rMW from France are allowed for. */
    static Round capacity(String volume) {
        ClassParameters flat = new ClassParameters(HALF, Map.of(), new BigDecimal("0.9"), null);
        ClassParameters byHours = new ClassParameters(null, Map.of(2, new BigDecimal("0.2"), 4, HALF), null, null);
        return new Round(
                new RoundId("KA1"),
                RoundKind.CAPACITY,
                LocalDate.of(2027, 12, 1),
                ReducedMw.of(volume),
                Map.of(
                        Technology.CCGT,
                        flat,
                        Technology.BATTERY,
                        byHours,
                        Technology.LOAD,
                        byHours,
                        Technology.SMALL_POOL,
                        byHours),
                Map.of(1, Money.of("90000"), 7, Money.of("150000"), 15, Money.of("200000")),
                ReducedMw.of("10"),
                Map.of("FR", ReducedMw.of("50")));
    }

    static Plant plant(String id, Technology technology, @Nullable Integer hours, String place) {
        BigDecimal size = new BigDecimal("10000");
        boolean abroad = place.equals("FR");
        return new Plant(
                new PlantId(id),
                new BidderId("Bieter"),
                technology,
                size,
                size,
                hours,
                abroad ? place : "DE",
                abroad ? null : FederalState.valueOf(place),
                ControlZone.TENNET,
                technology == Technology.CCGT,
                BigDecimal.ZERO);
    }

    /** A gas plant for 15 years, with the bid value in thousands. */
    static Bid gas(String round, String id, String state, int rmw, int thousands) {
        BigDecimal factor = new BigDecimal("0.85");
        Bid.Member member = new Bid.Member(
                plant(id, Technology.CCGT, null, state), Decimals.divide(BigDecimal.valueOf(rmw), factor), factor);
        return new Bid(
                new BidId(id),
                new RoundId(round),
                List.of(member),
                new Money(BigDecimal.valueOf(thousands * 1000L)),
                15);
    }

    static Bid.Member member(String id, Technology technology, String place, String rmw) {
        return new Bid.Member(
                plant(id, technology, technology.isEnergyLimited() ? 4 : null, place),
                Decimals.divide(new BigDecimal(rmw), HALF),
                HALF);
    }

    static Bid capacityBid(String id, String value, int years, Bid.Member... members) {
        return new Bid(new BidId(id), new RoundId("KA1"), List.of(members), Money.of(value), years);
    }

    static MarketClearing clear(Rulebook rulebook, List<Round> rounds, Bid... bids) {
        Map<RoundId, String> seeds = rounds.stream().collect(Collectors.toMap(Round::id, round -> "seed"));
        return MarketClearing.of(Market.statutory(rulebook), rounds, seeds, List.of(bids), Set.of());
    }

    static RoundResult last(MarketClearing clearing) {
        return clearing.rounds().get(clearing.rounds().size() - 1);
    }

    /** The valid bids by rank: a star marks the bonus, brackets a loser. */
    static String order(RoundResult result) {
        return result.bids().stream()
                .filter(bid -> bid.rank() != null)
                .map(bid -> {
                    String name = bid.bid() + (bid.hasSouthBonus() ? "*" : "");
                    return bid.isAwarded() ? name : "(" + name + ")";
                })
                .collect(Collectors.joining(" "));
    }
}
