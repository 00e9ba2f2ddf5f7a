package stromvkg.platform.identity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The {@code stromvkg.identity.*} properties.
 *
 * @param signingKey a private JWK; where it is set, the embedded provider is in use
 * @param firstAdministratorSecret sets up one administrator, once
 * @param clientId the portal's client at an external provider
 * @param scopes what the portal asks an external provider for
 */
@ConfigurationProperties("stromvkg.identity")
public record IdentitySettings(
        @Nullable String signingKey,
        @Nullable String firstAdministratorSecret,
        @Nullable String clientId,
        @Nullable String clientSecret,
        @DefaultValue({"openid", "profile"}) List<String> scopes) {
    public boolean isEmbedded() {
        return signingKey != null;
    }

    public boolean offersSignIn() {
        return isEmbedded() || clientId != null;
    }

    @Override
    public String toString() {
        return isEmbedded() ? "embedded provider" : "external provider";
    }
}
