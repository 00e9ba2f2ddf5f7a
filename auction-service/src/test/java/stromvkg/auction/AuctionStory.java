package stromvkg.auction;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.auction.bid.BidRequest;
import stromvkg.auction.bid.Offer;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.events.MarketEvent;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.events.prequalification.PrequalificationStated;
import stromvkg.events.securities.CoverStated;
import stromvkg.formats.json.Json;
import stromvkg.rules.auction.Declarations;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Address;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** The people of a test, and the other services as far as the auction service hears from them. All data is made up. */
final class AuctionStory {
    static final Declarations NORTH = new Declarations(true, false, true, true);
    static final PlantFacts IN_ORDER = new PlantFacts(true, true, false, true, true, false, true, true, null, null);

    private final ServiceUnderTest service;

    AuctionStory(ServiceUnderTest service) {
        this.service = service;
    }

    ApiClient staff(int person) {
        return service.as(Caller.staff("staff-" + person, Role.REGULATOR));
    }

    ApiClient bidder(String name) {
        return service.as(Caller.bidder(new BidderId(name)));
    }

    /** A bidder with gas plants of 1,000 MW in Lower Saxony. */
    void register(String name, String... plants) {
        Stream<MarketEvent> bidder = Stream.of(new BidderRecorded(
                new BidderId(name),
                name + " GmbH",
                new Address("Musterweg 1", "12345", "Musterstadt", "DE"),
                "rechnung@example.org",
                "DE02120300000000202051",
                "BYLADEM1001",
                "11/222/33333",
                null,
                true,
                now()));
        service.receive(
                "prequalification",
                Stream.concat(bidder, Stream.of(plants).map(plant -> plant(name, plant, IN_ORDER)))
                        .toArray(MarketEvent[]::new));
    }

    PlantRecorded plant(String bidder, String id, PlantFacts facts) {
        BigDecimal size = new BigDecimal("1000");
        return new PlantRecorded(
                new Plant(
                        new PlantId(id),
                        new BidderId(bidder),
                        Technology.CCGT,
                        size,
                        size,
                        null,
                        "DE",
                        FederalState.NI,
                        ControlZone.TENNET,
                        true,
                        new BigDecimal("340")),
                "Block " + id,
                "Am Kraftwerk 1, 12345 Musterstadt",
                "SEE900000000001",
                List.of("SEE900000000002"),
                null,
                null,
                facts,
                now());
    }

    static BidRequest bid(String id, String plant, String nominalMw, String value) {
        return new BidRequest(
                new BidId(id),
                List.of(new Offer.Line(new PlantId(plant), new BigDecimal(nominalMw), new BigDecimal("0.85"), null)),
                Money.of(value),
                15,
                null,
                NORTH);
    }

    Reply place(String bidder, String round, BidRequest bid) {
        return bidder(bidder).post("/api/v1/rounds/" + round + "/bids", bid);
    }

    void state(String round, Collection<String> paid, Collection<String> prequalified) {
        service.receive(
                "securities",
                new CoverStated(
                        new RoundId(round), paid.stream().map(BidId::new).toList()));
        service.receive(
                "prequalification",
                new PrequalificationStated(
                        new RoundId(round),
                        prequalified.stream()
                                .collect(Collectors.toMap(PlantId::new, plant -> PrequalificationKind.FULL))));
    }

    void lapse(String bidder, String bid) {
        service.bean(Writes.class).alone(Origin.system("test"), () -> {
            AwardEnded ended = new AwardEnded(
                    new BidId(bid), new BidderId(bidder), "security-missing", "§ 53", MarketTime.dayOf(now()), false);
            service.bean(EventLog.class).record("test", bid, ended);
            return ended;
        });
    }

    void open(String round) {
        staff(1).post(admin(round, "/opening")).ok();
        staff(2).post(admin(round, "/opening")).ok();
    }

    JsonNode clear(String round) {
        return staff(1).post(admin(round, "/clearing")).json();
    }

    Reply approve(int person, String round, JsonNode trial) {
        return staff(person)
                .post(
                        admin(round, "/clearing/approvals"),
                        Map.of("fingerprint", trial.get("fingerprint").asString()));
    }

    JsonNode approveAndPublish(String round, JsonNode trial) {
        approve(3, round, trial).ok();
        approve(4, round, trial).ok();
        return staff(1).post(admin(round, "/publication")).json();
    }

    static RoundResult resultOf(JsonNode trial) {
        return Json.MAPPER.treeToValue(trial.get("result"), RoundResult.class);
    }

    /** Each bid's grounds of exclusion, or else its status. */
    static Map<String, String> fates(JsonNode trial) {
        return resultOf(trial).bids().stream()
                .collect(Collectors.toMap(
                        bid -> bid.bid().value(),
                        bid -> bid.grounds().isEmpty() ? bid.status().code() : String.join(" ", bid.grounds())));
    }

    static String admin(String round, String rest) {
        return "/api/v1/admin/rounds/" + round + rest;
    }

    private Instant now() {
        return service.bean(Clock.class).instant();
    }
}
