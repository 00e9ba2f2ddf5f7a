package stromvkg.platform.identity;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Refusal;

/** API credentials, which the token endpoint takes with the grant {@code client_credentials}. */
@RestController
@WithEmbeddedProvider
class CredentialController {
    record NewCredential(String name) {}

    private final Accounts accounts;
    private final Credentials credentials;

    CredentialController(Accounts accounts, Credentials credentials) {
        this.accounts = accounts;
        this.credentials = credentials;
    }

    @Operation(summary = "The API credentials of a bidder's organisation, or a staff member's own")
    @GetMapping("/api/v1/me/credentials")
    Page<Credentials.Credential> own(Caller caller, Paging paging) {
        return page(credentials.of(caller), paging);
    }

    @Operation(summary = "Get an API credential. A staff member's acts under their own subject")
    @PostMapping("/api/v1/me/credentials")
    @ResponseStatus(HttpStatus.CREATED)
    Credentials.IssuedCredential issue(Caller caller, @RequestBody NewCredential request) {
        accounts.requireAuthority(caller);
        return credentials.issue(caller, request.name());
    }

    @Operation(summary = "Revoke an API credential")
    @DeleteMapping("/api/v1/me/credentials/{clientId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeOwn(Caller caller, @PathVariable String clientId) {
        revoke(caller, credentials.of(caller), clientId);
    }

    @Operation(summary = "All API credentials")
    @GetMapping("/api/v1/operations/credentials")
    Page<Credentials.Credential> all(Paging paging) {
        return page(credentials.all(), paging);
    }

    @Operation(summary = "Revoke anyone's API credential")
    @DeleteMapping("/api/v1/operations/credentials/{clientId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeAny(Caller caller, @PathVariable String clientId) {
        revoke(caller, credentials.all(), clientId);
    }

    private void revoke(Caller caller, List<Credentials.Credential> visible, String clientId) {
        if (visible.stream().noneMatch(credential -> credential.clientId().equals(clientId))) {
            throw Refusal.notFound("credential", clientId);
        }
        accounts.requireAuthority(caller);
        credentials.revoke(clientId);
    }

    private static Page<Credentials.Credential> page(List<Credentials.Credential> all, Paging paging) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(all.stream()
                .filter(one -> String.join(
                                " ",
                                one.clientId(),
                                one.name(),
                                one.subject(),
                                Objects.toString(one.organisation(), ""))
                        .toLowerCase(Locale.ROOT)
                        .contains(search))
                .toList());
    }
}
