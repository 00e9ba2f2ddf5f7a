package stromvkg.securities.ledger;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.securities.SecurityKind;

/** What a party pays for. Each purpose of a bid has a payment reference of its own. */
public enum Purpose implements Coded {
    FEE(null, "Gebühr", "fee"),
    BID_SECURITY(SecurityKind.BID, "Gebotssicherheit", "bid security"),
    REALISATION_SECURITY(SecurityKind.REALISATION, "Realisierungssicherheit", "realisation security"),
    PERFORMANCE_SECURITY(SecurityKind.PERFORMANCE, "Sicherheit für Ausgleichszahlungen", "performance security"),
    PENALTY(null, "Nichtrealisierungspönale", "non-realisation penalty");

    private final @Nullable SecurityKind kind;
    private final String german;
    private final String english;

    Purpose(@Nullable SecurityKind kind, String german, String english) {
        this.kind = kind;
        this.german = german;
        this.english = english;
    }

    public static Purpose of(SecurityKind kind) {
        return switch (kind) {
            case BID -> BID_SECURITY;
            case REALISATION -> REALISATION_SECURITY;
            case PERFORMANCE -> PERFORMANCE_SECURITY;
        };
    }

    /** The kind of security; none for the fee and the penalty, which only cash can pay. */
    public Optional<SecurityKind> kind() {
        return Optional.ofNullable(kind);
    }

    public String german() {
        return german;
    }

    public String english() {
        return english;
    }
}
