package stromvkg.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.auction.AuctionStory.admin;
import static stromvkg.auction.AuctionStory.fates;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.auction.bid.BidRequest;
import stromvkg.auction.bid.Offer;
import stromvkg.chassis.security.Caller;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.BidReceived;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** Under the draft: prequalification, stated durations and pools, then what earlier awards mean for later rounds. */
class CapacityRoundIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE =
            ServiceUnderTest.of(AuctionApplication.class, Market.statutory(Rulebook.DRAFT_2026_04));

    private final AuctionStory story = new AuctionStory(SERVICE);

    private void announce(String round, LocalDate bidDate) {
        SERVICE.setClock(bidDate.minusWeeks(6));
        story.staff(1)
                .put(
                        admin(round, ""),
                        Map.of(
                                "kind",
                                "capacity",
                                "bidDate",
                                bidDate,
                                "volumeRmw",
                                500,
                                "maxPrice",
                                Map.of(1, 90000),
                                "fee",
                                1000,
                                "classes",
                                Map.of(
                                        "ccgt",
                                        Map.of("factor", "0.8"),
                                        "battery",
                                        Map.of("factorByHours", Map.of(2, "0.2", 4, "0.35")))))
                .ok();
        story.staff(1).post(admin(round, "/announcement")).ok();
    }

    private JsonNode clear(String round, LocalDate bidDate, List<String> paid, List<String> prequalified) {
        SERVICE.setClock(bidDate.plusDays(1));
        story.state(round, paid, prequalified);
        story.open(round);
        return story.clear(round);
    }

    private List<String> place(String round, String id, Offer.Line... plants) {
        return story.place(
                        "Pool", round, new BidRequest(new BidId(id), List.of(plants), Money.of("50000"), 1, null, null))
                .json()
                .get("warnings")
                .valueStream()
                .map(warning -> warning.get("code").asString())
                .toList();
    }

    private List<String> standings(String round) {
        return SERVICE.as(Caller.bidder(new BidderId("Pool")))
                .get("/api/v1/rounds/{}/plants", round)
                .json()
                .get("items")
                .valueStream()
                .map(row -> row.at("/plant/id").asString() + " "
                        + row.get("standing").asString())
                .toList();
    }

    private static Offer.Line line(String plant, String factor, @Nullable Integer hours) {
        return new Offer.Line(new PlantId(plant), BigDecimal.TEN, new BigDecimal(factor), hours);
    }

    private void battery(String id) {
        PlantRecorded gas = story.plant("Pool", id, AuctionStory.IN_ORDER);
        Plant plant = new Plant(
                new PlantId(id),
                new BidderId("Pool"),
                Technology.BATTERY,
                BigDecimal.TEN,
                BigDecimal.TEN,
                4,
                "DE",
                FederalState.NI,
                ControlZone.TENNET,
                false,
                BigDecimal.ZERO);
        SERVICE.receive(
                "prequalification",
                new PlantRecorded(plant, id, gas.site(), null, List.of(), null, null, gas.facts(), gas.at()));
    }

    @Test
    void threeRoundsOfOneAggregator() {
        LocalDate first = LocalDate.of(2027, 10, 1);
        announce("KA1", first);
        story.register("Pool", "G1", "G2", "G3");
        battery("B1");
        battery("B2");
        Stream.of("G1", "B1", "B2")
                .forEach(plant -> SERVICE.receive(
                        "prequalification",
                        new PlantPrequalified(
                                new PlantId(plant),
                                new BidderId("Pool"),
                                PrequalificationKind.PROVISIONAL,
                                first,
                                Instant.EPOCH)));

        assertThat(place("KA1", "pool", line("G1", "0.8", null), line("B1", "0.2", 2)))
                .isEmpty();
        assertThat(standings("KA1"))
                .containsExactly("B1 in-a-bid", "B2 free", "G1 in-a-bid", "G2 not-prequalified", "G3 not-prequalified");
        assertThat(place("KA1", "long", line("B2", "0.35", 5))).containsExactly("above-stated-duration");
        assertThat(place("KA1", "new", line("G2", "0.8", null))).containsExactly("not-prequalified");
        assertThat(SERVICE.published(BidReceived.class).get(0))
                .extracting(BidReceived::fee, BidReceived::bidSecurity)
                .containsExactly(Money.of("1000"), Money.of("135000"));
        JsonNode trial = clear("KA1", first, List.of("pool", "long", "new"), List.of("G1", "B1", "B2"));
        assertThat(fates(trial))
                .isEqualTo(Map.of("pool", "awarded", "long", "above-stated-duration", "new", "not-prequalified"));
        story.approveAndPublish("KA1", trial);
        assertThat(SERVICE.published(BidAwarded.class)
                        .get(0)
                        .obligation()
                        .members()
                        .get(1)
                        .plant()
                        .maxHours())
                .as("the stated duration binds")
                .isEqualTo(2);

        LocalDate second = LocalDate.of(2028, 10, 1);
        announce("KA2", second);
        assertThat(standings("KA2")).contains("G1 awarded", "B2 not-prequalified");
        assertThat(place("KA2", "twice", line("G1", "0.8", null)))
                .containsExactly("already-awarded", "not-prequalified");
        place("KA2", "second", line("G2", "0.8", null));
        story.approveAndPublish("KA2", clear("KA2", second, List.of("second"), List.of("G2")));

        story.lapse("Pool", "pool");
        announce("KA3", LocalDate.of(2029, 10, 1));
        assertThat(place("KA3", "one-ended", line("G1", "0.8", null))).containsExactly("not-prequalified");
        story.lapse("Pool", "second");
        assertThat(place("KA3", "two-ended", line("G3", "0.8", null))).contains("earlier-awards-ended");
    }
}
