package stromvkg.rules.prequalification;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.iban4j.BicUtil;
import org.iban4j.Iban4jException;
import org.iban4j.IbanUtil;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;

/** §§ 27 and 28: the numbers that an application names, each with its form and check digit. */
public enum Identifier {
    MASTR_UNIT("the MaStR number of a unit, such as SEE and 12 digits", text -> isMastr(text, "S[EV]E")),
    MASTR_ACTOR(
            "the MaStR number of a market actor, such as ABR and 12 digits",
            text -> isMastr(text, "(?!S[EV]E)[A-Z]{3}")),
    MARKET_LOCATION("a MaLo-ID of 11 digits", Identifier::isMarketLocation),
    METERING_LOCATION("a MeLo-ID of 33 characters", text -> text.matches("[A-Z]{2}\\d{11}[A-Z0-9]{20}")),
    EIC("an EIC of 16 characters", Identifier::isEic),
    IBAN("an IBAN", IbanUtil::isValid),
    BIC("a BIC of 8 or 11 characters", Identifier::isBic),
    NUTS_2("a NUTS 2 code, such as DE21", text -> text.matches("[A-Z]{2}[A-Z0-9]{2}")),
    NACE_GROUP("a NACE group, such as 35.1", text -> text.matches("[A-V]?\\d{2}\\.\\d")),
    COUNTRY("an ISO 3166 code, such as DE", Identifier::isCountry);

    private static final String EIC_ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-";

    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // the predicates hold no state
    private final Predicate<String> test;

    Identifier(String description, Predicate<String> test) {
        this.description = description;
        this.test = test;
    }

    /** The number as it is stored: in upper case and without spaces. A blank one is absent. */
    public static @Nullable String normalised(@Nullable String text) {
        return text == null || text.isBlank() ? null : compact(text);
    }

    public static String compact(String text) {
        return text.replaceAll("[\\s\\u00a0]", "").toUpperCase(Locale.ROOT);
    }

    public boolean accepts(String text) {
        return test.test(text);
    }

    /** The defect of a number that is given but wrong. */
    public Optional<Finding> check(@Nullable String text, String place) {
        if (text == null || accepts(text)) {
            return Optional.empty();
        }
        return Optional.of(
                Finding.of("wrong-number", "\"" + text + "\" is not " + description + ", or its check digit is wrong.")
                        .at(place)
                        .withRemedy("Look for a mistyped or swapped character."));
    }

    /** The first eleven digits and their GS1 check digit: weights 3 and 1 from the right. */
    public static String withMastrCheckDigit(String prefixAndElevenDigits) {
        return prefixAndElevenDigits + tensComplement(prefixAndElevenDigits.substring(3), 3, 1);
    }

    /** The first ten digits and their check digit. Doubled digits are not cross-summed, unlike in Luhn's scheme. */
    public static String withMarketLocationCheckDigit(String tenDigits) {
        return tenDigits + tensComplement(tenDigits, 1, 2);
    }

    private static int tensComplement(String digits, int oddWeight, int evenWeight) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? oddWeight : evenWeight);
        }
        return (10 - sum % 10) % 10;
    }

    private static boolean isMastr(String text, String prefix) {
        return text.matches(prefix + "\\d{12}") && text.equals(withMastrCheckDigit(text.substring(0, 14)));
    }

    private static boolean isMarketLocation(String text) {
        return text.matches("[1-9]\\d{10}") && text.equals(withMarketLocationCheckDigit(text.substring(0, 10)));
    }

    private static boolean isEic(String text) {
        if (!text.matches("[0-9A-Z-]{15}[0-9A-Z]")) {
            return false;
        }
        int sum = 0;
        for (int i = 0; i < 15; i++) {
            sum += EIC_ALPHABET.indexOf(text.charAt(i)) * (16 - i);
        }
        return text.charAt(15) == EIC_ALPHABET.charAt(36 - Math.floorMod(sum - 1, 37));
    }

    /** The Union writes EL and UK for two of them, and XK for Kosovo. */
    private static boolean isCountry(String text) {
        return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(text)
                || Set.of("EL", "UK", "XK").contains(text);
    }

    private static boolean isBic(String text) {
        try {
            BicUtil.validate(text);
            return true;
        } catch (Iban4jException e) {
            return false;
        }
    }
}
