package stromvkg.launcher.play;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.auction.transfer.TransferView;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseObligation;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.formats.cases.PlantSeries;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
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
import stromvkg.rules.securities.Guarantee;
import stromvkg.securities.account.BidSecurities;
import stromvkg.securities.account.Position;
import stromvkg.securities.ledger.Purpose;

/**
 * A made-up market in which each award has another fate. Each is for 80 rMW over 7 years at 100,000 €/rMW/a, so its
 * bid security is 1.8 million euros and each of its other two securities 8 million.
 */
final class AwardStories {
    static final Market MARKET = SampleMarket.MARKET;
    static final ControlZone ZONE = ControlZone.TENNET;
    static final String MISSED = "missed";
    static final String INSOLVENT = "insolvent";
    static final String REPLACED = "replaced";
    static final String LATE = "late";
    static final String SELLER = "seller";
    static final String BUYER = "buyer";
    private static final String SECURITIES = "/api/v1/backoffice/securities";
    private static final String GUARANTOR = "Musterbank AG";
    private static final List<String> WINNERS = List.of(MISSED, INSOLVENT, REPLACED, LATE, SELLER);
    private static final RoundId ROUND = new RoundId("KA1");
    private static final BigDecimal SIZE = new BigDecimal("100");
    private static final BigDecimal FACTOR = new BigDecimal("0.8");

    private AwardStories() {}

    /** Plays the market to the end of its first year's settlement, with the securities posted as the stories have it. */
    static void play(Stage stage) {
        Agenda agenda = new Agenda();
        Journal journal = plan(agenda, market());
        agenda.at(LocalDate.of(2028, 1, 10), 9, "post the realisation securities", now -> {
            pay(now, MISSED, Purpose.REALISATION_SECURITY, "7000000");
            Stream.of(INSOLVENT, REPLACED).forEach(bid -> guarantee(now, bid));
            Stream.of(LATE, SELLER).forEach(bid -> pay(now, bid, Purpose.REALISATION_SECURITY, "8000000"));
        });
        agenda.at(
                LocalDate.of(2029, 3, 1),
                9,
                "the guarantor is insolvent",
                now -> tso(now).post(SECURITIES + "/insolvencies", Map.of("guarantor", GUARANTOR))
                        .ok());
        agenda.at(
                LocalDate.of(2029, 3, 16),
                9,
                "one bidder replaces it on the last day",
                now -> pay(now, REPLACED, Purpose.REALISATION_SECURITY, "8000000"));
        agenda.at(
                LocalDate.of(2031, 6, 2),
                9,
                "post the performance securities",
                now -> Stream.of(REPLACED, LATE, SELLER)
                        .forEach(bid -> pay(now, bid, Purpose.PERFORMANCE_SECURITY, "8000000")));
        agenda.at(LocalDate.of(2031, 7, 1), 9, "transfer a part from the first year", now -> transfer(now, 2031, 30));
        agenda.at(LocalDate.of(2031, 11, 3), 9, "the first step of the penalty is claimed", Stage::sync);
        agenda.at(LocalDate.of(2031, 11, 10), 9, "and paid", now -> pay(now, LATE, Purpose.PENALTY, "666666.67"));
        agenda.at(LocalDate.of(2032, 7, 1), 9, "transfer a part from the second year", now -> transfer(now, 2032, 10));
        agenda.at(
                LocalDate.of(2032, 12, 15),
                9,
                "the regulator finds a breach",
                now -> TermSteps.end(now, new CaseTerm.Ending(new BidId(REPLACED), LocalDate.of(2032, 12, 1), true)));
        agenda.run(stage, journal, Instant.MAX, step -> {});
    }

    static BidSecurities securities(Stage stage, String bid) {
        return tso(stage).get(SECURITIES + "/bids/{}", bid).as(BidSecurities.class);
    }

    static Position position(Stage stage, String bid, Purpose purpose) {
        return securities(stage, bid).positions().stream()
                .filter(position -> position.purpose() == purpose)
                .findFirst()
                .orElseThrow();
    }

    /** Plans a round that all these bids win, and leaves the awards' securities to the caller. */
    static Journal planAuction(Agenda agenda, List<Bid> bids, List<Plant> otherPlants) {
        return plan(
                agenda,
                new MarketCase(
                        auction(bids, otherPlants),
                        Map.of(),
                        List.of(),
                        Series.EMPTY,
                        new TreeMap<>(),
                        new TreeMap<>(),
                        PlantSeries.NONE,
                        PlantSeries.NONE,
                        PlantSeries.NONE,
                        List.of()));
    }

    static Plant plant(String id, String bidder, int installedMw) {
        BigDecimal size = BigDecimal.valueOf(installedMw);
        return new Plant(
                new PlantId(id),
                new BidderId(bidder),
                Technology.BIOMASS,
                size,
                size,
                null,
                Plant.GERMANY,
                FederalState.NI,
                ZONE,
                false,
                BigDecimal.ZERO);
    }

    /** 80 rMW at 100,000 €/rMW/a. */
    static Bid bid(String id, Plant plant, int termYears) {
        return new Bid(
                new BidId(id), ROUND, List.of(new Bid.Member(plant, SIZE, FACTOR)), Money.of("100000"), termYears);
    }

