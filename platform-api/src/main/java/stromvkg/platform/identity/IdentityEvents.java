package stromvkg.platform.identity;

import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Role;
import stromvkg.events.EventType;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** What auditors see of accounts and credentials: who gave whom which role, and no personal data. */
public final class IdentityEvents {
    private IdentityEvents() {}

    @EventType("platform.account-opened")
    record AccountOpened(
            String account,
            Role role,
            @Nullable BidderId organisation,
            @Nullable ControlZone zone,
            boolean manager) {}

    @EventType("platform.account-invited")
    record AccountInvited(String account) {}

    @EventType("platform.password-set")
    record PasswordSet(String account) {}

    @EventType("platform.account-closed")
    public record AccountClosed(String account) {}

    @EventType("platform.credential-issued")
    record CredentialIssued(
            String clientId,
            String subject,
            Role role,
            @Nullable BidderId organisation) {}

    @EventType("platform.credential-revoked")
    record CredentialRevoked(String clientId) {}
}
