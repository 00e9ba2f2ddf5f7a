package stromvkg.formats.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.rules.common.Refusal;

/** Some portals name the transformers' factor for information, and some for use, so the file must say which. */
final class TransformerFactor {
    /** Not 1.000, which may be a thousand. */
    private static final Pattern ONE = Pattern.compile("1([.,](0{1,2}|0{4,}))?|(\\d+)[/:]\\3");

    private TransformerFactor() {}

    /** What a column's values are to be multiplied by, from what is said of it and of its whole table. */
    static BigDecimal of(Evidence own, Evidence common, String place, Notes notes) {
        Optional<Claim<Boolean>> included = own.with(common).sole(Evidence.SCALED, place);
        List<Claim<String>> stated = own.orElse(common).about(Evidence.FACTOR);
        included.ifPresent(notes::took);
        stated.forEach(notes::took);
        List<Claim<String>> factors = stated.stream()
                .filter(claim -> !ONE.matcher(claim.value()).matches())
                .toList();
        if (included.map(Claim::value).orElse(stated.isEmpty()) || (factors.isEmpty() && !stated.isEmpty())) {
            return BigDecimal.ONE;
        } else if (factors.isEmpty()) {
            throw unclear(
                    place,
                    "The values lack the transformer factor, as "
                            + included.orElseThrow().source() + " says, and the file does not give it.");
        }
        Claim<String> factor = factors.get(0);
        if (included.isEmpty()) {
            throw unclear(
                    place,
                    "The file gives a transformer factor, " + factor.source()
                            + ", but does not say whether the values include it.");
        }
        for (Claim<String> other : factors) {
            if (!other.value().equals(factor.value())) {
                throw Evidence.contradiction(factor, other, place);
            }
        }
        notes.assume("The values are multiplied by the factor " + factor.value() + ".");
        String where = notes.file() + ", " + factor.source().where();
        String[] ratio = factor.value().split("[/:]", 2);
        BigDecimal primary = positive(ratio[0], where);
        return ratio.length == 1 ? primary : primary.divide(positive(ratio[1], where), MathContext.DECIMAL64);
    }

    private static BigDecimal positive(String text, String place) {
        try {
            BigDecimal number = Numbers.parse(text, held -> Optional.empty());
            if (number.signum() <= 0) {
                throw unclear(place, "The transformer factor is not above 0.");
            }
            return number;
        } catch (BadValue e) {
            throw Refusal.invalid(BadValue.finding(e, place));
        }
    }

    private static Refusal unclear(String place, String message) {
        return Faults.refusal(
                "unclear-factor",
                place,
                message,
                "Write \"Factor: 200 (included)\" or \"Factor: 200 (not included)\" above the table, with the right factor.");
    }
}
