package stromvkg.auction.obligation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.BidId;
import stromvkg.rules.obligation.Endings;

/**
 * §§ 53 to 55: a decision that one person at the regulator has drawn up. It has no effect, and the holder does not
 * learn of it, until a second person confirms it.
 *
 * @param closedBy absent where the obligation ended on another ground meanwhile
 */
public record EndProposal(
        String id,
        BidId obligation,
        Status status,
        Endings.Decision decision,
        String proposedBy,
        LocalDate proposedOn,
        @Nullable String closedBy) {

    /** Only a proposal that is {@code proposed} can change. */
    public enum Status implements Coded {
        PROPOSED,
        CONFIRMED,
        DISCARDED
    }

    @EventType("obligation.end-proposed")
    record Proposed(String id, BidId obligation, Endings.Decision decision, String by, LocalDate on) {}

    @EventType("obligation.end-proposal-closed")
    record Closed(String id, Status status, @Nullable String by) {}

    EndProposal after(Closed event) {
        return new EndProposal(id, obligation, event.status(), decision, proposedBy, proposedOn, event.by());
    }
}
