package stromvkg.availability;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.availability.determination.BidMonth;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.testkit.ServiceUnderTest;

/** What a change of readings renews in a market whose November is determined and accepted. */
class ChangedReadingsIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(AvailabilityApplication.class);

    private final Story story = new Story(SERVICE);

    @Test
    void otherWordsReopenNoMonthAndAnotherCalendarMovesTheTimer() {
        story.at("2031-12-02T12:00");
        SmallMarket.award(SERVICE);
        story.publishPrices(LocalDate.of(2031, 11, 1), LocalDate.of(2031, 11, 30));
        story.regulator()
                .post(
                        "/api/v1/admin/technical-parameters",
                        Map.of("round", "KA1", "technology", "load", "availability", 1, "efficiency", 0.25))
                .ok();
        upload(60);
        story.at("2031-12-12T00:00");
        storeInOtherWords();
        story.north()
                .post("/api/v1/quantities/2031-11/G/acceptance", Map.of("version", 2))
                .ok();

        change("1", LocalDate.of(2031, 11, 1), Map.of("late-completion-month", "free"));
        assertThat(story.month("2031-11", "G"))
                .extracting(BidMonth::version, BidMonth::reconciliation)
                .containsExactly(2, BidMonth.Reconciliation.ACCEPTED);

        upload(61);
        assertThat(story.month("2031-11", "G"))
                .extracting(BidMonth::version, BidMonth::reconciliation)
                .containsExactly(3, BidMonth.Reconciliation.OPEN);
        assertThat(latest().readings()).containsEntry("late-completion-month", "free");

        // The tenth working day after the year is 15 November, and by the general calendar the 11th.
        change("2", LocalDate.of(2032, 1, 1), Map.of("working-days", "general"));
        story.at("2032-11-11T23:59");
        assertThat(SERVICE.published(CapacityProved.class)).isEmpty();
        story.at("2032-11-12T00:00");
        assertThat(SERVICE.published(CapacityProved.class)).hasSize(3);
    }

    private void upload(int mw) {
        story.north()
                .post("/api/v1/meter-data", SmallMarket.csv("gas [MW]", SmallMarket.NOVEMBER_PEAK, mw))
                .ok();
    }

    private static void change(String id, LocalDate from, Map<String, String> readings) {
        SERVICE.receive("auction", new ReadingsChanged(id, from, readings, "A test.", LocalDate.of(2031, 12, 12)));
    }

    private static QuantitiesDetermined latest() {
        return SERVICE.published(QuantitiesDetermined.class).stream()
                .filter(event -> event.quantities().bid().value().equals("G"))
                .reduce((earlier, later) -> later)
                .orElseThrow();
    }

    /** A second version, as a release with other formulas and no readings would have stored it. */
    private static void storeInOtherWords() {
        QuantitiesDetermined first = latest();
        Blobs blobs = SERVICE.bean(Blobs.class);
        byte[] reworded = new String(blobs.get(first.explanationHash()), StandardCharsets.UTF_8)
                .replace("\"formula\":\"", "\"formula\":\"in other words: ")
                .getBytes(StandardCharsets.UTF_8);
        SERVICE.bean(Writes.class).alone(Origin.system("test"), () -> {
            QuantitiesDetermined second = new QuantitiesDetermined(
                    first.quantities(),
                    first.bidder(),
                    first.zone(),
                    2,
                    first.inputs(),
                    first.explanation(),
                    blobs.put(reworded));
            assertThat(second.explanationHash()).isNotEqualTo(first.explanationHash());
            SERVICE.bean(EventLog.class).record("quantities", "2031-11/G", second);
            return second;
        });
    }
}
