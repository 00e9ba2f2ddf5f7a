package stromvkg.benchmarks;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseRound;
import stromvkg.rules.auction.RoundTerms;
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

/** Generated plants of five classes, each with a bid of its own in every round. */
final class Fleet {
    static final Market MARKET = Market.statutory(Rulebook.DEFAULT);

    private static final LocalDate FIRST_BID_DATE = LocalDate.of(2027, 12, 1);
    private static final int LONG_TERM = 15;
    private static final List<Technology> CLASSES = List.of(
            Technology.CCGT, Technology.GAS_OTHER, Technology.BIOMASS, Technology.BATTERY, Technology.WIND_ONSHORE);
    private static final List<FederalState> STATES =
            List.of(FederalState.NI, FederalState.BY, FederalState.BB, FederalState.NW, FederalState.BW);

    private static final List<ControlZone> ZONES = List.of(ControlZone.values());

    private final SplittableRandom random;
    private final Map<BidderId, String> bidders = new LinkedHashMap<>();
    private final List<Plant> plants = new ArrayList<>();
    private final List<CaseRound> rounds = new ArrayList<>();
    private final List<CaseBid> bids = new ArrayList<>();

    Fleet(long seed, int plantCount, int bidderCount) {
        random = new SplittableRandom(seed);
        for (int number = 0; number < plantCount; number++) {
            plants.add(plant(number, "Beispiel " + (number % bidderCount + 1) + " GmbH"));
        }
    }

    /** Adds a round, a day after the last, whose volume is that of its cheapest bids. */
    Fleet withRound(RoundKind kind, int awards) {
        RoundId id = new RoundId("R" + (rounds.size() + 1));
        RoundTerms terms = RoundTerms.of(MARKET.rulebook(), round(id, kind, ReducedMw.ZERO));
        List<Bid> placed = plants.stream().map(plant -> bid(terms, plant)).toList();
        ReducedMw volume = ReducedMw.sum(placed.stream()
                .sorted(Comparator.comparing(Bid::value).thenComparing(Bid::reducedMw))
                .limit(awards)
                .map(Bid::reducedMw));
        rounds.add(new CaseRound(round(id, kind, volume), "generated-" + id));
        placed.forEach(bid -> bids.add(new CaseBid(bid, true)));
        return this;
    }

    AuctionCase auctions() {
        return new AuctionCase(MARKET, rounds, bidders, plants, bids);
    }

    private Plant plant(int number, String bidder) {
        Technology technology = CLASSES.get(number % CLASSES.size());
        boolean gas = technology == Technology.CCGT || technology == Technology.GAS_OTHER;
        BigDecimal size = BigDecimal.valueOf(random.nextInt(25_000, 100_000), 3);
        BidderId owner = AuctionCase.bidderId(bidder);
        bidders.put(owner, bidder);
        return new Plant(
                new PlantId(String.format(Locale.ROOT, "P%06d", number)),
                owner,
                technology,
                size,
                size,
                technology.isEnergyLimited() ? Integer.valueOf(4) : null,
                Plant.GERMANY,
                STATES.get(random.nextInt(STATES.size())),
                ZONES.get(random.nextInt(ZONES.size())),
                gas,
                BigDecimal.valueOf(gas ? 400 : 0));
    }

    /** A plant whose class a round does not admit bids all the same, and is excluded. */
    private Bid bid(RoundTerms terms, Plant plant) {
        RoundId round = terms.round().id();
        Bid.Member member =
                new Bid.Member(plant, plant.installedMw(), terms.factor(plant).orElse(BigDecimal.ONE));
        return new Bid(
                new BidId(round + "-" + plant.id()),
                round,
                List.of(member),
                new Money(BigDecimal.valueOf(random.nextInt(2_000_000, 9_000_000), 2)),
                terms.kind() == RoundKind.CAPACITY ? 1 : LONG_TERM);
    }

    private Round round(RoundId id, RoundKind kind, ReducedMw volume) {
        boolean capacity = kind == RoundKind.CAPACITY;
        return new Round(
                id,
                kind,
                FIRST_BID_DATE.plusDays(rounds.size()),
                volume,
                kind == RoundKind.LONG_DURATION ? Map.of() : classes(),
                capacity
                        ? new TreeMap<>(
                                Map.of(1, Money.of("90000"), 7, Money.of("150000"), LONG_TERM, Money.of("200000")))
                        : Map.of(),
                capacity ? ReducedMw.ZERO : null,
                Map.of());
    }

    private static Map<Technology, ClassParameters> classes() {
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
        classes.put(
                Technology.BATTERY,
                new ClassParameters(
                        null, Map.of(4, new BigDecimal("0.35")), new BigDecimal("0.98"), new BigDecimal("0.90")));
        return classes;
    }
}
