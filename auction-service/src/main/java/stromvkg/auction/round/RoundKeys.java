package stromvkg.auction.round;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.JWSSigner;
import com.nimbusds.jose.Payload;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.text.ParseException;
import java.util.Base64;
import java.util.HexFormat;
import org.springframework.stereotype.Component;
import stromvkg.chassis.security.ServiceSecret;
import stromvkg.formats.json.Json;
import stromvkg.rules.market.RoundId;

/**
 * Guarantee 6: what a round keeps secret is encrypted under keys of its own, derived from the service's secret. Each
 * text is tied to its subject, so that it cannot be moved to another bid or round.
 */
@Component
public class RoundKeys {
    private static final int RANDOM_BYTES = 32;
    private static final int CACHED_SIGNERS = 16;
    private static final String LOT_SEED = "lot-seed";
    private static final String SIGNING_KEY = "signing-key";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final ServiceSecret secret;
    private final Cache<String, JWSSigner> signers =
            Caffeine.newBuilder().maximumSize(CACHED_SIGNERS).build();

    record SigningKey(String publicJwk, String sealed) {}

    public RoundKeys(ServiceSecret secret) {
        this.secret = secret;
    }

    public static String randomHex() {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public byte[] seal(RoundId round, String subject, byte[] plain) {
        return secret.seal(purpose(round, subject), plain);
    }

    public byte[] open(RoundId round, String subject, byte[] sealed) {
        return secret.open(purpose(round, subject), sealed);
    }

    public String sealText(RoundId round, String subject, String text) {
        return Base64.getEncoder().encodeToString(seal(round, subject, text.getBytes(StandardCharsets.UTF_8)));
    }

    public String openText(RoundId round, String subject, String sealed) {
        return new String(open(round, subject, Base64.getDecoder().decode(sealed)), StandardCharsets.UTF_8);
    }

    /** A digest that cannot be tested against guesses. */
    public String fingerprint(RoundId round, byte[] content) {
        return HexFormat.of().formatHex(secret.fingerprint(purpose(round, "fingerprint"), content));
    }

    /** The seed of the lot, which stays sealed as long as the bids do. */
    public String lotSeed(RoundState round) {
        if (!round.status().hasReached(RoundStatus.OPENED)) {
            throw new IllegalStateException("The seed of round " + round.id() + " is sealed");
        }
        return openText(round.id(), LOT_SEED, round.announced().sealedLotSeed());
    }

    /** The statement as a compact JWS (ES256), which the key in the round's notice checks. */
    public String sign(RoundState round, Object statement) {
        JWSObject signed = new JWSObject(
                new JWSHeader.Builder(JWSAlgorithm.ES256)
                        .keyID(round.id().value())
                        .build(),
                new Payload(Json.write(statement)));
        try {
            signed.sign(signers.get(round.announced().sealedSigningKey(), key -> signer(round.id(), key)));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return signed.serialize();
    }

    String sealLotSeed(RoundId round, String seed) {
        return sealText(round, LOT_SEED, seed);
    }

    SigningKey newSigningKey(RoundId round) {
        try {
            ECKey key = new ECKeyGenerator(Curve.P_256).keyID(round.value()).generate();
            return new SigningKey(key.toPublicJWK().toJSONString(), sealText(round, SIGNING_KEY, key.toJSONString()));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private JWSSigner signer(RoundId round, String sealed) {
        try {
            return new ReceiptSigner(ECKey.parse(openText(round, SIGNING_KEY, sealed)));
        } catch (ParseException e) {
            throw new IllegalStateException(e);
        }
    }

    /** No id holds a slash, so no two subjects share a purpose. */
    private static String purpose(RoundId round, String subject) {
        return "round/" + round + "/" + subject;
    }
}
