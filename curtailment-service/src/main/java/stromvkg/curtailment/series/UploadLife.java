package stromvkg.curtailment.series;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import stromvkg.api.curtailment.Receipt;
import stromvkg.api.curtailment.ReliefUpload;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.events.notice.Party;
import stromvkg.formats.series.Reading;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Receives, reviews and takes back uploads, and tells the other side. */
@Component
class UploadLife {
    private final EventLog log;
    private final Blobs blobs;
    private final Notices notices;
    private final MarketClock clock;
    private final UploadBook uploads;
    private final Recount recount;
    private final ReliefUnits units;

    UploadLife(
            EventLog log,
            Blobs blobs,
            Notices notices,
            MarketClock clock,
            UploadBook uploads,
            Recount recount,
            ReliefUnits units) {
        this.log = log;
        this.blobs = blobs;
        this.notices = notices;
        this.clock = clock;
        this.uploads = uploads;
        this.recount = recount;
        this.units = units;
    }

    /** Each zone's part becomes an upload, since each TSO reviews its own. */
    Receipt receive(Caller caller, Delivery delivery) {
        Map<ControlZone, List<Delivery.Part>> byZone = delivery.parts().stream()
                .collect(Collectors.groupingBy(Delivery.Part::zone, LinkedHashMap::new, Collectors.toList()));
        Set<Finding> warnings = new LinkedHashSet<>(delivery.warnings());
        List<ReliefUpload> received = new ArrayList<>();
        for (List<Delivery.Part> parts : byZone.values()) {
            ReliefUpload upload = keep(caller, delivery, parts, byZone.size() > 1);
            parts.forEach(part -> warnings.addAll(part.warnings()));
            warnings.addAll(upload.doubts());
            if (upload.status() == UploadStatus.ACCEPTED) {
                warnings.addAll(count(caller, upload.id()));
            } else {
                tellTso(upload, UploadStatus.WAITING);
            }
            received.add(uploads.get(caller, upload.id()));
        }
        int changed = received.stream()
                .flatMap(upload -> upload.changes().stream())
                .mapToInt(ReliefUpload.Change::quarterHours)
                .sum();
        return new Receipt(changed, delivery.reports(), List.copyOf(warnings), received);
    }

    ReliefUpload review(Caller caller, String id, boolean accepted, String reason) {
        ReliefUpload upload = uploads.get(caller, id);
        return decide(caller, upload, upload.status().reviewed(accepted), reason);
    }

    /** With every further upload of the same file, which would otherwise count in its place. */
    ReliefUpload takeBack(Caller caller, String id, String reason) {
        ReliefUpload upload = uploads.get(caller, id);
        UploadStatus next = upload.status().takenBack();
        if (upload.hash() != null) {
            uploads
                    .visibleTo(caller)
                    .where("hash", upload.hash())
                    .where("status", UploadStatus.ACCEPTED)
                    .list()
                    .stream()
                    .filter(copy ->
                            !copy.id().equals(id) && uploads.slotsOf(copy.id()).equals(uploads.slotsOf(id)))
                    .forEach(copy -> log.record("upload", copy.id(), new UploadBook.Decided(copy.id(), next, reason)));
        }
        return decide(caller, upload, next, reason);
    }

    InputFile fileOf(Caller caller, String id) {
        ReliefUpload upload = uploads.get(caller, id);
        String hash = upload.hash();
        if (hash == null || (upload.spansZones() && caller.zone() != null)) {
            throw Refusal.notFound("file of upload", id);
        }
        return Api.file(upload.fileName(), blobs.get(hash));
    }

    private ReliefUpload keep(Caller caller, Delivery delivery, List<Delivery.Part> parts, boolean spansZones) {
        InputFile file = delivery.file();
        List<Finding> doubts =
                parts.stream().flatMap(part -> part.doubts().stream()).toList();
        ReliefUpload upload = new ReliefUpload(
                UUID.randomUUID().toString(),
                delivery.kind().code(),
                file == null ? null : file.name(),
                file == null ? null : blobs.put(file.bytes()),
                caller.organisation(),
                parts.get(0).zone(),
                spansZones,
                clock.instant(),
                UploadStatus.given(doubts),
                doubts,
                List.of(),
                null);
        log.record("upload", upload.id(), new UploadBook.Received(upload));
        for (Delivery.Part part : parts) {
            Map<YearMonth, List<Reading>> byMonth = new TreeMap<>();
            for (Reading reading : part.readings()) {
                reading.sentAt(Objects.requireNonNullElse(reading.sent(), upload.at()))
                        .byMonth()
                        .forEach((month, slice) -> byMonth.computeIfAbsent(month, first -> new ArrayList<>())
                                .add(slice));
            }
            byMonth.forEach((month, readings) ->
                    recount.offer(upload.id(), new UploadBook.Slot(delivery.kind(), part.subject(), month), readings));
        }
        return upload;
    }

    private ReliefUpload decide(Caller caller, ReliefUpload upload, UploadStatus next, String reason) {
        log.record("upload", upload.id(), new UploadBook.Decided(upload.id(), next, Api.text("reason", reason)));
        count(caller, upload.id());
        BidderId sender = upload.bidder();
        if (caller.role() == Role.BIDDER) {
            tellTso(upload, next);
        } else if (sender != null) {
            notices.tell(Party.of(sender), next.notice(nameOf(upload)), resource(Api.OWN, upload));
        }
        return uploads.get(caller, upload.id());
    }

    /** Brings the upload's series up to date, and returns the warnings. */
    private List<Finding> count(Caller caller, String id) {
        List<ReliefUpload.Change> changes = new ArrayList<>();
        List<Finding> warnings = new ArrayList<>();
        for (UploadBook.Slot slot : uploads.slotsOf(id)) {
            Recount.Result result = recount.of(slot, id);
            if (result.overridden() > 0) {
                warnings.add(Finding.of(Message.of("relief.overridden", slot.subject(), result.overridden())));
            }
            if (result.change().quarterHours() > 0) {
                changes.add(result.change());
                if (slot.kind().isMeter()) {
                    tellOfCorrection(caller, result.change());
                }
            }
        }
        log.record("upload", id, new UploadBook.Counted(id, changes));
        return warnings;
    }

    private void tellOfCorrection(Caller actor, ReliefUpload.Change change) {
        BigDecimal before = change.before();
        if (before == null) {
            return;
        }
        ReliefUnit unit = units.get(new ReliefUnitId(change.subject()));
        Message text = Message.of(
                "relief.meter-changed",
                unit.id(),
                change.month(),
                change.quarterHours(),
                before,
                Objects.requireNonNullElse(change.after(), BigDecimal.ZERO));
        if (actor.role() == Role.BIDDER) {
            notices.tell(Party.of(unit.zone()), text, unit.resource(Api.BACK_OFFICE));
        } else {
            notices.tell(Party.of(unit.bidder()), text, unit.resource(Api.OWN));
        }
    }

    private void tellTso(ReliefUpload upload, UploadStatus status) {
        notices.tell(Party.of(upload.zone()), status.notice(nameOf(upload)), resource(Api.BACK_OFFICE, upload));
    }

    private static String nameOf(ReliefUpload upload) {
        return Objects.requireNonNullElse(upload.fileName(), upload.id());
    }

    private static String resource(String root, ReliefUpload upload) {
        return ApiClient.path(root + "/uploads/{}", upload.id());
    }
}
