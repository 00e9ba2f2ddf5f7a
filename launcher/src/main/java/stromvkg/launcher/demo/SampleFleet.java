package stromvkg.launcher.demo;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseRound;
import stromvkg.rules.common.MarketTime;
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

/** The sample market's rounds, bidders, plants and bids. */
final class SampleFleet {
    static final RoundId LONG_DURATION = new RoundId("LZ1");
    static final RoundId CAPACITY = new RoundId("KA1");
    static final RoundId CLOSED = new RoundId("LZ2");
    static final RoundId OPEN = new RoundId("KA2");

    private static final String NORTH = "Beispiel Nordkraft GmbH";
    private static final String SOUTH = "Beispiel Südwerke AG";
    private static final String FLEX = "Beispiel Flexpool GmbH";

    private final Map<BidderId, String> bidders = new LinkedHashMap<>();
    private final List<Plant> plants = new ArrayList<>();
    private final List<CaseBid> bids = new ArrayList<>();

    private SampleFleet() {}

    /**
     * Two past rounds, one whose bids wait to be opened, and one with the given bid date. The demo stops before that
     * round's bids are placed, which leaves their plants prequalified and free.
     */
    static AuctionCase of(Market market, LocalDate openBidDate) {
        SampleFleet fleet = new SampleFleet();
        fleet.longDurationBids();
        fleet.capacityBids();
        fleet.sealedBids();
        fleet.bidsToCome();
        List<CaseRound> rounds = Stream.of(
                        longDurationRound(LONG_DURATION, market.shifted(LocalDate.of(2026, 9, 8))),
                        capacityRound(CAPACITY, market.shifted(LocalDate.of(2027, 12, 1)), "400"),
                        longDurationRound(
                                CLOSED, MarketTime.dayOf(SampleMarket.TODAY).minusDays(1)),
                        capacityRound(OPEN, openBidDate, "150"))
                .map(round -> new CaseRound(round, "sample-" + round.id()))
                .toList();
        return new AuctionCase(market, rounds, fleet.bidders, fleet.plants, fleet.bids);
    }

    private void longDurationBids() {
        bid(
                "LZ1-Nord-1",
                LONG_DURATION,
                131_000,
                15,
                member(NORTH, "GuD-Marsch", Technology.CCGT, 400, null, FederalState.NI, "0.85"));
        bid(
                "LZ1-Nord-2",
                LONG_DURATION,
                158_000,
                15,
                member(NORTH, "GT-Geest", Technology.GAS_OTHER, 300, null, FederalState.SH, "0.85"));
        bid(
                "LZ1-Sued-1",
                LONG_DURATION,
                166_000,
                15,
                member(SOUTH, "GuD-Donau", Technology.CCGT, 600, null, FederalState.BY, "0.85"));
        bid(
                "LZ1-Sued-2",
                LONG_DURATION,
                171_000,
                15,
                member(SOUTH, "GT-Alb", Technology.GAS_OTHER, 350, null, FederalState.BW, "0.85"));
        bid(
                "LZ1-Flex-1",
                LONG_DURATION,
                142_000,
                15,
                member(FLEX, "Speicher-Heide", Technology.BATTERY, 150, 12, FederalState.NI, "0.66"));
        bid(
                "LZ1-Flex-2",
                LONG_DURATION,
                139_000,
                15,
                member(FLEX, "Speicher-Moor", Technology.BATTERY, 100, 4, FederalState.NI, "0.58"));
    }

    private void capacityBids() {
        bid(
                "KA1-Nord-1",
                CAPACITY,
                41_000,
                1,
                member(NORTH, "HKW-Hafen", Technology.CCGT, 220, null, FederalState.NI, "0.86"));
        bid(
                "KA1-Nord-2",
                CAPACITY,
                14_000,
                1,
                member(NORTH, "Windpark-Deich", Technology.WIND_ONSHORE, 120, null, FederalState.SH, "0.05"));
        bid(
                "KA1-Sued-1",
                CAPACITY,
                52_000,
                1,
                member(SOUTH, "PSW-Hochtal", Technology.PUMPED_STORAGE, 360, 8, FederalState.BW, "0.53"));
        bid(
                "KA1-Flex-1",
                CAPACITY,
                47_500,
                7,
                member(FLEX, "Biomasse-Aue", Technology.BIOMASS, 20, null, FederalState.BY, "0.83"),
                member(FLEX, "Batterie-Aue", Technology.BATTERY, 40, 2, FederalState.BY, "0.20"));
        bid(
                "KA1-Nord-3",
                CAPACITY,
                78_000,
                1,
                member(NORTH, "GT-Reserve", Technology.GAS_OTHER, 90, null, FederalState.NI, "0.84"));
    }

