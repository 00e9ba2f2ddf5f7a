package stromvkg.platform.identity;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.oauth2.client.OAuth2AuthorizeRequest;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClient;
import org.springframework.security.oauth2.client.OAuth2AuthorizedClientProviderBuilder;
import org.springframework.security.oauth2.client.web.DefaultOAuth2AuthorizedClientManager;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.core.OAuth2AuthorizationException;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.preauth.PreAuthenticatedAuthenticationToken;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.TokenCheck;
import stromvkg.chassis.security.Unauthenticated;

/** The user behind a browser's session. The token stays on the server, and is renewed when it nears its end. */
@Component
public class Sessions {
    /** Someone who is signed in. */
    public record SignedIn(Caller caller, String name, String token) {
        @Override
        public String toString() {
            return caller.toString();
        }
    }

    /** Such as the page to return to, and a form that came after its session had ended. */
    private static final String PORTAL_ATTRIBUTES = "portal.";

    private final DefaultOAuth2AuthorizedClientManager clients;
    private final TokenCheck tokens;

    Sessions(PortalClient client, TokenCheck tokens) {
        this.tokens = tokens;
        clients = new DefaultOAuth2AuthorizedClientManager(client, new HttpSessionOAuth2AuthorizedClientRepository());
        clients.setAuthorizedClientProvider(
                OAuth2AuthorizedClientProviderBuilder.builder().refreshToken().build());
    }

    /** Empty for a visitor who has not signed in, or whose sign-in has ended. */
    public Optional<SignedIn> of(HttpServletRequest request, HttpServletResponse response) {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        try {
            if (user instanceof PreAuthenticatedAuthenticationToken simulated) {
                return Optional.of(signedIn(simulated.getName(), String.valueOf(simulated.getCredentials())));
            }
            if (user != null && user.getPrincipal() instanceof OidcUser person) {
                OAuth2AuthorizedClient client =
                        clients.authorize(OAuth2AuthorizeRequest.withClientRegistrationId(PortalClient.NAME)
                                .principal(user)
                                .attribute(HttpServletRequest.class.getName(), request)
                                .attribute(HttpServletResponse.class.getName(), response)
                                .build());
                return Optional.ofNullable(client)
                        .map(renewed -> signedIn(
                                Objects.requireNonNullElse(person.getFullName(), person.getName()),
                                renewed.getAccessToken().getTokenValue()));
            }
            return Optional.empty();
        } catch (OAuth2AuthorizationException | Unauthenticated ended) {
            return Optional.empty();
        }
    }

    /** Starts a new session on a token that a simulated platform has issued. */
    public void startSimulated(String name, String token, HttpServletRequest request, HttpServletResponse response) {
        HttpSession before = request.getSession();
        Map<String, Object> kept = Collections.list(before.getAttributeNames()).stream()
                .filter(key -> key.startsWith(PORTAL_ATTRIBUTES) && before.getAttribute(key) != null)
                .collect(Collectors.toMap(key -> key, before::getAttribute));
        before.invalidate();
        kept.forEach(request.getSession()::setAttribute);
        SecurityContext context =
                new SecurityContextImpl(new PreAuthenticatedAuthenticationToken(name, token, List.of()));
        new HttpSessionSecurityContextRepository().saveContext(context, request, response);
    }

    private SignedIn signedIn(String name, String token) {
        return new SignedIn(tokens.callerOf("Bearer " + token), name, token);
    }
}
