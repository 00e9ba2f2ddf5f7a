package stromvkg.chassis.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Sha256;

/**
 * A row of the event store.
 *
 * @param sequence the place in its aggregate's stream, or its sender's publication number
 * @param at the market's time
 */
public record StoredEvent(
        String streamType, String streamId, @Nullable Long sequence, EncodedEvent event, Instant at, Origin origin) {
    public static StoredEvent from(ResultSet row) throws SQLException {
        return new StoredEvent(
                row.getString("stream_type"),
                row.getString("stream_id"),
                row.getObject("sequence", Long.class),
                EncodedEvent.from(row),
                row.getObject("at", OffsetDateTime.class).toInstant(),
                new Origin(row.getString("actor"), row.getString("correlation")));
    }

    /** The chain's link for this event: SHA-256 of a JSON array of the link before it and all that is stored. */
    public String hashAfter(String previousHash) {
        return Sha256.of(Json.write(Arrays.asList(
                previousHash,
                streamType,
                streamId,
                sequence,
                event.name(),
                event.revision(),
                event.payload(),
                at.toString(),
                origin.actor(),
                origin.correlation())));
    }
}
