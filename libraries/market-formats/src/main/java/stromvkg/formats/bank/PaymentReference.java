package stromvkg.formats.bank;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.Sha256;

/** A creditor reference of ISO 11649: {@code RF}, two check digits and 16 letters or digits. */
public record PaymentReference(String value) implements Id {
    private static final int LENGTH = 16;
    /** Crockford's alphabet, which leaves out the letters that look like digits. */
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final Pattern SHAPE = Pattern.compile("RF\\d\\d[0-9A-Z]{" + LENGTH + "}");

    public PaymentReference {
        if (!SHAPE.matcher(value).matches() || !Mod97.holds(value)) {
            throw new IllegalArgumentException(
                    "a payment reference is RF, two check digits that fit, and 16 letters or digits");
        }
    }

    /** The reference for whatever these texts name together; always the same for the same texts. */
    public static PaymentReference of(String... key) {
        BigInteger hash = new BigInteger(Sha256.of(String.join("\n", key)), 16);
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < LENGTH; i++) {
            body.append(ALPHABET.charAt(hash.shiftRight(5 * i).intValue() & 31));
        }
        return new PaymentReference(Mod97.withCheckDigits("RF", body.toString()));
    }

    /** The references with fitting check digits in a payer's text, however they are spaced, broken or capitalised. */
    public static List<PaymentReference> findIn(String text) {
        String letters = text.toUpperCase(Locale.ROOT)
                .replaceAll("[^0-9A-Z]", "")
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1');
        Set<PaymentReference> found = new LinkedHashSet<>();
        Matcher match = SHAPE.matcher(letters);
        for (int from = 0; match.find(from); from = match.start() + 1) {
            if (Mod97.holds(match.group())) {
                found.add(new PaymentReference(match.group()));
            }
        }
        return List.copyOf(found);
    }

    /** In groups of four, for people. */
    public String spaced() {
        return value.replaceAll("(.{4})(?=.)", "$1 ");
    }

    @Override
    public String toString() {
        return value;
    }
}
