package stromvkg.rules.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.auction.Samples.ACT;
import static stromvkg.rules.auction.Samples.DRAFT;
import static stromvkg.rules.auction.Samples.capacity;
import static stromvkg.rules.auction.Samples.capacityBid;
import static stromvkg.rules.auction.Samples.clear;
import static stromvkg.rules.auction.Samples.gas;
import static stromvkg.rules.auction.Samples.generation;
import static stromvkg.rules.auction.Samples.last;
import static stromvkg.rules.auction.Samples.longDuration;
import static stromvkg.rules.auction.Samples.member;
import static stromvkg.rules.auction.Samples.plant;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.rulebook.Rulebook;

class ExclusionsTest {
    private static final Declarations DECLARED = new Declarations(true, false, true, true);
    private static final PlantFacts GOOD = new PlantFacts(true, true, false, true, true, false, true, true, null, null);

    private static List<String> grounds(Round round, Bid bid) {
        return last(clear(ACT, List.of(round), bid)).bids().get(0).grounds();
    }

    private static List<String> grounds(String value, int years, Bid.Member... members) {
        return grounds(capacity("100"), capacityBid("b", value, years, members));
    }

    private static Bid.Member battery(int hours, String factor) {
        return new Bid.Member(plant("p", Technology.BATTERY, hours, "NI"), BigDecimal.TEN, new BigDecimal(factor));
    }

    private static List<String> formal(
            Rulebook rulebook, Round round, Bid bid, Declarations declared, PlantFacts facts, int ended) {
        Plant plant = bid.members().get(0).plant();
        var papers = new FormalExclusions.Papers(
                declared, null, true, ended, Map.of(plant.id(), new FormalExclusions.Recorded(plant, facts, false)));
        return FormalExclusions.against(RoundTerms.of(rulebook, round), bid, papers).stream()
                .map(Finding::code)
                .distinct()
                .toList();
    }

    @Test
    void limitsIncludeTheirOwnValue() {
        assertThat(grounds("90000", 1, member("p", Technology.CCGT, "NI", "1"))).isEmpty();
        assertThat(grounds("90000.01", 1, member("p", Technology.CCGT, "NI", "0.999")))
                .containsExactly("above-maximum-price", "below-minimum-size");
        assertThat(grounds("1", 1, member("p", Technology.CCGT, "NI", "5000.001")))
                .containsExactly("above-installed-capacity", "no-grid-connection");
    }

    @Test
    void theLastFactorHoldsBeyondTheTableButNoneBetweenItsRows() {
        assertThat(grounds("1", 1, battery(9, "0.50"))).isEmpty();
        assertThat(grounds("1", 1, battery(3, "0.2"))).containsExactly("wrong-factor");
        assertThat(grounds("1", 1, battery(2, "0.5"))).containsExactly("wrong-factor");
    }

    @Test
    void aShortDurationIsNotAlsoAWrongFactor() {
        Bid bid = new Bid(new BidId("b"), new RoundId("LZ1"), List.of(battery(9, "0.58")), Money.of("1"), 15);
        assertThat(grounds(longDuration(1, "100"), bid)).containsExactly("duration-too-short");
    }

    @Test
    void poolsAndPlantsAbroad() {
        Bid.Member gas = member("g", Technology.CCGT, "NI", "499");
        assertThat(grounds("1", 1, gas, member("s", Technology.SMALL_POOL, "NI", "0.45")))
                .isEmpty();
        assertThat(grounds("1", 1, gas, member("s", Technology.SMALL_POOL, "NI", "0.449")))
                .containsExactly("pool-rules");
        assertThat(grounds("1", 1, gas, member("h", Technology.CCGT, "NI", "1.001")))
                .containsExactly("pool-rules");
        assertThat(grounds("1", 1, gas, member("f", Technology.CCGT, "FR", "1")))
                .containsExactly("cross-border-rules");
        assertThat(grounds("1", 7, member("f", Technology.CCGT, "FR", "1"))).containsExactly("cross-border-rules");
    }

