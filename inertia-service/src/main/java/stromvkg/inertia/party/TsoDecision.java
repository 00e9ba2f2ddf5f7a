package stromvkg.inertia.party;

import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** A TSO's yes or no. A no has reasons. */
public record TsoDecision(boolean grant, @Nullable String reasons) {
    public TsoDecision {
        if (!grant) {
            requireReasons(reasons);
        }
    }

    public static void requireReasons(@Nullable String reasons) {
        if (reasons == null || reasons.isBlank()) {
            throw Refusal.invalid(Finding.of("missing-field", "The provider is owed the reasons.")
                    .at("reasons"));
        }
    }
}
