package stromvkg.prequalification.plant;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.prequalification.PrequalificationKind;

/**
 * § 32: a prequalification.
 *
 * @param bidDate of the round for which it was applied for, if any
 * @param lasting whether it also holds for further rounds (§ 34(1))
 * @param until absent while it stands
 */
public record Grant(
        PrequalificationKind kind,
        @Nullable LocalDate bidDate,
        boolean lasting,
        Instant from,
        @Nullable Instant until) {
    /** Whether it is still of use for a round, and so must not outlive the details that it rests on. */
    public boolean isInForce(LocalDate today) {
        return until == null && (lasting || (bidDate != null && !bidDate.isBefore(today)));
    }

    /** Whether it stood when a bid date ended. */
    public boolean stoodAtEndOf(LocalDate day) {
        Instant end = MarketTime.endOf(day);
        return from.isBefore(end) && (until == null || !until.isBefore(end));
    }

    Grant endedAt(Instant end) {
        return until == null ? new Grant(kind, bidDate, lasting, from, end) : this;
    }
}