    @Test
    void aTermOrClassThatIsNotOffered() {
        assertThat(grounds("1", 3, member("p", Technology.CCGT, "NI", "5"))).containsExactly("not-eligible");
        assertThat(grounds("1", 1, member("p", Technology.SOLAR, "NI", "5"))).containsExactly("not-eligible");
    }

    @Test
    void anInvalidBidStillTakesItsDuplicateWithItAndAWinnerCannotWinAgain() {
        Bid.Member twice = member("twice", Technology.CCGT, "NI", "5");
        RoundResult result = last(clear(
                ACT,
                List.of(generation("10"), capacity("100")),
                gas("EZ1", "won", "NI", 10, 100),
                capacityBid("a", "1", 1, twice),
                capacityBid("b", "999999", 1, twice),
                capacityBid("c", "1", 1, member("won", Technology.CCGT, "NI", "5"))));
        assertThat(result.bids())
                .extracting(BidResult::grounds)
                .containsExactly(
                        List.of("duplicate-bid"),
                        List.of("above-maximum-price", "duplicate-bid"),
                        List.of("already-awarded"));
        assertThat(result.bids().get(2).findings().get(0).section()).isEqualTo("§ 49(1) Nr. 11");
    }

    @Test
    void eachTextHasItsOwnFormalGrounds() {
        Bid bid = gas("LZ1", "b", "NI", 10, 100);
        Round round = longDuration(1, "100");
        PlantFacts bad = new PlantFacts(
                false, false, true, false, false, true, false, false, BigDecimal.ONE, new PoolId("pool"));
        assertThat(formal(ACT, round, bid, DECLARED, GOOD, 1)).isEmpty();
        List<String> both = List.of(
                "incomplete-bid",
                "earlier-awards-ended",
                "no-grid-connection",
                "other-funding",
                "cross-border-rules",
                "pool-rules",
                "site-not-eligible",
                "incomplete-details");
        assertThat(formal(DRAFT, round, bid, Declarations.NONE, bad, 2)).containsExactlyInAnyOrderElementsOf(both);
        assertThat(formal(ACT, round, bid, Declarations.NONE, bad, 2))
                .containsAll(both)
                .contains(
                        "no-comparable-project", "above-stated-capacity", "no-hydrogen-concept", "no-origin-statement");
    }

    @Test
    void aWrongStatementOnTheSouthAndAMissingPrequalificationExclude() {
        assertThat(formal(ACT, longDuration(1, "100"), gas("LZ1", "b", "BY", 10, 100), DECLARED, GOOD, 0))
                .containsExactly("incomplete-bid");
        assertThat(formal(
                        ACT, capacity("100"), capacityBid("b", "1", 1, battery(4, "0.5")), Declarations.NONE, GOOD, 0))
                .containsExactly("not-prequalified");
    }

    @Test
    void aPoolWithAPlantUnderOneMegawattBidsOnlyInACapacityRound() {
        for (Rulebook rulebook : List.of(ACT, DRAFT)) {
            for (Round round : List.of(longDuration(1, "100"), generation("100"), capacity("100"))) {
                assertThat(List.of("0.999", "1"))
                        .map(installed -> {
                            Plant large = plant("large", Technology.CCGT, null, "NI");
                            BigDecimal mw = new BigDecimal(installed);
                            Plant small = new Plant(
                                    new PlantId("small"),
                                    large.bidder(),
                                    Technology.CCGT,
                                    mw,
                                    mw,
                                    null,
                                    "DE",
                                    large.state(),
                                    large.controlZone(),
                                    true,
                                    BigDecimal.ZERO);
                            BigDecimal factor =
                                    RoundTerms.of(rulebook, round).factor(large).orElseThrow();
                            Bid pool = new Bid(
                                    new BidId("b"),
                                    round.id(),
                                    List.of(
                                            new Bid.Member(large, BigDecimal.TEN, factor),
                                            new Bid.Member(small, Samples.HALF, factor)),
                                    Money.of("1"),
                                    15);
                            return last(clear(rulebook, List.of(round), pool))
                                    .bids()
                                    .get(0)
                                    .grounds();
                        })
                        .containsExactly(
                                round.kind() == RoundKind.CAPACITY ? List.of() : List.of("not-eligible"), List.of());
            }
        }
    }
}
