package stromvkg.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stromvkg.auction.AuctionStory.admin;
import static stromvkg.auction.AuctionStory.bid;
import static stromvkg.auction.AuctionStory.fates;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.auction.bid.BidRequest;
import stromvkg.auction.publication.PublicResult;
import stromvkg.auction.readings.ProposedReadings;
import stromvkg.auction.readings.PublicReadings;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.whatif.AwardChange;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** The regulator changes a reading between two rounds, and asks what the other value would have done. */
class ReadingsIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(AuctionApplication.class);

    private static final String PROPOSALS = "/api/v1/admin/reading-proposals";
    private static final String AWARDS = "/api/v1/admin/readings/after-overshoot/awards?value=";
    private static final Map<String, String> STOP = Map.of("after-overshoot", "stop");
    private static final LocalDate TODAY = LocalDate.of(2026, 10, 1);

    private final AuctionStory story = new AuctionStory(SERVICE);

    @Test
    void aChangeTakesTwoPeopleAndHoldsForLaterRoundsAlone() {
        story.register("Nord", "N1", "N2", "N3");
        story.approveAndPublish("LZ1", clear("LZ1", LocalDate.of(2026, 9, 8), bid("first", "N1", "100", "100000")));
        SERVICE.setClock(TODAY);
        assertThat(published().inForce()).isEqualTo(ChosenReadings.DEFAULTS.codes());

        slipsAreRefused();
        aProposalCanBeWithdrawnRejectedOrLeftTooLong();
        propose(TODAY.plusDays(5), STOP).ok();
        story.staff(2).post(PROPOSALS + "/4/confirmation").ok();
        assertThat(story.staff(3).post(PROPOSALS + "/4/confirmation").codes()).containsExactly("proposal-closed");
        assertThat(published().inForce()).containsEntry("after-overshoot", "go-on");
        assertThat(SERVICE.published(ReadingsChanged.class))
                .hasSize(1)
                .isEqualTo(published().changes());
        assertThat(SERVICE.published(PartyNotified.class))
                .filteredOn(notice -> notice.resource().equals("/api/v1/public/readings"))
                .extracting(PartyNotified::party)
                .contains(Party.of(new BidderId("Nord")), Party.of(ControlZone.TENNET), Party.REGULATOR);

        // Of 85 rMW, "large" would overshoot by 765, and "small" fits.
        JsonNode second = clear(
                "LZ2",
                LocalDate.of(2026, 12, 29),
                bid("large", "N2", "1000", "100000"),
                bid("small", "N3", "100", "120000"));
        assertThat(fates(second)).isEqualTo(Map.of("large", "not-awarded", "small", "not-awarded"));
        assertThat(story.staff(1).get(AWARDS + "go-on").json())
                .as("before the publication")
                .isEmpty();
        story.approveAndPublish("LZ2", second);
        assertThat(readingsOf("LZ1")).containsEntry("after-overshoot", "go-on");
        assertThat(readingsOf("LZ2")).containsEntry("after-overshoot", "stop");

        assertThat(story.staff(1).get(AWARDS + "go-on").as(AwardChange[].class))
                .extracting(award -> award.bid().value(), AwardChange::change, AwardChange::remunerationOverTerm)
                .containsExactly(tuple("small", AwardChange.Change.WINS, Money.of("153000000")));
        assertThat(story.staff(1).get(AWARDS + "stop").json()).isEmpty();
        assertThat(story.staff(1).get(AWARDS + "halt").codes()).containsExactly("unknown-reading-value");
        assertThat(SERVICE.as(Caller.staff("auditor", Role.AUDITOR))
                        .get(AWARDS + "go-on")
                        .status())
                .isEqualTo(403);
    }

    private void slipsAreRefused() {
        LocalDate tomorrow = TODAY.plusDays(1);
        assertThat(propose(TODAY, STOP).codes()).containsExactly("not-retroactive");
        assertThat(propose(tomorrow, Map.of()).codes()).containsExactly("no-reading");
        assertThat(propose(tomorrow, Map.of("overshoot", "stop", "working-days", "all"))
                        .codes())
                .containsExactlyInAnyOrder("unknown-reading", "unknown-reading-value");
        assertThat(propose(tomorrow, Map.of("after-overshoot", "go-on")).codes())
                .containsExactly("readings-unchanged");
    }

    private void aProposalCanBeWithdrawnRejectedOrLeftTooLong() {
        LocalDate tomorrow = TODAY.plusDays(1);
        propose(tomorrow, STOP).ok();
        assertThat(propose(tomorrow, STOP).codes()).containsExactly("reading-already-proposed");
        assertThat(story.staff(1).post(PROPOSALS + "/1/confirmation").codes()).containsExactly("same-person");
        assertThat(story.staff(2).post(PROPOSALS + "/1/withdrawal").codes()).containsExactly("not-the-proposer");
        story.staff(1).post(PROPOSALS + "/1/withdrawal").ok();

        propose(tomorrow, STOP).ok();
        assertThat(story.staff(2)
                        .post(PROPOSALS + "/2/rejection", Map.of("reason", " "))
                        .codes())
                .containsExactly("missing-reason");
        story.staff(2)
                .post(PROPOSALS + "/2/rejection", Map.of("reason", "Zu früh"))
                .ok();

        propose(tomorrow, STOP).ok();
        SERVICE.setClock(tomorrow);
        assertThat(story.staff(2).post(PROPOSALS + "/3/confirmation").codes()).containsExactly("not-retroactive");
        story.staff(1).post(PROPOSALS + "/3/withdrawal").ok();
        assertThat(story.staff(1).get(PROPOSALS).json().findValuesAsString("status"))
                .containsExactly("withdrawn", "rejected", "withdrawn");
        assertThat(published().changes()).isEmpty();
    }

    private Reply propose(LocalDate from, Map<String, String> readings) {
        return story.staff(1).post(PROPOSALS, new ProposedReadings(from, readings, "Beschluss"));
    }

    private static PublicReadings published() {
        return SERVICE.anonymous().get("/api/v1/public/readings").as(PublicReadings.class);
    }

    private static Map<String, String> readingsOf(String round) {
        return SERVICE.anonymous()
                .get("/api/v1/public/rounds/{}/result", round)
                .as(PublicResult.class)
                .readings();
    }

    private JsonNode clear(String round, LocalDate bidDate, BidRequest... bids) {
        SERVICE.setClock(bidDate.minusWeeks(7));
        story.staff(1)
                .put(admin(round, ""), Map.of("kind", "long-duration", "bidDate", bidDate, "volumeRmw", 85))
                .ok();
        story.staff(1).post(admin(round, "/announcement")).ok();
        Stream.of(bids).forEach(bid -> story.place("Nord", round, bid).ok());
        SERVICE.setClock(bidDate.plusDays(1));
        story.state(round, Stream.of(bids).map(bid -> bid.id().value()).toList(), List.of());
        story.open(round);
        return story.clear(round);
    }
}
