package stromvkg.platform.identity;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The accounts of the embedded provider. Invitations expire by the real time, also where the market's clock moves. */
@Component
@WithEmbeddedProvider
class Accounts {
    /** @param code shown this once; with it the person chooses a password */
    record Invitation(String account, String code, Instant expiresAt) {}

    private static final String STREAM = "account";
    private static final Duration INVITATION_LIFETIME = Duration.ofDays(7);

    private final JdbcClient jdbc;
    private final EventLog events;
    private final Credentials credentials;
    private final SignIns signIns;

    Accounts(JdbcClient jdbc, EventLog events, Credentials credentials, SignIns signIns) {
        this.jdbc = jdbc;
        this.events = events;
        this.credentials = credentials;
        this.signIns = signIns;
    }

    Optional<Account> find(String id) {
        return one("id = ?", id);
    }

    Optional<Account> withEmail(String email) {
        return one("email = ?", NewAccount.normalised(email).replace("\0", ""));
    }

    Optional<Account> invitedWith(String code) {
        return one("invitation_hash = ? and invitation_expires > now()", Sha256.of(code.strip()));
    }

    Optional<String> passwordHash(String id) {
        return jdbc.sql("select password_hash from account where id = ? and password_hash is not null")
                .param(id)
                .query((row, number) -> row.getString(1))
                .optional();
    }

    /** All accounts, or those of one organisation. */
    Page<Account> page(@Nullable BidderId organisation, Paging paging) {
        return paging.of(jdbc.sql("""
                select * from account where (:organisation = '' or organisation = :organisation)
                and strpos(lower(concat_ws(' ', id, email, name, role, organisation, zone)), lower(:search)) > 0
                order by closed, ordinal""")
                .param("organisation", organisation == null ? "" : organisation.value())
                .param("search", paging.search())
                .query((row, number) -> Account.from(row))
                .list());
    }

    String open(NewAccount person) {
        Refusal.ifAny(person.defects());
        if (withEmail(person.email()).isPresent()) {
            throw Refusal.conflict(Finding.of("email-taken", "There is already an account with this address.")
                    .at("email"));
        }
        String id = "user-" + UUID.randomUUID();
        BidderId organisation = person.organisation();
        ControlZone zone = person.zone();
        boolean manager = organisation != null
                && Objects.requireNonNullElseGet(person.manager(), () -> !hasManager(organisation));
        jdbc.sql(
                        "insert into account (id, role, organisation, zone, manager, email, name) values (?, ?, ?::text, ?::text, ?, ?, ?)")
                .params(id, person.role().code())
                .param(organisation == null ? null : organisation.value())
                .param(zone == null ? null : zone.code())
                .params(manager, person.email(), person.name())
                .update();
        events.record(STREAM, id, new IdentityEvents.AccountOpened(id, person.role(), organisation, zone, manager));
        return id;
    }

    /** Ends the account's password, sessions and personal credentials, and any earlier invitation. */
    Invitation invite(String id) {
        Invitation invitation = new Invitation(
                id, Secrets.generate(), Instant.now().plus(INVITATION_LIFETIME).truncatedTo(ChronoUnit.SECONDS));
        jdbc.sql("update account set password_hash = null, invitation_hash = ?, invitation_expires = ? where id = ?")
                .params(Sha256.of(invitation.code()), invitation.expiresAt().atOffset(ZoneOffset.UTC), id)
                .update();
        events.record(STREAM, id, new IdentityEvents.AccountInvited(id));
        endAccess(id);
        return invitation;
    }

    void setPassword(String id, String password) {
        jdbc.sql("update account set password_hash = ?, invitation_hash = null, invitation_expires = null where id = ?")
                .params(Passwords.hash(password), id)
                .update();
        events.record(STREAM, id, new IdentityEvents.PasswordSet(id));
        signIns.end(id);
    }

    /** Erases the person's name and address. The id stays, because events name it. */
    void close(String id) {
        jdbc.sql("""
                update account set closed = true, email = null, name = null, password_hash = null, invitation_hash = null
                where id = ?""").param(id).update();
        events.record(STREAM, id, new IdentityEvents.AccountClosed(id));
        endAccess(id);
    }

    /**
     * Refuses whoever may not hand out access: a bidder's program or ordinary user, and anyone whose account has ended
     * while a token still runs. Only a simulated platform signs for subjects that have no account.
     */
    void requireAuthority(Caller caller) {
        boolean entitled = !Credentials.isProgram(caller)
                && find(caller.subject())
                        .map(account -> account.status() == Account.Status.ACTIVE
                                && (account.role() != Role.BIDDER || account.manager()))
                        .orElse(true);
        if (!entitled) {
            throw Refusal.forbidden(
                    Finding.of("no-manager", "Only a person who manages the organisation's access may do this."));
        }
    }

    private void endAccess(String id) {
        credentials.revokeAllOf(id);
        signIns.end(id);
    }

    private boolean hasManager(BidderId organisation) {
        return one("organisation = ? and manager and not closed", organisation.value())
                .isPresent();
    }

    private Optional<Account> one(String condition, String value) {
        return jdbc.sql("select * from account where " + condition + " limit 1")
                .param(value)
                .query((row, number) -> Account.from(row))
                .optional();
    }
}
