package stromvkg.availability.series;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.notice.Party;
import stromvkg.formats.series.ImportReport;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/**
 * A file was read and stored, and what has become of it since.
 *
 * @param content a {@link SeriesKind}, {@code gas-quotes} or {@code co2-quotes}
 * @param bidder the provider that sent it
 * @param zone the TSO that sent it, or the zone of a provider's plants if there is only one
 * @param hash the SHA-256 of the file
 * @param changed how many values were new or different when it began to count
 * @param reports what the reader took, assumed and skipped
 * @param fileKept false for an upload of release 0.1.0, which kept only the hash
 * @param doubts why it had to wait for review
 * @param outcome of the latest decision, or else of the upload itself
 */
@EventType("availability.upload-received")
public record Upload(
        String id,
        String content,
        String fileName,
        String hash,
        @Nullable BidderId bidder,
        @Nullable ControlZone zone,
        Instant at,
        int changed,
        List<PlantId> plants,
        List<ImportReport> reports,
        List<Finding> warnings,
        UploadStatus status,
        Boolean fileKept,
        List<Finding> doubts,
        List<Decision> decisions,
        @Nullable Outcome outcome) {

    public record Decision(UploadStatus status, Party by, String reason, Instant at) {}

    public Upload {
        status = Objects.requireNonNullElse(status, UploadStatus.ACCEPTED);
        fileKept = Objects.requireNonNullElse(fileKept, false);
        doubts = Objects.requireNonNullElse(doubts, List.of());
        decisions = Objects.requireNonNullElse(decisions, List.of());
    }

    static Upload of(String id, Submission given, String hash, Instant at) {
        return new Upload(
                id,
                given.content(),
                given.file().name(),
                hash,
                given.bidder(),
                given.zone(),
                at,
                0,
                given.plants(),
                given.reports(),
                given.warnings(),
                UploadStatus.given(given.doubts()),
                true,
                given.doubts(),
                List.of(),
                null);
    }

    Upload after(Decision decision) {
        List<Decision> all =
                Stream.concat(decisions.stream(), Stream.of(decision)).toList();
        return new Upload(
                id,
                content,
                fileName,
                hash,
                bidder,
                zone,
                at,
                changed,
                plants,
                reports,
                warnings,
                decision.status(),
                fileKept,
                doubts,
                all,
                outcome);
    }

    /** The warnings of its receipt stay with the upload; those of a decision only with that outcome. */
    Upload after(Outcome latest) {
        List<Finding> all = decisions.isEmpty()
                ? Stream.concat(warnings.stream(), latest.warnings().stream()).toList()
                : warnings;
        return new Upload(
                id,
                content,
                fileName,
                hash,
                bidder,
                zone,
                at,
                status == UploadStatus.ACCEPTED ? latest.changed() : changed,
                plants,
                reports,
                all,
                status,
                fileKept,
                doubts,
                decisions,
                latest);
    }
}
