package stromvkg.platform.identity;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Role;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The person to invite. A bidder's user has an organisation, and a TSO's a control zone. */
record NewAccount(
        String email,
        String name,
        Role role,
        @Nullable BidderId organisation,
        @Nullable ControlZone zone,
        @Nullable Boolean manager) {
    private static final int MAX_LENGTH = 200;
    private static final Pattern EMAIL = Pattern.compile("[^@\\s\\p{Cntrl}]+@[^@\\s\\p{Cntrl}]+");

    NewAccount {
        email = normalised(email);
        name = name.strip();
    }

    static String normalised(String email) {
        return email.strip().toLowerCase(Locale.ROOT);
    }

    static List<Finding> checkName(String name, String field) {
        return name.isBlank() || name.length() > MAX_LENGTH
                ? List.of(Finding.of("invalid-name", "A name has 1 to " + MAX_LENGTH + " characters.")
                        .at(field))
                : List.of();
    }

    List<Finding> defects() {
        List<Finding> findings = new ArrayList<>(checkName(name, "name"));
        if (email.length() > MAX_LENGTH || !EMAIL.matcher(email).matches()) {
            findings.add(Finding.of("invalid-email", "Expected is an address such as name@example.org.")
                    .at("email"));
        }
        if ((role == Role.BIDDER) != (organisation != null)) {
            findings.add(Finding.of("organisation-for-bidders", "A bidder's user has an organisation, and nobody else.")
                    .at("organisation"));
        }
        if ((role == Role.TSO) != (zone != null)) {
            findings.add(Finding.of("zone-for-tsos", "A TSO's user has a control zone, and nobody else.")
                    .at("zone"));
        }
        return findings;
    }
}
