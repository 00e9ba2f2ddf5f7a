package stromvkg.platform.identity;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.web.Calculation;
import stromvkg.chassis.web.CorrelationFilter;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;

/**
 * Where a person chooses a password. The two public routes are for those who have no token yet: a secret that works
 * once stands in for token and idempotency key, so they pass the chassis as calculations and open their own write.
 */
@RestController
@WithEmbeddedProvider
class PasswordController {
    /** @param needsAdministrator whether the configured secret is still unused */
    record SetUpState(boolean needsAdministrator) {}

    /** @param credentialName asks for an API credential at once, for those who work without a browser */
    record FirstAdministrator(
            String secret,
            String email,
            String name,
            String password,
            @Nullable String credentialName) {}

    /** @param credentialName asks for an API credential at once, for those who work without a browser */
    record Activation(
            String code, String password, @Nullable String credentialName) {}

    record Activated(String account, Credentials.@Nullable IssuedCredential credential) {}

    record PasswordChange(String currentPassword, String newPassword) {}

    private static final int MIN_SECRET_LENGTH = 16;

    private final Accounts accounts;
    private final Credentials credentials;
    private final Throttle throttle;
    private final Writes writes;
    private final JdbcClient jdbc;
    private final @Nullable String setUpSecret;

    PasswordController(
            Accounts accounts,
            Credentials credentials,
            Throttle throttle,
            Writes writes,
            JdbcClient jdbc,
            IdentitySettings settings) {
        this.accounts = accounts;
        this.credentials = credentials;
        this.throttle = throttle;
        this.writes = writes;
        this.jdbc = jdbc;
        String secret = settings.firstAdministratorSecret();
        if (secret != null && secret.strip().length() < MIN_SECRET_LENGTH) {
            throw new IllegalStateException("Set stromvkg.identity.first-administrator-secret to at least "
                    + MIN_SECRET_LENGTH + " random characters");
        }
        setUpSecret = secret == null ? null : Sha256.of(secret.strip());
    }

    @Operation(summary = "Whether the platform waits for its first administrator")
    @GetMapping("/api/v1/public/identity/set-up")
    SetUpState state() {
        return new SetUpState(setUpSecret != null
                && jdbc.sql("select count(*) from used_set_up_secret where fingerprint = ?")
                                .param(setUpSecret)
                                .query(Long.class)
                                .single()
                        == 0);
    }

    @Operation(summary = "Set up the first administrator with the operator's secret, which works once")
    @Calculation
    @PostMapping("/api/v1/public/identity/set-up")
    Activated setUp(@RequestBody FirstAdministrator first, HttpServletRequest request) {
        if (setUpSecret == null || !Secrets.same(Sha256.of(first.secret().strip()), setUpSecret)) {
            throw Refusal.forbidden(Finding.of("wrong-set-up-secret", "This is not the platform's set-up secret.")
                    .at("secret"));
        }
        NewAccount person = new NewAccount(first.email(), first.name(), Role.ADMINISTRATOR, null, null, null);
        Refusal.ifAny(Stream.concat(person.defects().stream(), Passwords.check(first.password(), "password").stream())
                .toList());
        return writes.alone(new Origin("system:set-up", CorrelationFilter.idOf(request)), () -> {
            if (!state().needsAdministrator()) {
                throw Refusal.conflict(Finding.of("already-set-up", "The set-up secret has been used.")
                        .at("secret"));
            }
            jdbc.sql("insert into used_set_up_secret values (?)")
                    .param(setUpSecret)
                    .update();
            // A new secret is also how the only administrator replaces a lost password.
            String id = accounts.withEmail(person.email())
                    .filter(known -> known.role() == Role.ADMINISTRATOR)
                    .map(Account::id)
                    .orElseGet(() -> accounts.open(person));
            return activate(Caller.staff(id, Role.ADMINISTRATOR), first.password(), first.credentialName());
        });
    }

    @Operation(summary = "Accept an invitation by choosing a password")
    @Calculation
    @PostMapping("/api/v1/public/identity/activations")
    Activated accept(@RequestBody Activation activation, HttpServletRequest request) {
        Origin origin = new Origin(invited(activation).id(), CorrelationFilter.idOf(request));
        Refusal.ifAny(Passwords.check(activation.password(), "password"));
        return writes.alone(
                origin,
                () -> activate(invited(activation).caller(), activation.password(), activation.credentialName()));
    }

    @Operation(summary = "Change one's own password, which ends all of one's sessions")
    @PutMapping("/api/v1/me/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void change(Caller caller, @RequestBody PasswordChange change) {
        String id = caller.subject();
        Refusal.ifAny(Passwords.check(change.newPassword(), "newPassword"));
        if (!throttle.admits(id, id)) {
            throw new ResponseStatusException(
                    HttpStatus.TOO_MANY_REQUESTS, "Too many wrong passwords. Wait 15 minutes.");
        }
        if (accounts.passwordHash(id)
                .filter(hash -> Passwords.ENCODER.matches(change.currentPassword(), hash))
                .isEmpty()) {
            throw Refusal.invalid(Finding.of("wrong-password", "This is not the present password.")
                    .at("currentPassword"));
        }
        throttle.succeeded(id, id);
        accounts.setPassword(id, change.newPassword());
    }

    private Account invited(Activation activation) {
        return accounts.invitedWith(activation.code())
                .orElseThrow(() ->
                        Refusal.invalid(Finding.of("unknown-invitation", "The invitation is unknown, used or expired.")
                                .at("code")
                                .withRemedy("Ask for a new one.")));
    }

    private Activated activate(Caller person, String password, @Nullable String credentialName) {
        accounts.setPassword(person.subject(), password);
        if (credentialName == null) {
            return new Activated(person.subject(), null);
        }
        Refusal.ifAny(NewAccount.checkName(credentialName, "credentialName"));
        accounts.requireAuthority(person);
        return new Activated(person.subject(), credentials.issue(person, credentialName));
    }
}
