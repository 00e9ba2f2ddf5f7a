package stromvkg.platform.identity;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import stromvkg.rules.common.Finding;

/** What a password must be like, and how it is stored. */
final class Passwords {
    static final PasswordEncoder ENCODER = PasswordEncoderFactories.createDelegatingPasswordEncoder();

    private static final int MIN_LENGTH = 12;
    private static final int MIN_DIFFERENT = 5;
    /** All that bcrypt reads. */
    private static final int MAX_BYTES = 72;

    private Passwords() {}

    static List<Finding> check(String password, String field) {
        if (password.length() < MIN_LENGTH || password.chars().distinct().count() < MIN_DIFFERENT) {
            return List.of(Finding.of(
                            "weak-password",
                            "A password has at least " + MIN_LENGTH + " characters, " + MIN_DIFFERENT
                                    + " of them different.")
                    .at(field));
        }
        return password.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES
                ? List.of(Finding.of("long-password", "A password has at most " + MAX_BYTES + " bytes.")
                        .at(field))
                : List.of();
    }

    static String hash(String password) {
        return Objects.requireNonNull(ENCODER.encode(password));
    }
}
