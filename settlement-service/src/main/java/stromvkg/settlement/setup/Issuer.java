package stromvkg.settlement.setup;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Address;

/**
 * A TSO as it appears on its documents.
 *
 * @param contact the desk that answers questions
 * @param vatPercent by kind of position; the law leaves VAT open, so it is 0 for a kind that is not named
 */
public record Issuer(
        String name,
        Address address,
        String vatId,
        String contact,
        String phone,
        String email,
        String iban,
        String bic,
        Map<PositionKind, BigDecimal> vatPercent) {

    private static final int MAX_TEXT = 140;
    private static final BigDecimal MAX_VAT_PERCENT = BigDecimal.valueOf(100);
    private static final Pattern TEXT = Pattern.compile("\\S[^\\p{Cntrl}]{0," + (MAX_TEXT - 1) + "}");

    public BigDecimal vatPercentOn(PositionKind kind) {
        return vatPercent.getOrDefault(kind, BigDecimal.ZERO);
    }

    /** With the account and the VAT id as machines want them, however they were spaced. */
    Issuer normalised() {
        return new Issuer(
                name.strip(),
                address,
                compact(vatId),
                contact.strip(),
                phone.strip(),
                email.strip(),
                compact(iban),
                compact(bic),
                vatPercent);
    }

    IssuerStated stated(ControlZone zone) {
        return new IssuerStated(zone, name, address, vatId, contact, phone, email, iban, bic);
    }

    List<Finding> defects() {
        List<Finding> defects = new ArrayList<>();
        new TreeMap<>(Map.of(
                        "name",
                        name,
                        "contact",
                        contact,
                        "address.street",
                        address.street(),
                        "address.postcode",
                        address.postcode(),
                        "address.city",
                        address.city()))
                .forEach((place, text) -> require(
                        TEXT.matcher(text).matches(), place, "one line of 1 to " + MAX_TEXT + " characters", defects));
        require(
                Set.of(Locale.getISOCountries()).contains(address.country()),
                "address.country",
                "a country code such as DE",
                defects);
        require(vatId.matches("DE\\d{9}"), "vatId", "a VAT id such as DE123456789", defects);
        require(phone.matches("[+(]?\\d[\\d ()/-]{3,30}\\d"), "phone", "a telephone number", defects);
        require(
                email.length() <= MAX_TEXT && email.matches("[^@\\s]+@[^@\\s]+\\.[^@\\s.]+"),
                "email",
                "an e-mail address",
                defects);
        require(
                new BankAccount("issuer", iban, null).defects().isEmpty(),
                "iban",
                "an IBAN with its right check digits",
                defects);
        require(bic.matches("[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?"), "bic", "a BIC of 8 or 11 characters", defects);
        vatPercent.forEach((kind, percent) -> require(
                percent.signum() >= 0
                        && percent.compareTo(MAX_VAT_PERCENT) < 0
                        && percent.stripTrailingZeros().scale() <= 2,
                "vatPercent." + kind.code(),
                "a rate from 0 to below 100, with at most two places",
                defects));
        return defects;
    }

    private static String compact(String text) {
        return text.replaceAll("[\\s\\p{Z}]", "").toUpperCase(Locale.ROOT);
    }

    private static void require(boolean met, String place, String expected, List<Finding> defects) {
        if (!met) {
            defects.add(
                    Finding.of("invalid-value", "Expected is " + expected + ".").at(place));
        }
    }
}
