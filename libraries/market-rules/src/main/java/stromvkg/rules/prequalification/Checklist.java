package stromvkg.rules.prequalification;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.RulebookPart;

/** Collects findings, each under the section that the market's rulebook gives it. */
final class Checklist {
    static final String PART = "prequalification";

    private final RulebookPart book;
    private final boolean mayDefer;
    private final List<Finding> defects = new ArrayList<>();
    private final List<Finding> deferrable = new ArrayList<>();
    private final List<Finding> doubts = new ArrayList<>();
    private final List<Derivation> figures = new ArrayList<>();

    private Checklist(Market market, boolean mayDefer) {
        this.book = market.part(PART);
        this.mayDefer = mayDefer;
    }

    static Checklist of(Market market) {
        return new Checklist(market, false);
    }

    static Checklist ofCompletion(Market market) {
        return new Checklist(market, true);
    }

    static boolean given(@Nullable Object value) {
        return value != null && !(value instanceof String text && text.isBlank());
    }

    void detail(@Nullable Object value, String place, String rule) {
        if (!given(value)) {
            defect(rule, Finding.of("missing-detail", "This detail is missing.").at(place));
        }
    }

    void declared(List<Declaration> made, Declaration needed, String place, String rule) {
        if (!made.contains(needed)) {
            defect(
                    rule,
                    Finding.of("missing-declaration", "The declaration " + needed.code() + " is missing.")
                            .at(place + "/" + needed.code()));
        }
    }

    /** Asks for a document, and says whether there is a real one whose figures can be checked. */
    boolean evidence(Dossier dossier, Evidence.Kind kind, String rule) {
        if (!dossier.has(kind)) {
            Finding missing = Finding.of("missing-evidence", "The evidence " + kind.code() + " is missing.")
                    .at(dossier.place("evidence/" + kind.code()))
                    .withRemedy("Upload it for the plant.");
            if (kind.isOperating()) {
                operating(rule, missing);
            } else {
                defect(rule, missing);
            }
        }
        return dossier.has(kind) && !dossier.takesAsGiven(kind);
    }

    void defect(String rule, Finding finding) {
        defects.add(finding.under(book.section(rule)));
    }

    void operating(String rule, Finding finding) {
        (mayDefer ? deferrable : defects).add(finding.under(book.section(rule)));
    }

    void doubt(String rule, Finding finding) {
        doubts.add(finding.under(book.section(rule)));
    }

    void figure(Derivation derivation) {
        figures.add(derivation);
    }

    Assessment assessment() {
        return new Assessment(distinct(defects), distinct(deferrable), distinct(doubts), List.copyOf(figures));
    }

    private static List<Finding> distinct(List<Finding> findings) {
        return findings.stream().distinct().toList();
    }
}
