package stromvkg.chassis.approval;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;

/**
 * An act that one person has drawn up, and that has no effect until another confirms it.
 *
 * @param reason why it was rejected
 */
public record Proposal<T>(
        String id,
        Status status,
        T content,
        String proposedBy,
        Instant proposedAt,
        @Nullable String closedBy,
        @Nullable Instant closedAt,
        @Nullable String reason) {

    /** Only a proposal that is {@code proposed} can change. */
    public enum Status implements Coded {
        PROPOSED,
        CONFIRMED,
        /** By another person. */
        REJECTED,
        /** By whoever proposed it. */
        WITHDRAWN
    }
}
