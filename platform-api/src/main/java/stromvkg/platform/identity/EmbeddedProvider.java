package stromvkg.platform.identity;

import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.proc.SecurityContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.session.SessionRegistry;
import org.springframework.security.core.session.SessionRegistryImpl;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.OAuth2ErrorCodes;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.server.authorization.OAuth2TokenType;
import org.springframework.security.oauth2.server.authorization.settings.AuthorizationServerSettings;
import org.springframework.security.oauth2.server.authorization.token.JwtEncodingContext;
import org.springframework.security.oauth2.server.authorization.token.OAuth2TokenCustomizer;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.LoginUrlAuthenticationEntryPoint;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.SavedRequest;
import org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher;
import org.springframework.security.web.util.matcher.OrRequestMatcher;
import stromvkg.chassis.Settings;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.TokenSigner;

/** Spring Authorization Server on the platform's accounts. It shares the portal's session, under keys of its own. */
@Configuration(proxyBeanMethods = false)
@WithEmbeddedProvider
public class EmbeddedProvider {
    /** The page with the password form. */
    public static final String SIGN_IN = "/sign-in";

    /** The session attribute with the address of a failed attempt, for the form. */
    public static final String TYPED_EMAIL = "provider.email";

    static final String SIGNED_IN = "provider.context";

    @Bean
    @Order(1)
    SecurityFilterChain providerChain(HttpSecurity http, Accounts accounts, Throttle throttle) {
        HttpSessionSecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
        contexts.setSpringSecurityContextKey(SIGNED_IN);
        HttpSessionRequestCache requests = new HttpSessionRequestCache();
        requests.setSessionAttrName("provider.request");
        var paths = PathPatternRequestMatcher.withDefaults();
        var authorize = paths.matcher("/oauth2/authorize");
        requests.setRequestMatcher(authorize);
        return http.oauth2AuthorizationServer(server -> {
                    http.securityMatcher(new OrRequestMatcher(
                            server.getEndpointsMatcher(), paths.matcher(HttpMethod.POST, SIGN_IN)));
                    server.oidc(Customizer.withDefaults());
                })
                .securityContext(context -> context.securityContextRepository(contexts))
                .requestCache(cache -> cache.requestCache(requests))
                .authorizeHttpRequests(all -> all.anyRequest().authenticated())
                .authenticationProvider(new PasswordSignIn(accounts, throttle))
                .formLogin(form -> form.loginPage(SIGN_IN)
                        .usernameParameter("email")
                        .successHandler((request, response, person) -> {
                            SavedRequest waiting = requests.getRequest(request, response);
                            response.sendRedirect(waiting == null ? PortalClient.START : waiting.getRedirectUrl());
                        })
                        .failureHandler((request, response, failure) -> {
                            request.getSession().setAttribute(TYPED_EMAIL, request.getParameter("email"));
                            response.sendRedirect(
                                    SIGN_IN + (failure instanceof LockedException ? "?throttled" : "?failed"));
                        }))
                .logout(AbstractHttpConfigurer::disable)
                .exceptionHandling(failures -> failures.defaultAuthenticationEntryPointFor(
                                new LoginUrlAuthenticationEntryPoint(SIGN_IN), authorize)
                        .accessDeniedHandler(
                                (request, response, denied) -> response.sendRedirect(SIGN_IN + "?expired")))
                .build();
    }

    @Bean
    OAuth2TokenCustomizer<JwtEncodingContext> platformClaims(
            Accounts accounts, Credentials credentials, Settings settings) {
        return token -> {
            String principal =
                    Objects.requireNonNull(token.<Authentication>getPrincipal()).getName();
            Optional<Account> person =
                    accounts.find(principal).filter(account -> account.status() == Account.Status.ACTIVE);
            Caller caller = person.map(Account::caller)
                    .or(() -> credentials.holderOf(principal).map(Credentials.Holder::caller))
                    .orElseThrow(() -> new OAuth2AuthenticationException(OAuth2ErrorCodes.INVALID_GRANT));
            if (OAuth2TokenType.ACCESS_TOKEN.equals(token.getTokenType())) {
                token.getClaims()
                        .subject(caller.subject())
                        .audience(List.of(settings.tokens().audience()))
                        .claims(claims -> claims.putAll(caller.claims()));
            } else {
                person.map(Account::name).ifPresent(name -> token.getClaims().claim("name", name));
            }
        };
    }

    @Bean
    JWKSource<SecurityContext> signingKeys(IdentitySettings identity) {
        return new ImmutableJWKSet<>(new JWKSet(
                TokenSigner.parse(Objects.requireNonNull(identity.signingKey())).key()));
    }

    @Bean
    JwtDecoder userInfoTokens(JWKSource<SecurityContext> keys) {
        return NimbusJwtDecoder.withJwkSource(keys).build();
    }

    @Bean
    AuthorizationServerSettings providerSettings(Settings settings) {
        return AuthorizationServerSettings.builder()
                .issuer(settings.tokens().issuer())
                .build();
    }

    @Bean
    PasswordEncoder clientSecrets() {
        return new Secrets();
    }

    /** The provider would otherwise list sessions in one instance's memory, for a logout endpoint that nothing uses. */
    @Bean
    SessionRegistry noSessionList() {
        return new SessionRegistryImpl() {
            @Override
            public void registerNewSession(String sessionId, Object principal) {}
        };
    }
}
