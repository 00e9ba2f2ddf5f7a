package stromvkg.formats.bank;

import java.math.BigInteger;
import java.util.Locale;
import java.util.stream.Collectors;

/** ISO 7064 MOD 97-10, as an IBAN and a creditor reference use it: two letters, two check digits, then the rest. */
final class Mod97 {
    private Mod97() {}

    static boolean holds(String code) {
        return remainder(code.substring(4) + code.substring(0, 4)) == 1;
    }

    static String withCheckDigits(String letters, String rest) {
        return String.format(Locale.ROOT, "%s%02d%s", letters, 98 - remainder(rest + letters + "00"), rest);
    }

    private static int remainder(String text) {
        String digits = text.chars()
                .mapToObj(c -> Integer.toString(Character.digit(c, 36)))
                .collect(Collectors.joining());
        return new BigInteger(digits).mod(BigInteger.valueOf(97)).intValue();
    }
}
