package stromvkg.platform.identity;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.server.authorization.OAuth2Authorization;
import org.springframework.security.oauth2.server.authorization.OAuth2AuthorizationCode;
import org.springframework.security.oauth2.server.authorization.OAuth2AuthorizationService;
import org.springframework.security.oauth2.server.authorization.OAuth2TokenType;
import org.springframework.stereotype.Component;

/** People's running sign-ins. They live in memory like the sessions that hold them; a program's token needs none. */
@Component
@WithEmbeddedProvider
class SignIns implements OAuth2AuthorizationService {
    static final Duration LIFETIME = Duration.ofHours(12);

    private final Cache<String, OAuth2Authorization> byId =
            Caffeine.newBuilder().expireAfterWrite(LIFETIME).maximumSize(20_000).build();

    /** The person's sessions end when their tokens next need renewing. */
    void end(String subject) {
        byId.asMap().values().removeIf(one -> one.getPrincipalName().equals(subject));
    }

    @Override
    public void save(OAuth2Authorization authorization) {
        if (!authorization.getAuthorizationGrantType().equals(AuthorizationGrantType.CLIENT_CREDENTIALS)) {
            byId.put(authorization.getId(), authorization);
        }
    }

    @Override
    public void remove(OAuth2Authorization authorization) {
        byId.invalidate(authorization.getId());
    }

    @Override
    public @Nullable OAuth2Authorization findById(String id) {
        return byId.getIfPresent(id);
    }

    @Override
    public @Nullable OAuth2Authorization findByToken(String token, @Nullable OAuth2TokenType type) {
        return byId.asMap().values().stream()
                .filter(one -> isOfType(one, token, type))
                .findAny()
                .orElse(null);
    }

    private static boolean isOfType(OAuth2Authorization authorization, String value, @Nullable OAuth2TokenType type) {
        OAuth2Authorization.Token<?> token = authorization.getToken(value);
        return token != null
                && (type == null
                        || Objects.equals(
                                token,
                                switch (type.getValue()) {
                                    case "code" -> authorization.getToken(OAuth2AuthorizationCode.class);
                                    case "access_token" -> authorization.getAccessToken();
                                    case "refresh_token" -> authorization.getRefreshToken();
                                    default -> authorization.getToken(OidcIdToken.class);
                                }));
    }
}
