package stromvkg.formats.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;

/** An account and its owner. Spaces and letter case in the IBAN and the BIC do not matter. */
public record BankAccount(
        String name, String iban, @Nullable String bic) {
    private static final int MAX_NAME = 200;

    public BankAccount {
        iban = compact(iban);
        bic = bic == null || bic.isBlank() ? null : compact(bic);
    }

    /** A made-up German account with right check digits, at a bank code that no bank has. */
    public static BankAccount sample(String name, int number) {
        return new BankAccount(name, Mod97.withCheckDigits("DE", String.format(Locale.ROOT, "%018d", number)), null);
    }

    /** Why no payment can go to or from this account. */
    public List<Finding> defects() {
        List<Finding> defects = new ArrayList<>();
        if (name.isBlank() || name.length() > MAX_NAME) {
            defects.add(Finding.of("bad-name", "The account's owner needs a name of 1 to " + MAX_NAME + " characters.")
                    .at("name"));
        }
        if (!IbanUtil.isValid(iban)) {
            defects.add(Finding.of("bad-iban", Faults.quote(iban) + " is no IBAN, or its check digits do not fit.")
                    .at("iban"));
        }
        if (bic != null && !bic.matches("[0-9A-Z]{4}[A-Z]{2}[0-9A-Z]{2}([0-9A-Z]{3})?")) {
            defects.add(Finding.of("bad-bic", Faults.quote(bic) + " is no BIC of 8 or 11 characters.")
                    .at("bic"));
        }
        return defects;
    }

    static String compact(String code) {
        return code.replaceAll("[\\s\\p{Z}]", "").toUpperCase(Locale.ROOT);
    }
}
