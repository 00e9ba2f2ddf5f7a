package stromvkg.rules.obligation;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;

/**
 * §§ 52(2) and 63: what is known of an obligation's completion.
 *
 * @param deadline the deadline of § 61(2) that applies
 * @param day while it is open, the earliest day on which the requirements can have been met; once it is accepted, the
 *     day on which they were; once it is refused, the day of the refusal
 * @param rightsFrom the first day with rights and duties, once it is accepted
 */
public record Completion(
        State state,
        LocalDate deadline,
        LocalDate day,
        @Nullable LocalDate rightsFrom) {
    /** How it stands. */
    public enum State implements Coded {
        OPEN,
        ACCEPTED,
        REFUSED
    }

    public boolean isDecided() {
        return state != State.OPEN;
    }
}
