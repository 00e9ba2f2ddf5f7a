package stromvkg.platform.identity;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Administrators manage all accounts, and a bidder's managers those of their organisation. Other staff manage none. */
@RestController
@WithEmbeddedProvider
class AccountController {
    record NewUser(String email, String name, @Nullable Boolean manager) {}

    private final Accounts accounts;

    AccountController(Accounts accounts) {
        this.accounts = accounts;
    }

    @Operation(summary = "The accounts: all for an administrator, the organisation's for a bidder")
    @GetMapping({"/api/v1/operations/accounts", "/api/v1/users"})
    Page<Account> list(Caller caller, Paging paging) {
        return accounts.page(caller.organisation(), paging);
    }

    @Operation(summary = "One account")
    @GetMapping({"/api/v1/operations/accounts/{id}", "/api/v1/users/{id}"})
    Account get(Caller caller, @PathVariable String id) {
        return accounts.find(id)
                .filter(account ->
                        caller.role() == Role.ADMINISTRATOR || caller.bidder().equals(account.organisation()))
                .orElseThrow(() -> Refusal.notFound("account", id));
    }

    @Operation(summary = "Open an account and get its invitation. An organisation's first user is its manager")
    @PostMapping("/api/v1/operations/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    Accounts.Invitation open(Caller caller, @RequestBody NewAccount person) {
        accounts.requireAuthority(caller);
        return accounts.invite(accounts.open(person));
    }

    @Operation(summary = "Invite a user to the organisation")
    @PostMapping("/api/v1/users")
    @ResponseStatus(HttpStatus.CREATED)
    Accounts.Invitation invite(Caller caller, @RequestBody NewUser user) {
        return open(
                caller,
                new NewAccount(
                        user.email(),
                        user.name(),
                        Role.BIDDER,
                        caller.bidder(),
                        null,
                        Boolean.TRUE.equals(user.manager())));
    }

    @Operation(summary = "End an account's password and sessions, and get a new invitation")
    @PostMapping({"/api/v1/operations/accounts/{id}/invitation", "/api/v1/users/{id}/invitation"})
    Accounts.Invitation inviteAgain(Caller caller, @PathVariable String id) {
        return accounts.invite(changeable(caller, id));
    }

    @Operation(summary = "Close an account for good, and erase its name and address")
    @DeleteMapping({"/api/v1/operations/accounts/{id}", "/api/v1/users/{id}"})
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void close(Caller caller, @PathVariable String id) {
        accounts.close(changeable(caller, id));
    }

    private String changeable(Caller caller, String id) {
        Account account = get(caller, id);
        accounts.requireAuthority(caller);
        if (account.status() == Account.Status.CLOSED) {
            throw Refusal.conflict(Finding.of("account-closed", "The account is closed."));
        }
        if (id.equals(caller.subject())) {
            throw Refusal.conflict(Finding.of(
                    "own-account",
                    "Nobody closes or resets their own account, so that someone is left to manage the others."));
        }
        return id;
    }
}
