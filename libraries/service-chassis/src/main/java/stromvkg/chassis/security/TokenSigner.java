package stromvkg.chassis.security;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.KeyUse;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;

/** The key of the embedded identity provider, and the tokens that {@link TokenCheck} accepts from it. */
public record TokenSigner(RSAKey key) {
    public static TokenSigner generate() {
        try {
            return new TokenSigner(new RSAKeyGenerator(2048)
                    .keyUse(KeyUse.SIGNATURE)
                    .keyIDFromThumbprint(true)
                    .generate());
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    public static TokenSigner parse(String privateJwk) {
        try {
            return new TokenSigner(RSAKey.parse(privateJwk));
        } catch (ParseException e) {
            throw new IllegalArgumentException("The signing key is not an RSA key in JWK form", e);
        }
    }

    public String privateJwk() {
        return key.toJSONString();
    }

    public String publicJwks() {
        return new JWKSet(key).toString(true);
    }

    public String sign(Caller caller, String issuer, String audience, Duration lifetime) {
        JWTClaimsSet.Builder claims = new JWTClaimsSet.Builder()
                .subject(caller.subject())
                .issuer(issuer)
                .audience(audience)
                .expirationTime(Date.from(Instant.now().plus(lifetime)));
        caller.claims().forEach(claims::claim);
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(), claims.build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    @Override
    public String toString() {
        return "signing key " + key.getKeyID();
    }
}
