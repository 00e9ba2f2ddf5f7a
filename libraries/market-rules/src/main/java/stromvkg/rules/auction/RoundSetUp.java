package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 4 to 6, 13, 23 and 39: what a round must state, and what it may not change. */
final class RoundSetUp {
    private final Rulebook rulebook;
    private final RulebookPart law;
    private final Round round;
    private final List<Finding> defects = new ArrayList<>();

    private RoundSetUp(Rulebook rulebook, Round round) {
        this.rulebook = rulebook;
        this.law = rulebook.part(RoundTerms.PART);
        this.round = round;
    }

    static List<Finding> defects(Rulebook rulebook, Round round) {
        RoundSetUp setUp = new RoundSetUp(rulebook, round);
        setUp.checkVolumes();
        setUp.checkMaximumValues();
        setUp.checkFactors();
        return setUp.defects;
    }

    static List<Finding> factorDefects(Rulebook rulebook, Round round) {
        RoundSetUp setUp = new RoundSetUp(rulebook, round);
        setUp.checkFactors();
        return setUp.defects;
    }

    private void checkVolumes() {
        if (round.volumeRmw() == null && round.kind() != RoundKind.LONG_DURATION) {
            defect("volumeRmw", "round-volume", "The round has no volume.", "State its volume in rMW.");
        }
        notNegative("volumeRmw", round.volumeRmw());
        notNegative("loadAllowanceRmw", round.loadAllowanceRmw());
        round.entryCapacityRmw().forEach((country, capacity) -> notNegative("entryCapacityRmw." + country, capacity));
    }

    private void notNegative(String field, @Nullable ReducedMw capacity) {
        if (capacity != null && capacity.signum() < 0) {
            defect(field, "round-volume", capacity + " rMW is below zero.", "State 0 or more.");
        }
    }

    private void checkMaximumValues() {
        if (round.kind() != RoundKind.CAPACITY) {
            if (!round.maxPrice().isEmpty() && !round.maxPrice().equals(RoundTerms.statutoryMaximum(rulebook))) {
                defect(
                        "maxPrice",
                        "maximum-bid-value",
                        "The law fixes the maximum value of this kind of round.",
                        "Leave it out.");
            }
            return;
        }
        List<Integer> terms = law.figure("capacity-terms").list().stream()
                .map(Figure::integer)
                .toList();
        if (round.maxPrice().isEmpty()) {
            defect(
                    "maxPrice",
                    "maximum-values",
                    "The round has no maximum values.",
                    "State one for each of the terms " + terms + ".");
        }
        round.maxPrice().forEach((term, maximum) -> {
            if (!terms.contains(term)) {
                defect(
                        "maxPrice." + term,
                        "capacity-terms",
                        "There is no term of " + term + " years.",
                        "Use " + terms + ".");
            } else if (maximum.signum() <= 0) {
                defect(
                        "maxPrice." + term,
                        "maximum-values",
                        "The maximum value is " + maximum + ".",
                        "State one above 0.");
            }
        });
    }

    private void checkFactors() {
        if (round.kind() == RoundKind.LONG_DURATION) {
            if (!round.classes().isEmpty() && !round.classes().equals(RoundTerms.longDurationClasses(rulebook))) {
                defect(
                        "factors",
                        "long-duration-classes",
                        "The law fixes the factors of a long-duration round.",
                        "Leave them out.");
            }
            return;
        }
        if (round.classes().isEmpty()) {
            defect("factors", "factors", "The round has no reduction factors.", "State them by technology class.");
        }
        round.classes().forEach((technology, parameters) -> {
            String factors = "factors." + technology.code();
            share(factors, parameters.factor());
            share("technical." + technology.code() + ".availability", parameters.availability());
            share("technical." + technology.code() + ".efficiency", parameters.efficiency());
            parameters.factorByHours().forEach((hours, factor) -> share(factors + "." + hours, factor));
            if (parameters.factorByHours().keySet().stream().anyMatch(hours -> hours < 1)) {
                defect(factors, "factors", "A duration is under one hour.", "State whole hours from 1 on.");
            }
            if (!technology.isEnergyLimited() && !parameters.factorByHours().isEmpty()) {
                defect(
                        factors,
                        "factors",
                        "Only an energy-limited class has factors by duration.",
                        "State one factor.");
            }
        });
    }

    private void share(String field, @Nullable BigDecimal value) {
        if (value != null && (value.signum() <= 0 || value.compareTo(BigDecimal.ONE) > 0)) {
            defect(
                    field,
                    "factors",
                    Decimals.plain(value) + " is not a share.",
                    "State a number above 0 and at most 1.");
        }
    }

    private void defect(String field, String rule, String cause, String remedy) {
        defects.add(Finding.of("invalid-round", cause)
                .under(law.section(rule))
                .at("round " + round.id() + ", " + field)
                .withRemedy(remedy));
    }
}
