package stromvkg.platform.identity;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.oauth2.core.AuthorizationGrantType;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.server.authorization.OAuth2Authorization;
import org.springframework.security.oauth2.server.authorization.OAuth2AuthorizationCode;
import org.springframework.security.oauth2.server.authorization.OAuth2AuthorizationService;
import org.springframework.security.oauth2.server.authorization.OAuth2TokenType;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.ServiceSecret;

/** People's running sign-ins, encrypted in the database like the sessions that hold them. A program's token needs none. */
@Component
@WithEmbeddedProvider
class SignIns implements OAuth2AuthorizationService {
    static final Duration LIFETIME = Duration.ofHours(12);

    private final JdbcClient jdbc;
    private final SealedObjects sealed;

    SignIns(JdbcClient jdbc, ServiceSecret secret) {
        this.jdbc = jdbc;
        this.sealed = new SealedObjects(secret, "sign-in");
    }

    /** The person's sessions end when their tokens next need renewing. */
    void end(String subject) {
        jdbc.sql("delete from sign_in where subject = ?").param(subject).update();
    }

    /** Only a new sign-in makes a row, so a renewal under way cannot bring back one that has just been ended. */
    @Override
    public void save(OAuth2Authorization authorization) {
        if (authorization.getAuthorizationGrantType().equals(AuthorizationGrantType.CLIENT_CREDENTIALS)) {
            return;
        }
        int changed = jdbc.sql("update sign_in set token_digests = ?::text[], sealed = ? where id = ?")
                .params(digestsOf(authorization), sealed.seal(authorization), authorization.getId())
                .update();
        if (changed == 0 && authorization.getAccessToken() == null) {
            jdbc.sql("delete from sign_in where expires_at < now()").update();
            jdbc.sql("insert into sign_in values (?, ?, ?::text[], ?, now() + ? * interval '1 second')")
                    .params(authorization.getId(), authorization.getPrincipalName(), digestsOf(authorization))
                    .params(sealed.seal(authorization), LIFETIME.toSeconds())
                    .update();
        }
    }

    @Override
    public void remove(OAuth2Authorization authorization) {
        jdbc.sql("delete from sign_in where id = ?")
                .param(authorization.getId())
                .update();
    }

    @Override
    public @Nullable OAuth2Authorization findById(String id) {
        return find("id = ?", id).orElse(null);
    }

    @Override
    public @Nullable OAuth2Authorization findByToken(String token, @Nullable OAuth2TokenType type) {
        return find("token_digests @> array[?::text]", sealed.digest(token))
                .filter(one -> isOfType(one, token, type))
                .orElse(null);
    }

    private Optional<OAuth2Authorization> find(String condition, String value) {
        return jdbc.sql("select sealed from sign_in where expires_at > now() and " + condition + " limit 1")
                .param(value)
                .query((row, number) -> row.getBytes(1))
                .optional()
                .flatMap(sealed::open)
                .map(OAuth2Authorization.class::cast);
    }

    private String[] digestsOf(OAuth2Authorization authorization) {
        return Stream.<OAuth2Authorization.@Nullable Token<?>>of(
                        authorization.getToken(OAuth2AuthorizationCode.class),
                        authorization.getAccessToken(),
                        authorization.getRefreshToken(),
                        authorization.getToken(OidcIdToken.class))
                .filter(Objects::nonNull)
                .map(token -> sealed.digest(token.getToken().getTokenValue()))
                .toArray(String[]::new);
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
