package stromvkg.availability.series;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Component;
import stromvkg.availability.Reasons;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.ControlZone;

/**
 * An upload counts at once, or waits until a TSO accepts or rejects it. One that counts or waits can be taken back, by
 * its sender or by the TSO. A rejection and a withdrawal are final; the file can be uploaded again.
 */
@Component
public class UploadLife {
    private final Clock clock;
    private final EventLog log;
    private final Blobs blobs;
    private final Notices notices;
    private final Uploads uploads;
    private final ObjectProvider<UploadEffects> effects;

    UploadLife(
            Clock clock,
            EventLog log,
            Blobs blobs,
            Notices notices,
            Uploads uploads,
            ObjectProvider<UploadEffects> effects) {
        this.clock = clock;
        this.log = log;
        this.blobs = blobs;
        this.notices = notices;
        this.uploads = uploads;
        this.effects = effects;
    }

    /** Takes a file in. {@code keep} records what the file says under the upload's id, without letting it count yet */
    public Upload receive(Submission submission, Consumer<String> keep) {
        return receiveAndCount(submission, upload -> {
            keep.accept(upload.id());
            return upload.status() == UploadStatus.ACCEPTED ? recount(upload) : Outcome.NONE;
        });
    }

    /** The same in one step: {@code take} records what the file says, and lets it count if the upload is accepted */
    public Upload receiveAndCount(Submission submission, Function<Upload, Outcome> take) {
        Upload received = Upload.of(
                UUID.randomUUID().toString(),
                submission,
                blobs.put(submission.file().bytes()),
                clock.instant());
        Upload upload = received.after(take.apply(received));
        log.record("upload", upload.id(), upload);
        if (upload.status() == UploadStatus.WAITING) {
            tell(reviewers(upload), upload);
        }
        return upload;
    }

    Upload review(Caller caller, String id, boolean accepted, @Nullable String reason) {
        Upload upload = uploads.get(caller, id);
        Upload decided = decide(caller, upload, upload.status().reviewed(accepted), Reasons.required(reason));
        tell(concerned(caller, upload), decided);
        return decided;
    }

    Upload takeBack(Caller caller, String id, @Nullable String reason) {
        Upload upload = uploads.get(caller, id);
        Upload decided = decide(caller, upload, upload.status().takenBack(), Reasons.required(reason));
        tell(concerned(caller, upload), decided);
        return decided;
    }

    private Upload decide(Caller caller, Upload upload, UploadStatus status, String reason) {
        Upload.Decision decision = new Upload.Decision(status, caller.party().orElseThrow(), reason, clock.instant());
        log.record("upload", upload.id(), new UploadDecided(upload.id(), decision));
        Upload decided = upload.after(decision);
        Outcome outcome = status == UploadStatus.ACCEPTED || upload.status() == UploadStatus.ACCEPTED
                ? recount(decided)
                : Outcome.NONE;
        if (status == UploadStatus.TAKEN_BACK) {
            outcome = withCopies(caller, upload, outcome);
        }
        log.record("upload", upload.id(), new UploadDecided.Recounted(upload.id(), outcome));
        return decided.after(outcome);
    }

    private Outcome withCopies(Caller caller, Upload upload, Outcome outcome) {
        List<Finding> warnings = new ArrayList<>();
        uploads.visibleTo(caller).where("hash", upload.hash()).list().stream()
                .filter(other -> other.status() == UploadStatus.ACCEPTED
                        && other.content().equals(upload.content())
                        && other.plants().equals(upload.plants()))
                .forEach(other ->
                        warnings.add(Finding.of(Message.of("uploads.copy-counts", other.fileName(), other.at()))));
        warnings.addAll(outcome.warnings());
        return new Outcome(outcome.changed(), warnings, outcome.changes(), outcome.indicators(), outcome.prices());
    }

    private Outcome recount(Upload upload) {
        return effects.stream()
                .filter(each -> each.handles(upload.content()))
                .findFirst()
                .orElseThrow(() -> Refusal.conflict(
                        Finding.of("not-recountable", "An upload of " + upload.content() + " cannot be recounted.")))
                .recount(upload);
    }

    private static Stream<Party> reviewers(Upload upload) {
        return (upload.plants().isEmpty() ? Stream.of(ControlZone.values()) : Stream.ofNullable(upload.zone()))
                .map(Party::of);
    }

    private static Stream<Party> concerned(Caller actor, Upload upload) {
        return Stream.concat(Stream.ofNullable(upload.bidder()).map(Party::of), reviewers(upload))
                .filter(party -> !party.equals(actor.party().orElseThrow()));
    }

    private void tell(Stream<Party> parties, Upload upload) {
        Message text = upload.status().notice(upload.fileName());
        parties.forEach(party -> notices.tell(
                party,
                text,
                ApiClient.path(
                        upload.bidder() != null && party.equals(Party.of(upload.bidder()))
                                ? "/api/v1/uploads/{}"
                                : "/api/v1/backoffice/uploads/{}",
                        upload.id())));
    }
}
