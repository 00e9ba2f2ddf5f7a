package stromvkg.rules.securities;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * § 45(2) Nr. 1 and (3): what the deed of a guarantee (Bürgschaft) says.
 *
 * @param number the guarantor's own number of the deed
 * @param country where the guarantor is licensed, as an ISO 3166 code
 * @param expiresOn its last day; absent if it has no limit
 * @param clauses those of the required clauses that the deed contains
 */
public record Guarantee(
        String number,
        String guarantor,
        Licence licence,
        String country,
        Money amount,
        @Nullable LocalDate expiresOn,
        Set<Clause> clauses) {

    /** What the guarantor is licensed as. */
    public enum Licence implements Coded {
        CREDIT_INSTITUTION,
        CREDIT_INSURER,
        OTHER
    }

    /** What every deed must be or say. */
    public enum Clause implements Coded {
        IRREVOCABLE("guarantee-form", "is not irrevocable"),
        UNCONDITIONAL("guarantee-form", "is not unconditional"),
        DIRECTLY_LIABLE("guarantee-form", "does not make the guarantor directly liable (selbstschuldnerisch)"),
        ON_FIRST_DEMAND("guarantee-form", "is not payable on first demand"),
        IN_GERMAN("guarantee-waivers", "is not in German"),
        WAIVES_PRIOR_ACTION("guarantee-waivers", "does not waive the defence of prior action (§ 771 BGB)"),
        WAIVES_SET_OFF_AND_AVOIDANCE(
                "guarantee-waivers", "does not waive the defences of set-off and avoidance (§ 770 BGB)");

        private final String rule;
        private final String lack;

        Clause(String rule, String lack) {
            this.rule = rule;
            this.lack = lack;
        }

        Finding missing(RulebookPart book) {
            return Finding.of("clause-missing", "The guarantee " + lack + ".")
                    .under(book.section(rule))
                    .at("clauses")
                    .withRemedy("It needs the clause " + code() + ".");
        }
    }

    public Guarantee {
        clauses = Collections.unmodifiableSet(new TreeSet<>(clauses));
    }

    /** Whether this is the guarantor of that name, however it is spaced, punctuated or capitalised. */
    public boolean isFrom(String name) {
        return letters(guarantor).equals(letters(name));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
