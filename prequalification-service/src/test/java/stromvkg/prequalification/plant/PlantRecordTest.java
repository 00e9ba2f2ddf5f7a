package stromvkg.prequalification.plant;

import static stromvkg.prequalification.Fixtures.BIDDER;
import static stromvkg.prequalification.Fixtures.PLANT;
import static stromvkg.prequalification.Fixtures.plant;
import static stromvkg.prequalification.Fixtures.refusal;

import java.time.Instant;
import java.time.LocalDate;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.prequalification.Fixtures;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.PrequalificationKind;

class PlantRecordTest {
    private static final Instant NOW = Fixtures.startOf("2029-06-01");
    private static final LocalDate BID_DATE = LocalDate.of(2029, 10, 1);
    private static final PlantRecord.DetailsGiven REGISTERED = given(plant("Wehr", 8));
    private static final PlantRecord.Granted FULL = granted(PrequalificationKind.FULL, BID_DATE, true);
    private static final PrequalificationEnded ENDED = new PrequalificationEnded(PLANT, BIDDER, NOW);

    private final AggregateTestFixture<PlantRecord> fixture = Fixtures.on("2029-06-01", PlantRecord.class);

    private static PlantRecord.DetailsGiven given(PlantDetails details) {
        return new PlantRecord.DetailsGiven(PLANT, BIDDER, details, "user", NOW);
    }

    private static PlantRecord.Granted granted(PrequalificationKind kind, LocalDate bidDate, boolean lasting) {
        return new PlantRecord.Granted(PLANT, new Grant(kind, bidDate, lasting, NOW, null));
    }

    @Test
    void aProvisionalGrantHoldsForItsRoundAlone() {
        fixture.given(REGISTERED)
                .when(new PlantRecord.Prequalify(PLANT, PrequalificationKind.PROVISIONAL, BID_DATE))
                .expectEvents(
                        granted(PrequalificationKind.PROVISIONAL, BID_DATE, false),
                        new PlantPrequalified(PLANT, BIDDER, PrequalificationKind.PROVISIONAL, BID_DATE, NOW));
    }

    @Test
    void anotherCapacityIsRefusedUntilTheBidderConfirms() {
        fixture.given(REGISTERED, FULL)
                .when(new PlantRecord.Change(PLANT, plant("Wehr", 9), false, "user"))
                .expectException(refusal("ends-prequalification"));
    }

    @Test
    void onceConfirmedItEndsThePrequalification() {
        fixture.given(REGISTERED, FULL)
                .when(new PlantRecord.Change(PLANT, plant("Wehr", 9), true, "user"))
                .expectEvents(ENDED, given(plant("Wehr", 9)));
    }

    @Test
    void anotherNameEndsNothing() {
        fixture.given(REGISTERED, FULL)
                .when(new PlantRecord.Change(PLANT, plant("Neues Wehr", 8), false, "user"))
                .expectEvents(given(plant("Neues Wehr", 8)));
    }

    @Test
    void aGrantForAPastRoundIsInNoChangesWay() {
        fixture.given(REGISTERED, granted(PrequalificationKind.PROVISIONAL, LocalDate.of(2027, 12, 1), false))
                .when(new PlantRecord.Change(PLANT, plant("Wehr", 9), false, "user"))
                .expectEvents(given(plant("Wehr", 9)));
    }

    @Test
    void aChangeOfTheBidderConfinesAFullGrantToItsRound() {
        fixture.given(REGISTERED, FULL)
                .when(new PlantRecord.ConfineToRound(PLANT))
                .expectEvents(
                        ENDED,
                        granted(PrequalificationKind.FULL, BID_DATE, false),
                        new PlantPrequalified(PLANT, BIDDER, PrequalificationKind.FULL, BID_DATE, NOW));
    }
}
