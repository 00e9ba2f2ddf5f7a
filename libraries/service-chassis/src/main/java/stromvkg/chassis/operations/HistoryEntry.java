package stromvkg.chassis.operations;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * An event as an auditor sees it.
 *
 * @param payload absent where it is for the regulator alone
 */
public record HistoryEntry(
        long position,
        String streamType,
        String streamId,
        String name,
        int revision,
        Instant at,
        String actor,
        String correlation,
        @Nullable JsonNode payload,
        String hash) {}
