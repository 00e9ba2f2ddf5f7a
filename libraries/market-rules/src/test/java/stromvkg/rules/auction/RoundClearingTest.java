package stromvkg.rules.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import static stromvkg.rules.auction.Samples.order;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.rulebook.Rulebook;

class RoundClearingTest {
    private static RoundResult first(Rulebook rulebook, String volume, Bid... bids) {
        return last(clear(rulebook, List.of(longDuration(1, volume)), bids));
    }

    @Test
    void ranksByValueThenSizeThenLot() {
        RoundResult result = last(clear(
                ACT,
                List.of(generation("60")),
                gas("EZ1", "a", "NI", 50, 100),
                gas("EZ1", "b", "NI", 50, 100),
                gas("EZ1", "small", "NI", 10, 100),
                gas("EZ1", "cheap", "NI", 20, 90)));
        boolean aFirst = Sha256.of("seed:a").compareTo(Sha256.of("seed:b")) < 0;
        assertThat(order(result)).isEqualTo(aFirst ? "cheap small a (b)" : "cheap small b (a)");
        assertThat(result.readings())
                .singleElement()
                .satisfies(lot -> assertThat(lot.wouldWin()).containsExactly(new BidId(aFirst ? "b" : "a")));
    }

    @Test
    void theActGivesTheBonusOnlyAfterTheNorthsThird() {
        RoundResult result = first(
                ACT,
                "300",
                gas("LZ1", "s0", "BY", 50, 95),
                gas("LZ1", "n1", "NI", 100, 100),
                gas("LZ1", "n2", "NI", 100, 101),
                gas("LZ1", "s1", "BY", 150, 110));
        assertThat(order(result)).isEqualTo("s0 n1 s1* (n2)");
        assertThat(result.limitBid()).isEqualTo(new BidId("n1"));
        assertThat(result.highestPrice()).isEqualTo(Money.of("110000"));
    }

    @Test
    void theBonusAppliesFromTheStartIfTheFirstNorthernBidIsTooLarge() {
        RoundResult result = first(ACT, "300", gas("LZ1", "n", "NI", 101, 100), gas("LZ1", "s", "BY", 300, 110));
        assertThat(order(result)).isEqualTo("s* (n)");
        assertThat(result.readings()).singleElement().satisfies(effect -> {
            assertThat(effect.reading()).isEqualTo(AuctionReading.BONUS_FROM_THE_START);
            assertThat(effect.wouldWin()).containsExactly(new BidId("n"));
        });
    }

    @Test
    void theBonusNeverAppliesWhileTheNorthStaysInItsRoom() {
        assertThat(order(first(ACT, "300", gas("LZ1", "n", "NI", 100, 100), gas("LZ1", "s", "BY", 300, 110))))
                .isEqualTo("n s");
    }

    @Test
    void aRoomBelowZeroGivesTheBonusEvenWithoutNorthernBids() {
        assertThat(order(last(clear(
                        ACT,
                        List.of(longDuration(1, "300"), longDuration(2, "300")),
                        gas("LZ1", "n", "NI", 300, 100),
                        gas("LZ2", "s", "BY", 10, 110)))))
                .isEqualTo("s*");
    }

    @Test
    void theDraftGivesTheBonusUpToTheBidThatFillsTheSouthsTwoThirds() {
        assertThat(order(first(
                        DRAFT,
                        "300",
                        gas("LZ1", "n", "NI", 100, 100),
                        gas("LZ1", "s1", "BY", 150, 110),
                        gas("LZ1", "s2", "BY", 50, 111),
                        gas("LZ1", "s3", "BY", 50, 112))))
                .isEqualTo("s1* s2* n (s3)");
    }

    @Test
    void aSecondRoundPassesOverABidThatOvershootsByMoreThanATenth() {
        List<Round> rounds = List.of(longDuration(1, "45"), longDuration(2, "45"));
        Bid[] bids = {gas("LZ2", "big", "NI", 101, 100), gas("LZ2", "fits", "NI", 100, 101)};
        assertThat(order(last(clear(ACT, rounds, bids)))).isEqualTo("(big) fits");
        assertThat(order(last(clear(DRAFT, rounds, bids)))).isEqualTo("big (fits)");
    }

