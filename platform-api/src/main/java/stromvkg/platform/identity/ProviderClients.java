package stromvkg.platform.identity;

import java.time.Duration;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClient;
import org.springframework.security.oauth2.server.authorization.client.RegisteredClientRepository;
import org.springframework.security.oauth2.server.authorization.settings.TokenSettings;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import stromvkg.chassis.security.ServiceSecret;
import stromvkg.rules.common.Sha256;

/** The embedded provider's clients: the portal, and each API credential. */
@Component
@WithEmbeddedProvider
class ProviderClients implements RegisteredClientRepository {
    static final String PORTAL = "portal";

    /** Also how long access outlasts a closed account or a revoked credential. */
    private static final TokenSettings LIFETIMES = TokenSettings.builder()
            .accessTokenTimeToLive(Duration.ofMinutes(5))
            .refreshTokenTimeToLive(SignIns.LIFETIME)
            .build();

    private final Credentials credentials;
    private final String portalSecretHash;

    ProviderClients(Credentials credentials, ServiceSecret secret) {
        this.credentials = credentials;
        portalSecretHash = Sha256.of(portalSecret(secret));
    }

    static String portalSecret(ServiceSecret secret) {
        return HexFormat.of().formatHex(secret.derive("portal client"));
    }

    @Override
    public void save(RegisteredClient client) {
        throw new UnsupportedOperationException("Clients are made as API credentials");
    }

    @Override
    public @Nullable RegisteredClient findById(String id) {
        return findByClientId(id);
    }

    @Override
    public @Nullable RegisteredClient findByClientId(String clientId) {
        if (!clientId.equals(PORTAL)) {
            return credentials
                    .holderOf(clientId)
                    .map(holder -> client(clientId, holder.secretHash())
                            .authorizationGrantType(AuthorizationGrantType.CLIENT_CREDENTIALS)
                            .build())
                    .orElse(null);
        }
        // Provider and portal are one server, so the way back is to whichever of its names the browser used.
        return client(PORTAL, portalSecretHash)
                .authorizationGrantType(AuthorizationGrantType.AUTHORIZATION_CODE)
                .authorizationGrantType(AuthorizationGrantType.REFRESH_TOKEN)
                .redirectUri(ServletUriComponentsBuilder.fromCurrentContextPath()
                        .path(PortalClient.CALLBACK)
                        .toUriString())
                .scope("openid")
                .build();
    }

    private static RegisteredClient.Builder client(String id, String secretHash) {
        return RegisteredClient.withId(id)
                .clientId(id)
                .clientSecret(secretHash)
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                .clientAuthenticationMethod(ClientAuthenticationMethod.CLIENT_SECRET_POST)
                .tokenSettings(LIFETIMES);
    }
}
