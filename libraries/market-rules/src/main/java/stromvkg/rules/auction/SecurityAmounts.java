package stromvkg.rules.auction;

import java.util.List;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 42 to 44: how much each security is. Each is rounded once, to the cent. */
public final class SecurityAmounts {
    private final RulebookPart law;
    private final Figure bidShare;
    private final Figure realisationMultiples;

    public SecurityAmounts(Rulebook rulebook) {
        this.law = rulebook.part(RoundTerms.PART);
        this.bidShare = law.figure("bid-security-share");
        this.realisationMultiples = law.figure("realisation-multiple");
    }

    /** § 42: a share of the term's maximum value, so that it tells nothing of the bid value. */
    public Money bid(Money maximumValue, ReducedMw reducedMw) {
        return maximumValue.times(bidShare.times(reducedMw.mw()));
    }

    /** § 43: the whole non-realisation penalty of § 64(2); 0 for a term of one year. */
    public Money realisation(Obligation obligation) {
        return obligation
                .bidValue()
                .times(realisationMultiples
                        .row(obligation.termYears())
                        .times(obligation.reducedMw().mw()));
    }

    /** § 44(1): one year's remuneration. */
    public Money performance(Obligation obligation) {
        return obligation.annualRemuneration();
    }

    public Derivation bidDerivation(Money maximumValue, ReducedMw reducedMw) {
        return Derivation.of("bid-security", bid(maximumValue, reducedMw))
                .under(bidShare.section())
                .by("bid-security-share × maximum-value × reduced-capacity")
                .from(
                        bidShare.derivation(),
                        Derivation.of("maximum-value", maximumValue, "EUR/rMW/a")
                                .under(law.section("maximum-values")),
                        Derivation.of("reduced-capacity", reducedMw));
    }

    public Derivation realisationDerivation(Obligation obligation) {
        Figure multiple = realisationMultiples.row(obligation.termYears());
        return Derivation.of("realisation-security", realisation(obligation))
                .under(multiple.section())
                .by("realisation-multiple × bid-value × reduced-capacity")
                .from(Derivation.of("realisation-multiple", multiple.decimal(), multiple.unit())
                        .under(multiple.section()))
                .from(valueAndSize(obligation));
    }

    public Derivation performanceDerivation(Obligation obligation) {
        return Derivation.of("performance-security", performance(obligation))
                .under(law.section("performance-security"))
                .by("bid-value × reduced-capacity")
                .from(valueAndSize(obligation));
    }

    private static List<Derivation> valueAndSize(Obligation obligation) {
        return List.of(
                Derivation.of("bid-value", obligation.bidValue(), "EUR/rMW/a"),
                Derivation.of("reduced-capacity", obligation.reducedMw()));
    }
}