    @Test
    void onlyTheActTakesAnOvershootOffTheSecondRound() {
        List<Round> rounds = List.of(longDuration(1, "100"), longDuration(2, "100"));
        Bid[] bids = {gas("LZ1", "huge", "NI", 250, 100), gas("LZ2", "late", "NI", 5, 100)};
        MarketClearing act = clear(ACT, rounds, bids);
        assertThat(last(act).volumeRmw()).isEqualTo(ReducedMw.ZERO);
        assertThat(order(last(act))).isEqualTo("(late)");
        assertThat(last(act).lowestPrice()).isNull();
        assertThat(act.warnings()).extracting(Finding::code).containsExactly("no-volume");
        assertThat(last(clear(DRAFT, rounds, bids)).volumeRmw()).isEqualTo(ReducedMw.of("100"));
    }

    @Test
    void whatIsLeftGoesToAThirdRoundOrToTheGenerationRound() {
        List<Round> shuffled =
                List.of(generation("50"), longDuration(3, null), longDuration(2, "100"), longDuration(1, "100"));
        Function<MarketClearing, String> volumes = clearing -> clearing.rounds().stream()
                .map(round -> Decimals.plain(round.volumeRmw().mw()))
                .collect(Collectors.joining(" "));
        assertThat(volumes.apply(clear(ACT, shuffled, gas("LZ1", "a", "NI", 100, 100))))
                .isEqualTo("100 100 100 50");
        assertThat(volumes.apply(clear(ACT, shuffled, gas("LZ1", "a", "NI", 101, 100))))
                .isEqualTo("100 99 0 149");
        assertThat(volumes.apply(clear(DRAFT, shuffled, gas("LZ1", "a", "NI", 101, 100))))
                .isEqualTo("100 100 99 50");
    }

    @Test
    void refusesLongDurationRoundsOutOfPlace() {
        assertThatThrownBy(() -> clear(ACT, List.of(longDuration(1, "100"), longDuration(3, null))))
                .hasMessageContaining("this is number 2");
        assertThatThrownBy(() -> clear(ACT, List.of(longDuration(1, "1"), longDuration(2, "1"), longDuration(3, "1"))))
                .hasMessageContaining("Leave its volume out");
    }

    @Test
    void loadsAndPlantsAbroadCountOnlyInPart() {
        RoundResult result = last(clear(
                ACT,
                List.of(capacity("30")),
                capacityBid("load", "1", 1, member("l", Technology.LOAD, "NI", "14")),
                capacityBid("fr1", "2", 1, member("f1", Technology.CCGT, "FR", "30")),
                capacityBid("fr2", "3", 1, member("f2", Technology.CCGT, "FR", "21")),
                capacityBid("fr3", "4", 1, member("f3", Technology.CCGT, "FR", "20")),
                capacityBid(
                        "pool",
                        "5",
                        1,
                        member("pl", Technology.LOAD, "NI", "40"),
                        member("pg", Technology.CCGT, "NI", "26")),
                capacityBid("late", "6", 1, member("g", Technology.CCGT, "NI", "5"))));
        assertThat(order(result)).isEqualTo("load fr1 (fr2) fr3 pool (late)");
        assertThat(result.countedRmw()).isEqualTo(ReducedMw.of("30"));
        assertThat(result.awardedRmw()).isEqualTo(ReducedMw.of("130"));
    }

    @Test
    void securitiesAreRoundedOnce() {
        Bid bid = capacityBid("b", "100000.01", 15, member("g", Technology.CCGT, "NI", "1.4"));
        BidResult result = last(clear(ACT, List.of(capacity("30")), bid)).bids().get(0);
        assertThat(result.bidSecurity()).isEqualTo(Money.of("42000"));
        assertThat(result.performanceSecurity()).isEqualTo(Money.of("140000.01"));
        assertThat(result.realisationSecurity()).isEqualTo(Money.of("210000.02"));
        assertThat(last(clear(DRAFT, List.of(capacity("30")), bid))
                        .bids()
                        .get(0)
                        .realisationSecurity())
                .isEqualTo(Money.of("280000.03"));
        assertThat(BidExplanation.of(RoundTerms.of(ACT, capacity("30")), bid, result))
                .extracting(Derivation::value)
                .containsExactly("1.400", "1", "within-volume", "42000.00", "210000.02", "140000.01");
    }

