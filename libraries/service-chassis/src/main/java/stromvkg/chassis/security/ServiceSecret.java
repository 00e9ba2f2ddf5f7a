package stromvkg.chassis.security;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Settings;

/** Keys derived from the service's secret, which is not in its database: a copy of the database alone opens nothing. */
@Component
public class ServiceSecret {
    private static final int MIN_LENGTH = 32;
    private static final int NONCE_BYTES = 12;
    private static final int TAG_BITS = 128;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** Looking a cipher up costs more than sealing a bid with it. */
    private static final ThreadLocal<Cipher> CIPHER = ThreadLocal.withInitial(ServiceSecret::newCipher);

    private final byte[] secret;

    @Autowired
    ServiceSecret(Settings settings) {
        this(settings.secret());
    }

    public ServiceSecret(String secret) {
        if (secret.length() < MIN_LENGTH) {
            throw new IllegalStateException("Set stromvkg.secret to at least " + MIN_LENGTH + " random characters");
        }
        this.secret = secret.getBytes(StandardCharsets.UTF_8);
    }

    /** 32 bytes that are the same for the same purpose and tell nothing of any other. */
    public byte[] derive(String purpose) {
        return hmac(secret, purpose.getBytes(StandardCharsets.UTF_8));
    }

    /** A digest that cannot be tested against guesses, as a plain hash of a bid could. */
    public byte[] fingerprint(String purpose, byte[] content) {
        return hmac(derive(purpose), content);
    }

    /** Encrypts with AES-256-GCM. */
    public byte[] seal(String purpose, byte[] plain) {
        byte[] nonce = new byte[NONCE_BYTES];
        RANDOM.nextBytes(nonce);
        byte[] sealed = crypt(Cipher.ENCRYPT_MODE, purpose, nonce, plain);
        return ByteBuffer.allocate(NONCE_BYTES + sealed.length)
                .put(nonce)
                .put(sealed)
                .array();
    }

    public byte[] open(String purpose, byte[] sealed) {
        return crypt(
                Cipher.DECRYPT_MODE,
                purpose,
                Arrays.copyOf(sealed, NONCE_BYTES),
                Arrays.copyOfRange(sealed, NONCE_BYTES, sealed.length));
    }

    private byte[] crypt(int mode, String purpose, byte[] nonce, byte[] input) {
        try {
            Cipher cipher = CIPHER.get();
            cipher.init(mode, new SecretKeySpec(derive(purpose), "AES"), new GCMParameterSpec(TAG_BITS, nonce));
            return cipher.doFinal(input);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("The service's secret does not open this " + purpose, e);
        }
    }

    private static Cipher newCipher() {
        try {
            return Cipher.getInstance("AES/GCM/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static byte[] hmac(byte[] key, byte[] content) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(content);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
