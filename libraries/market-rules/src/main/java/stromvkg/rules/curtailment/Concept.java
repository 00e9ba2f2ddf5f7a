package stromvkg.rules.curtailment;

import stromvkg.rules.common.Finding;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** The rulebook of § 13k EnWG, which is the same under every rulebook of the capacity market. */
public final class Concept {
    private static final RulebookPart PART = RulebookPart.of("enwg-13k", "curtailment");

    private Concept() {}

    public static Figure figure(String name) {
        return PART.figure(name);
    }

    /** Where the rule or figure of this name stands. */
    public static String section(String name) {
        return PART.section(name);
    }

    /** A defect under the rule or figure of this name. */
    public static Finding finding(String code, String rule, String message) {
        return Finding.of(code, message).under(section(rule));
    }
}