    /** The bonus lifts two southern bids over a northern one, which is then too large; one bid is above the maximum. */
    private void sealedBids() {
        sealedGasBid("LZ2-Nord-1", 128_000, NORTH, "GuD-Elbe", 300, FederalState.NI);
        sealedGasBid("LZ2-Nord-2", 137_000, NORTH, "GuD-Weser", 200, FederalState.NI);
        sealedGasBid("LZ2-Nord-3", 149_000, NORTH, "GuD-Ems", 400, FederalState.NI);
        sealedGasBid("LZ2-Nord-4", 251_000, NORTH, "GuD-Sund", 100, FederalState.SH);
        sealedGasBid("LZ2-Sued-1", 158_000, SOUTH, "GuD-Isar", 500, FederalState.BY);
        sealedGasBid("LZ2-Sued-2", 163_000, SOUTH, "GuD-Neckar", 300, FederalState.BW);
        sealedGasBid("LZ2-Sued-3", 176_000, SOUTH, "GuD-Main", 250, FederalState.BY);
        bid(
                "LZ2-Flex-1",
                CLOSED,
                152_000,
                15,
                member(FLEX, "Speicher-Harz", Technology.BATTERY, 80, 12, FederalState.NI, "0.66"));
    }

    private void sealedGasBid(String id, int value, String bidder, String plant, int mw, FederalState state) {
        bid(id, CLOSED, value, 15, member(bidder, plant, Technology.CCGT, mw, null, state, "0.85"));
    }

    private void bidsToCome() {
        bid(
                "KA2-Nord-1",
                OPEN,
                55_000,
                1,
                member(NORTH, "GT-Watt", Technology.GAS_OTHER, 70, null, FederalState.SH, "0.84"));
        bid(
                "KA2-Sued-1",
                OPEN,
                58_000,
                1,
                member(SOUTH, "HKW-Ried", Technology.CCGT, 110, null, FederalState.BY, "0.86"));
        bid(
                "KA2-Flex-1",
                OPEN,
                49_000,
                1,
                member(FLEX, "Batterie-Tal", Technology.BATTERY, 30, 4, FederalState.BY, "0.35"),
                member(FLEX, "Biomasse-Hang", Technology.BIOMASS, 12, null, FederalState.BY, "0.83"));
    }

    private static Round longDurationRound(RoundId id, LocalDate bidDate) {
        return new Round(
                id, RoundKind.LONG_DURATION, bidDate, ReducedMw.of("1200"), Map.of(), Map.of(), null, Map.of());
    }

    private static Round capacityRound(RoundId id, LocalDate bidDate, String volume) {
        Map<Technology, ClassParameters> classes = new EnumMap<>(Technology.class);
        Map.of(
                        Technology.CCGT,
                        "0.86",
                        Technology.GAS_OTHER,
                        "0.84",
                        Technology.BIOMASS,
                        "0.83",
                        Technology.WIND_ONSHORE,
                        "0.05")
                .forEach((technology, factor) -> classes.put(
                        technology,
                        new ClassParameters(new BigDecimal(factor), Map.of(), new BigDecimal(factor), null)));
        Map<Integer, BigDecimal> byHours =
                new TreeMap<>(Map.of(2, new BigDecimal("0.20"), 4, new BigDecimal("0.35"), 8, new BigDecimal("0.53")));
        classes.put(
                Technology.BATTERY, new ClassParameters(null, byHours, new BigDecimal("0.98"), new BigDecimal("0.90")));
        classes.put(
                Technology.PUMPED_STORAGE,
                new ClassParameters(null, byHours, new BigDecimal("0.89"), new BigDecimal("0.80")));
        Map<Integer, Money> maxPrice =
                new TreeMap<>(Map.of(1, Money.of("90000"), 7, Money.of("150000"), 15, Money.of("200000")));
        return new Round(
                id, RoundKind.CAPACITY, bidDate, ReducedMw.of(volume), classes, maxPrice, ReducedMw.ZERO, Map.of());
    }

    private Bid.Member member(
            String bidder,
            String id,
            Technology technology,
            int mw,
            @Nullable Integer maxHours,
            FederalState state,
            String factor) {
        boolean gas = technology == Technology.CCGT || technology == Technology.GAS_OTHER;
        BigDecimal size = BigDecimal.valueOf(mw);
        ControlZone zone = state == FederalState.BW ? ControlZone.TRANSNETBW : ControlZone.TENNET;
        Plant plant = new Plant(
                new PlantId(id),
                AuctionCase.bidderId(bidder),
                technology,
                size,
                size,
                maxHours,
                Plant.GERMANY,
                state,
                zone,
                gas,
                BigDecimal.valueOf(gas ? 400 : 0));
        bidders.put(plant.bidder(), bidder);
        plants.add(plant);
        return new Bid.Member(plant, size, new BigDecimal(factor));
    }

    private void bid(String id, RoundId round, int value, int termYears, Bid.Member... members) {
        bids.add(new CaseBid(
                new Bid(new BidId(id), round, List.of(members), new Money(BigDecimal.valueOf(value)), termYears),
                true));
    }
}
