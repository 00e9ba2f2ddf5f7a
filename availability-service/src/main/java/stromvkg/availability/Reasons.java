package stromvkg.availability;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The text by which a party justifies a request or a decision. */
public final class Reasons {
    private Reasons() {}

    public static String required(@Nullable String reason) {
        if (reason == null || reason.isBlank()) {
            throw Refusal.invalid(
                    Finding.of("missing-reason", "A reason is required.").at("reason"));
        }
        return reason.strip();
    }
}
