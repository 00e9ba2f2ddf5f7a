package stromvkg.platform.identity;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrationRepository;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import stromvkg.chassis.Settings;
import stromvkg.chassis.security.ServiceSecret;

/** The portal as an OIDC client. An external provider is asked for its endpoints at the first sign-in, not at start-up. */
@Component
public class PortalClient implements ClientRegistrationRepository {
    static final String NAME = "platform";

    /** Where a sign-in begins. */
    public static final String START = "/oauth2/authorization/" + NAME;

    static final String CALLBACK = "/login/oauth2/code/" + NAME;

    private final SingletonSupplier<ClientRegistration> registration;
    private final boolean configured;

    PortalClient(IdentitySettings identity, Settings settings, ServiceSecret secret) {
        String issuer = settings.tokens().issuer();
        configured = identity.offersSignIn();
        registration = SingletonSupplier.of(
                () -> (identity.isEmbedded() ? embedded(issuer, secret) : external(issuer, identity))
                        .registrationId(NAME)
                        .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                        .redirectUri("{baseUrl}" + CALLBACK)
                        .userNameAttributeName("sub")
                        .clientSettings(ClientRegistration.ClientSettings.builder()
                                .requireProofKey(true)
                                .build())
                        .build());
    }

    @Override
    public @Nullable ClientRegistration findByRegistrationId(String id) {
        return configured && NAME.equals(id) ? registration.obtain() : null;
    }

    private static ClientRegistration.Builder embedded(String issuer, ServiceSecret secret) {
        return ClientRegistration.withRegistrationId(NAME)
                .clientId(ProviderClients.PORTAL)
                .clientSecret(ProviderClients.portalSecret(secret))
                .scope("openid")
                .issuerUri(issuer)
                .authorizationUri("/oauth2/authorize")
                .tokenUri(issuer + "/oauth2/token")
                .jwkSetUri(issuer + "/oauth2/jwks");
    }

    private static ClientRegistration.Builder external(String issuer, IdentitySettings identity) {
        return ClientRegistrations.fromIssuerLocation(issuer)
                .clientId(Objects.requireNonNull(identity.clientId()))
                .clientSecret(Objects.requireNonNullElse(identity.clientSecret(), ""))
                .scope(identity.scopes());
    }
}