    @Property(seed = "48", tries = 100)
    void theResultDoesNotDependOnTheOrderOfArrivalAndNoAwardIsNeedless(@ForAll long seed, @ForAll Rulebook rulebook) {
        Random random = new Random(seed);
        List<Bid> bids = new ArrayList<>();
        for (int index = 0; index < 40; index++) {
            bids.add(gas(
                    "LZ" + (1 + random.nextInt(2)),
                    "b" + index,
                    random.nextBoolean() ? "NI" : "BY",
                    50 * (1 + random.nextInt(4)),
                    100 + 8 * random.nextInt(5)));
        }
        List<Round> rounds = List.of(longDuration(1, "900"), longDuration(2, "900"));
        MarketClearing clearing = clear(rulebook, rounds, bids.toArray(Bid[]::new));
        Collections.shuffle(bids, random);
        assertThat(clear(rulebook, rounds, bids.toArray(Bid[]::new))).isEqualTo(clearing);
        for (RoundResult round : clearing.rounds()) {
            BidResult lastWinner = round.bids().stream()
                    .filter(bid -> bid.bid().equals(round.lastAwardedBid()))
                    .findFirst()
                    .orElseThrow();
            assertThat(round.countedRmw().minus(lastWinner.reducedMw())).isLessThan(round.volumeRmw());
        }
    }

    @Test
    void theLoadsWithinASmallPlantPoolDoNotCountToTheVolume() {
        Plant swarm = Samples.plant("s", Technology.SMALL_POOL, 4, "NI")
                .withUnits(Map.of(Technology.LOAD, BigDecimal.ONE, Technology.BATTERY, BigDecimal.valueOf(2)));
        RoundResult result = last(clear(
                ACT,
                List.of(capacity("10")),
                capacityBid("swarm", "1", 1, new Bid.Member(swarm, BigDecimal.valueOf(20), Samples.HALF)),
                capacityBid("gas", "2", 1, member("g", Technology.CCGT, "NI", "5"))));

        assertThat(order(result)).isEqualTo("swarm gas");
        assertThat(result.bids().get(0).countedRmw()).isEqualTo(ReducedMw.of("6.667"));
    }

    @Test
    void aMarketMayStopAtTheFirstBidThatIsPassedOver() {
        RoundResult result = under(
                        ReadingSwitch.AFTER_OVERSHOOT,
                        "stop",
                        gas("LZ2", "big", "NI", 700, 100),
                        gas("LZ2", "fits", "NI", 100, 101))
                .get(1);

        assertThat(result.bids())
                .extracting(BidResult::fate)
                .containsExactly(Fate.OVERSHOOTS_VOLUME, Fate.AFTER_OVERSHOOT);
        assertThat(result.readings())
                .filteredOn(effect -> effect.reading() == AuctionReading.WALK_STOPS)
                .singleElement()
                .satisfies(effect -> assertThat(effect.wouldWin()).containsExactly(new BidId("fits")));
    }

    @Test
    void aMarketMayGiveTheBonusFromTheStartWhileTheNorthStaysInItsRoom() {
        RoundResult result = under(
                        ReadingSwitch.BONUS_WITHOUT_LIMIT_BID,
                        "all",
                        gas("LZ1", "n", "NI", 100, 100),
                        gas("LZ1", "s", "BY", 300, 110))
                .get(0);

        assertThat(order(result)).isEqualTo("s* (n)");
        assertThat(result.limitBid()).isNull();
        assertThat(result.readings())
                .singleElement()
                .satisfies(effect -> assertThat(effect.wouldWin()).containsExactly(new BidId("n")));
    }

    private static List<RoundResult> under(ReadingSwitch name, String value, Bid... bids) {
        return MarketClearing.of(
                        Market.statutory(ACT).under(ChosenReadings.DEFAULTS.with(name, value)),
                        List.of(longDuration(1, "300"), longDuration(2, "300")),
                        Map.of(new RoundId("LZ1"), "seed", new RoundId("LZ2"), "seed"),
                        List.of(bids),
                        Set.of())
                .rounds();
    }
}
