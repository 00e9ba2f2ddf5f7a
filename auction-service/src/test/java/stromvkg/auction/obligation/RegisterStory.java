package stromvkg.auction.obligation;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import stromvkg.auction.transfer.TransferView;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.MarketEvent;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.testkit.ServiceUnderTest;

/** Awards, and the other services as far as the register hears from them. All data is made up. */
final class RegisterStory {
    static final BidderId GIVER = new BidderId("giver");
    static final BidderId TAKER = new BidderId("taker");
    static final BidderId THIRD = new BidderId("third");
    static final LocalDate DEADLINE = LocalDate.of(2031, 10, 31);
    static final List<String> PLEDGES = List.of("eligible", "climate-neutral");
    static final byte[] PDF = "%PDF-1.7 made up".getBytes(StandardCharsets.US_ASCII);
    private static final Instant LONG_AGO = Instant.parse("2027-01-01T00:00:00Z");
    private static final RoundId ROUND = new RoundId("K1");

    private final ServiceUnderTest service;

    RegisterStory(ServiceUnderTest service) {
        this.service = service;
    }

    /** Three bidders, and a past round with the factors 0.8 for gas and 0.5 for biomass. */
    void begin() {
        service.receive(
                "prequalification",
                Stream.of(GIVER, TAKER, THIRD)
                        .map(bidder -> new BidderRecorded(
                                bidder,
                                bidder + " GmbH",
                                new Address("Musterweg 1", "12345", "Musterstadt", "DE"),
                                "rechnung@example.org",
                                "DE02120300000000202051",
                                "BYLADEM1001",
                                "11/222/33333",
                                null,
                                true,
                                LONG_AGO))
                        .toArray(MarketEvent[]::new));
        Function<String, ClassParameters> factor =
                value -> new ClassParameters(new BigDecimal(value), Map.of(), new BigDecimal("0.9"), null);
        Round round = new Round(
                ROUND,
                RoundKind.CAPACITY,
                LocalDate.of(2027, 12, 1),
                ReducedMw.of("1000"),
                Map.of(Technology.CCGT, factor.apply("0.8"), Technology.BIOMASS, factor.apply("0.5")),
                Map.of(15, Money.of("200000")),
                null,
                Map.of());
        write(() -> {
            service.bean(EventLog.class)
                    .record("test", ROUND, new RoundAnnounced(round, Money.ZERO, "hash", LocalDate.of(2027, 10, 1)));
            service.bean(Deadlines.class).cancel("bid-date/" + ROUND);
        });
    }

    /** 80 rMW for 15 years at 100,000 €, so 12 million of penalty; published on 1 February 2028. */
    BidId award(String id) {
        return award(id, GIVER);
    }

    BidId award(String id, BidderId holder) {
        LocalDate published = LocalDate.of(2028, 2, 1);
        service.setClock(published);
        Obligation obligation = new Obligation(
                new BidId(id),
                ROUND,
                RoundKind.CAPACITY,
                holder,
                Money.of("100000"),
                15,
                false,
                List.of(new Obligation.Member(
                        plant("plant-" + id, holder, Technology.CCGT),
                        new BigDecimal("100"),
                        new BigDecimal("0.8"),
                        ReducedMw.of("80"),
                        new BigDecimal("0.9"),
                        null)));
        write(() -> service.bean(EventLog.class)
                .record(
                        "test",
                        id,
                        new BidAwarded(
                                obligation,
                                "Z-" + id,
                                LocalDate.of(2027, 12, 1),
                                published,
                                published.plusWeeks(1),
                                Money.of("12000000"),
                                Money.of("8000000"))));
        return obligation.bid();
    }

    /** A biomass plant of 100 MW. */
    PlantId registerPlant(String id, BidderId owner) {
        return registerPlant(id, owner, false);
    }

    PlantId registerPlant(String id, BidderId owner, boolean abroadInGermanZone) {
        PlantFacts facts = new PlantFacts(true, true, false, true, true, abroadInGermanZone, true, true, null, null);
        service.receive(
                "prequalification",
                new PlantRecorded(
                        plant(id, owner, Technology.BIOMASS), id, null, null, List.of(), null, null, facts, LONG_AGO));
        return new PlantId(id);
    }

    static CompletionDecided completed(BidId bid, LocalDate metOn) {
        boolean inTime = !metOn.isAfter(DEADLINE);
        return new CompletionDecided(
                bid, GIVER, true, metOn, metOn, DEADLINE, inTime, inTime ? DEADLINE.plusDays(1) : metOn);
    }

    ApiClient as(BidderId bidder) {
        return service.as(Caller.bidder(bidder));
    }

    ApiClient tso() {
        return service.as(Caller.tso("clerk", ControlZone.TENNET));
    }

    ApiClient regulator() {
        return service.as(Caller.staff("officer", Role.REGULATOR));
    }

    ObligationView view(BidId bid) {
        return regulator().get("/api/v1/backoffice/obligations/{}", bid).as(ObligationView.class);
    }

    Reply offer(BidderId giver, BidId bid, int year, BidderId acquirer, Object reducedMw) {
        return as(giver)
                .post(
                        "/api/v1/transfers",
                        Map.of("obligation", bid, "from", year, "acquirer", acquirer, "reducedMw", reducedMw));
    }

    Reply consent(BidderId acquirer, String transfer) {
        return as(acquirer).post("/api/v1/transfers/" + transfer + "/consent", Map.of("pledges", PLEDGES));
    }

    Reply prove(BidderId party, String transfer, String kind) {
        return as(party).post("/api/v1/transfers/" + transfer + "/documents?kind=" + kind, PDF);
    }

    Reply approve(String transfer) {
        return tso().post("/api/v1/backoffice/transfers/" + transfer + "/approval");
    }

    static String id(Reply transfer) {
        return transfer.as(TransferView.class).id();
    }

    private static Plant plant(String id, BidderId owner, Technology technology) {
        BigDecimal size = new BigDecimal("100");
        return new Plant(
                new PlantId(id),
                owner,
                technology,
                size,
                size,
                null,
                "DE",
                FederalState.NI,
                ControlZone.TENNET,
                false,
                BigDecimal.ZERO);
    }

    private void write(Runnable step) {
        service.bean(Writes.class).alone(Origin.system("test"), () -> {
            step.run();
            return step;
        });
    }
}
