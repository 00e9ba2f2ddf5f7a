package stromvkg.prequalification.bidder;

import static stromvkg.prequalification.Fixtures.BIDDER;
import static stromvkg.prequalification.Fixtures.anEvent;

import java.time.Instant;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.prequalification.Fixtures;

class BidderTest {
    private static final Bidder.DetailsGiven REGISTERED =
            new Bidder.DetailsGiven(BIDDER, entry("Wasser AG", "first", true), false, Instant.EPOCH);

    private final AggregateTestFixture<Bidder> fixture = Fixtures.on("2028-02-01", Bidder.class);

    private static Bidder.Entry entry(String name, String contact, boolean contactSuffices) {
        return new Bidder.Entry(Fixtures.bidder(name), contact, contactSuffices, "user");
    }

    @Test
    void anotherNameAltersTheBidder() {
        fixture.given(REGISTERED)
                .when(new Bidder.Change(BIDDER, entry("Wasser SE", "first", true)))
                .expectEventsMatching(anEvent(Bidder.DetailsGiven.class, Bidder.DetailsGiven::altered))
                .expectEventsMatching(anEvent(
                        BidderRecorded.class, recorded -> recorded.name().equals("Wasser SE")));
    }

    @Test
    void anotherContactPersonDoesNot() {
        fixture.given(REGISTERED)
                .when(new Bidder.Change(BIDDER, entry("Wasser AG", "second", true)))
                .expectEventsMatching(anEvent(Bidder.DetailsGiven.class, given -> !given.altered()));
    }
}
