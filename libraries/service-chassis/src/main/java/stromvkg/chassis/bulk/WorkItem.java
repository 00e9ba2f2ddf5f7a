package stromvkg.chassis.bulk;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An item of a {@link Job} that is still to do.
 *
 * @param requestedAt by the machine's clock
 * @param parked whether it has failed too often, and waits for a retry or for new inputs
 * @param cause of its last failure
 */
public record WorkItem(
        long id,
        String kind,
        String batch,
        String key,
        Instant requestedAt,
        int attempts,
        boolean parked,
        @Nullable String cause) {
    static WorkItem from(ResultSet row, int number) throws SQLException {
        return new WorkItem(
                row.getLong("id"),
                row.getString("kind"),
                row.getString("batch"),
                row.getString("key"),
                row.getObject("requested_at", OffsetDateTime.class).toInstant(),
                row.getInt("attempts"),
                row.getBoolean("parked"),
                row.getString("cause"));
    }
}
