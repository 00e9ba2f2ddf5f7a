package stromvkg.availability.series;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.formats.series.ImportReport;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/**
 * A file was read and stored.
 *
 * @param content a {@link SeriesKind}, {@code gas-quotes} or {@code co2-quotes}
 * @param bidder the provider that sent it
 * @param zone the TSO that sent it, or the zone of a provider's plants if there is only one
 * @param hash the SHA-256 of the file
 * @param changed how many values were new or different
 * @param reports what the reader took, assumed and skipped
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
        List<Finding> warnings) {}
