package stromvkg.platform.identity;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Settings;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.EventLog;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * API credentials. A bidder's belong to the organisation and have a subject of their own. Those of staff carry their
 * owner's subject, so that nobody is both people of a two-person rule.
 */
@Component
@WithEmbeddedProvider
class Credentials {
    /** @param subject the subject of its tokens */
    record Credential(
            String clientId,
            String name,
            String subject,
            Role role,
            @Nullable BidderId organisation,
            Instant createdAt) {}

    /** The secret is shown this once. */
    record IssuedCredential(String clientId, String clientSecret, String tokenEndpoint) {}

    /** What the token endpoint needs. */
    record Holder(String secretHash, Caller caller) {}

    private static final String PREFIX = "api-";
    private static final String STREAM = "credential";
    private static final int MAX_PER_OWNER = 50;

    private final JdbcClient jdbc;
    private final EventLog events;
    private final Clock clock;
    private final Settings settings;

    Credentials(JdbcClient jdbc, EventLog events, Clock clock, Settings settings) {
        this.jdbc = jdbc;
        this.events = events;
        this.clock = clock;
        this.settings = settings;
    }

    static boolean isProgram(Caller caller) {
        return caller.subject().startsWith(PREFIX);
    }

    IssuedCredential issue(Caller owner, String name) {
        Refusal.ifAny(NewAccount.checkName(name, "name"));
        if (of(owner).size() >= MAX_PER_OWNER) {
            throw Refusal.conflict(Finding.of("too-many-credentials", "The limit is " + MAX_PER_OWNER + " credentials.")
                    .withRemedy("Revoke one first."));
        }
        String clientId = PREFIX + UUID.randomUUID();
        String secret = Secrets.generate();
        BidderId organisation = owner.organisation();
        ControlZone zone = owner.zone();
        String subject = organisation != null ? clientId : owner.subject();
        jdbc.sql("insert into api_credential values (?, ?, ?, ?, ?, ?::text, ?::text, ?)")
                .params(
                        clientId,
                        name.strip(),
                        Sha256.of(secret),
                        subject,
                        owner.role().code())
                .param(organisation == null ? null : organisation.value())
                .param(zone == null ? null : zone.code())
                .param(clock.instant().atOffset(ZoneOffset.UTC))
                .update();
        events.record(
                STREAM, clientId, new IdentityEvents.CredentialIssued(clientId, subject, owner.role(), organisation));
        return new IssuedCredential(clientId, secret, settings.tokens().issuer() + "/oauth2/token");
    }

    Optional<Holder> holderOf(String clientId) {
        return jdbc.sql("select * from api_credential where client_id = ?")
                .param(clientId.replace("\0", ""))
                .query((row, number) -> new Holder(row.getString("secret_hash"), Account.callerFrom(row, "subject")))
                .optional();
    }

    List<Credential> all() {
        return where("true");
    }

    List<Credential> of(Caller owner) {
        return owner.role() == Role.BIDDER
                ? where("organisation = ?", owner.bidder().value())
                : where("subject = ?", owner.subject());
    }

    void revoke(String clientId) {
        jdbc.sql("delete from api_credential where client_id = ?")
                .param(clientId)
                .update();
        events.record(STREAM, clientId, new IdentityEvents.CredentialRevoked(clientId));
    }

    void revokeAllOf(String subject) {
        where("subject = ?", subject).forEach(credential -> revoke(credential.clientId()));
    }

    private List<Credential> where(String condition, Object... values) {
        return jdbc.sql("select * from api_credential where " + condition + " order by ordinal")
                .params(values)
                .query((row, number) -> {
                    Caller caller = Account.callerFrom(row, "subject");
                    return new Credential(
                            row.getString("client_id"),
                            row.getString("name"),
                            caller.subject(),
                            caller.role(),
                            caller.organisation(),
                            row.getObject("created_at", OffsetDateTime.class).toInstant());
                })
                .list();
    }
}
