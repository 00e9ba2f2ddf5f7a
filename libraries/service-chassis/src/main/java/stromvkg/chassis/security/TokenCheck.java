package stromvkg.chassis.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Settings;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Turns a bearer token into its caller, after checking signature, issuer, audience and expiry by the real time. */
@Component
public class TokenCheck {
    private static final String BEARER = "Bearer ";

    private record Checked(Caller caller, Instant expiresAt) {}

    private final NimbusJwtDecoder decoder;
    private final Cache<String, Checked> checked = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    TokenCheck(Settings settings) throws ParseException {
        Settings.Tokens tokens = settings.tokens();
        if (tokens.jwks() != null) {
            decoder = NimbusJwtDecoder.withJwkSource(new ImmutableJWKSet<>(JWKSet.parse(tokens.jwks())))
                    .build();
        } else if (tokens.jwksUri() != null) {
            decoder = NimbusJwtDecoder.withJwkSetUri(tokens.jwksUri()).build();
        } else {
            throw new IllegalStateException("Set stromvkg.tokens.issuer and stromvkg.tokens.jwks-uri");
        }
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(
                new JwtIssuerValidator(tokens.issuer()), new JwtAudienceValidator(tokens.audience())));
    }

    public Caller callerOf(@Nullable String authorization) {
        if (authorization == null || !authorization.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            throw new Unauthenticated("This route needs the header Authorization: Bearer <token>.");
        }
        Checked token = checked.get(authorization.substring(BEARER.length()).strip(), this::check);
        if (token.expiresAt().isBefore(Instant.now())) {
            throw new Unauthenticated("The token has expired.");
        }
        return token.caller();
    }

    private Checked check(String token) {
        try {
            Jwt jwt = decoder.decode(token);
            Instant expiresAt = jwt.getExpiresAt();
            if (expiresAt == null) {
                throw new IllegalArgumentException("it never expires");
            }
            return new Checked(caller(jwt), expiresAt);
        } catch (BadJwtException | IllegalArgumentException e) {
            throw new Unauthenticated("The token is not accepted: " + e.getMessage());
        }
    }

    private static Caller caller(Jwt jwt) {
        List<String> claimed = Objects.requireNonNullElse(jwt.getClaimAsStringList("roles"), List.of());
        List<Role> roles = Arrays.stream(Role.values())
                .filter(role -> claimed.contains(role.code()))
                .toList();
        if (roles.size() != 1) {
            throw new IllegalArgumentException("its claim \"roles\" must name exactly one of the platform's roles");
        }
        Role role = roles.get(0);
        return new Caller(
                claim(jwt, "sub"),
                role,
                role == Role.BIDDER ? new BidderId(claim(jwt, "org")) : null,
                role == Role.TSO ? Coded.parse(ControlZone.class, claim(jwt, "zone")) : null);
    }

    private static String claim(Jwt jwt, String name) {
        String value = jwt.getClaimAsString(name);
        if (value == null) {
            throw new IllegalArgumentException("it has no claim \"" + name + "\"");
        }
        return value;
    }
}
