package stromvkg.curtailment.series;

import java.time.YearMonth;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.api.curtailment.ReliefUpload;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.UploadStatus;

/** Every upload, and what it says of each series and month. */
@Projection
class UploadBook {
    /** The upload of the values that release 0.1.0 stored, which always count. */
    static final String EARLIER = "";

    /** A month of a series. */
    record Slot(SeriesBook.Kind kind, String subject, YearMonth month) {
        String key() {
            return kind.code() + "/" + subject + "/" + month;
        }
    }

    /** @param hash of the blob with the readings */
    @EventType("curtailment.series-offered")
    record Offered(String upload, Slot slot, String hash) {}

    @EventType("curtailment.upload-received")
    record Received(ReliefUpload upload) {}

    @EventType("curtailment.upload-decided")
    record Decided(String upload, UploadStatus status, String reason) {}

    @EventType("curtailment.upload-counted")
    record Counted(String upload, List<ReliefUpload.Change> changes) {}

    private record Offer(String slot, Offered event) {}

    private final ViewTable<ReliefUpload> uploads;
    private final ViewTable<Offer> offers;

    UploadBook(JdbcClient jdbc) {
        uploads = new ViewTable<>(jdbc, "view_upload", ReliefUpload.class);
        offers = new ViewTable<>(jdbc, "view_series_offer", Offer.class);
    }

    ViewQuery<ReliefUpload> visibleTo(Caller caller) {
        return uploads.all().whereGiven("bidder", caller.organisation()).whereGiven("zone", caller.zone());
    }

    ReliefUpload get(Caller caller, String id) {
        return visibleTo(caller).whereSql("id = ?", id).first().orElseThrow(() -> Refusal.notFound("upload", id));
    }

    boolean counts(Offered offer) {
        return offer.upload().equals(EARLIER) || uploads.get(offer.upload()).status() == UploadStatus.ACCEPTED;
    }

    /** In the order of their arrival. */
    List<Offered> offersFor(Slot slot) {
        return offers.where("slot", slot.key()).list().stream()
                .map(Offer::event)
                .toList();
    }

    List<Slot> slotsOf(String upload) {
        return offers.where("event.upload", upload).list().stream()
                .map(offer -> offer.event().slot())
                .toList();
    }

    @EventHandler
    void on(Offered event) {
        offers.put(
                event.upload() + "/" + event.slot().key(),
                new Offer(event.slot().key(), event));
    }

    @EventHandler
    void on(Received event) {
        uploads.put(event.upload().id(), event.upload());
    }

    @EventHandler
    void on(Decided event) {
        uploads.update(event.upload(), upload -> upload.now(event.status(), List.of(), event.reason()));
    }

    @EventHandler
    void on(Counted event) {
        uploads.update(event.upload(), upload -> upload.now(upload.status(), event.changes(), upload.reason()));
    }
}