    private static Journal plan(Agenda agenda, MarketCase market) {
        new MarketScript(market).plan(agenda);
        Journal journal = Journal.inMemory();
        journal.markDone("post the securities of the awards of " + ROUND);
        return journal;
    }

    private static AuctionCase auction(List<Bid> bids, List<Plant> otherPlants) {
        Round round = new Round(
                ROUND,
                RoundKind.CAPACITY,
                LocalDate.of(2027, 12, 1),
                ReducedMw.from(SIZE.multiply(BigDecimal.valueOf(bids.size())), FACTOR),
                Map.of(Technology.BIOMASS, new ClassParameters(FACTOR, Map.of(), FACTOR, null)),
                Map.of(1, Money.of("110000"), 7, Money.of("150000"), 15, Money.of("200000")),
                ReducedMw.ZERO,
                Map.of());
        List<Plant> plants = Stream.concat(
                        bids.stream().map(bid -> bid.members().get(0).plant()), otherPlants.stream())
                .toList();
        return new AuctionCase(
                MARKET,
                List.of(new CaseRound(round, "stories")),
                plants.stream()
                        .map(Plant::bidder)
                        .distinct()
                        .collect(Collectors.toMap(bidder -> bidder, bidder -> "Beispiel " + bidder)),
                plants,
                bids.stream().map(bid -> new CaseBid(bid, true)).toList());
    }

    private static MarketCase market() {
        Function<String, Plant> plantOf = name -> plant("plant-" + name, name, 100);
        AuctionCase auctions = auction(
                WINNERS.stream().map(name -> bid(name, plantOf.apply(name), 7)).toList(),
                List.of(plantOf.apply(BUYER)));
        Series running = Series.constant(MARKET.firstDeliveryYear().span(), SIZE);
        MarketCase sample = SampleMarket.generate(1);
        return new MarketCase(
                auctions,
                Map.of(
                        new BidId(LATE),
                        new CaseObligation(
                                new BidId(LATE),
                                CaseObligation.Completion.ON_DATE,
                                LocalDate.of(2032, 1, 20),
                                CaseObligation.TestChoice.BEST,
                                null,
                                List.of())),
                List.of(),
                sample.prices(),
                sample.gas(),
                sample.co2(),
                PlantSeries.from(Stream.of(REPLACED, LATE, SELLER)
                        .collect(Collectors.toMap(name -> plantOf.apply(name).id(), name -> running))),
                PlantSeries.NONE,
                PlantSeries.NONE,
                List.of());
    }

    private static void pay(Stage stage, String bid, Purpose purpose, String euros) {
        pay(stage, purpose, Map.of(bid, Money.of(euros)));
    }

    /** Pays an amount for each obligation, on one bank statement of today. */
    static void pay(Stage stage, Purpose purpose, Map<String, Money> amounts) {
        SampleStatement statement = null;
        for (Map.Entry<String, Money> payment : amounts.entrySet()) {
            Position position = position(stage, payment.getKey(), purpose);
            if (statement == null) {
                statement = new SampleStatement(
                        Objects.requireNonNull(position.payTo()),
                        MarketTime.dayOf(stage.market().now()));
            }
            statement.credit(
                    payment.getValue(),
                    BankAccount.sample(payment.getKey(), 1),
                    position.reference().spaced());
        }
        if (statement != null) {
            tso(stage).post(SECURITIES + "/bank-statements", statement.toXml()).ok();
        }
    }

    private static void guarantee(Stage stage, String bid) {
        Guarantee deed = new Guarantee(
                "deed-" + bid,
                GUARANTOR,
                Guarantee.Licence.CREDIT_INSTITUTION,
                "DE",
                Money.of("8000000"),
                null,
                Set.of(Guarantee.Clause.values()));
        tso(stage)
                .post(
                        SECURITIES + "/guarantees",
                        Map.of(
                                "bid",
                                bid,
                                "purpose",
                                Purpose.REALISATION_SECURITY,
                                "receivedOn",
                                MarketTime.dayOf(stage.market().now()),
                                "deed",
                                deed))
                .ok();
    }

    private static void transfer(Stage stage, int year, int reducedMw) {
        String id = stage.bidder(new BidderId(SELLER))
                .post(
                        "/api/v1/transfers",
                        Map.of("obligation", SELLER, "from", year, "acquirer", BUYER, "reducedMw", reducedMw))
                .as(TransferView.class)
                .id();
        ApiClient buyer = stage.bidder(new BidderId(BUYER));
        buyer.post("/api/v1/transfers/" + id + "/consent", Map.of("pledges", List.of("eligible")))
                .ok();
        buyer.post(
                        "/api/v1/transfers/" + id + "/documents?kind=securities",
                        "%PDF-1.7 made up".getBytes(StandardCharsets.US_ASCII))
                .ok();
        tso(stage).post("/api/v1/backoffice/transfers/" + id + "/approval").ok();
    }

    private static ApiClient tso(Stage stage) {
        return stage.tso(ZONE, 1);
    }
}
