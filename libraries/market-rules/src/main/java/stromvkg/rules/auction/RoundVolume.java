package stromvkg.rules.auction;

import java.util.Optional;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 4(3) and (4), § 5(2): the volume of a round, after what earlier long-duration rounds left or overshot. */
public record RoundVolume(ReducedMw rmw, Derivation derivation) {

    /** The volume of the round that follows this history; a round that cannot follow it is refused. */
    public static RoundVolume of(RoundTerms terms, History history) {
        RulebookPart law = terms.law();
        int earlier = history.ofKind(RoundKind.LONG_DURATION).size();
        int regular = law.figure("long-duration-bid-dates").list().size();
        ReducedMw base = terms.round().volumeRmw();
        if (terms.kind() == RoundKind.LONG_DURATION) {
            checkPlace(terms, earlier, regular);
        }
        if (base == null) {
            return third(law, history);
        }
        if (terms.kind() == RoundKind.LONG_DURATION && earlier > 0) {
            return second(law, base, history);
        }
        if (terms.kind() == RoundKind.GENERATION
                && earlier >= regular
                && history.ofKind(RoundKind.GENERATION).isEmpty()) {
            Derivation left = leftOver(history);
            ReducedMw rest = leftOverRmw(history);
            if (rest.signum() > 0 && !callsForThirdRound(law, rest)) {
                return volume(
                        base.plus(rest),
                        law.section("generation-round-volume"),
                        "base-volume + left-over",
                        Derivation.of("base-volume", base),
                        left,
                        law.figure("third-round-threshold").derivation());
            }
        }
        return volume(base, law.section("round-volume"), "base-volume", Derivation.of("base-volume", base));
    }

    /** § 4(3) sentence 2: the volume of a third long-duration round, where the first two call for one. */
    public static Optional<ReducedMw> dueForThirdRound(Rulebook rulebook, History history) {
        RulebookPart law = rulebook.part(RoundTerms.PART);
        ReducedMw rest = leftOverRmw(history);
        boolean due = history.ofKind(RoundKind.LONG_DURATION).size()
                        == law.figure("long-duration-bid-dates").list().size()
                && callsForThirdRound(law, rest);
        return due ? Optional.of(rest) : Optional.empty();
    }

    private static RoundVolume second(RulebookPart law, ReducedMw base, History history) {
        Figure overshootCarries = law.figure("overshoot-carries-over");
        ReducedMw carried = overshootCarries.flag()
                ? leftOverRmw(history)
                : leftOverRmw(history).max(ReducedMw.ZERO);
        return volume(
                base.plus(carried).max(ReducedMw.ZERO),
                law.section("second-round-volume"),
                overshootCarries.flag() ? "max(base-volume + left-over, 0)" : "base-volume + max(left-over, 0)",
                Derivation.of("base-volume", base),
                leftOver(history));
    }

    private static RoundVolume third(RulebookPart law, History history) {
        ReducedMw rest = leftOverRmw(history);
        boolean due = callsForThirdRound(law, rest);
        return volume(
                due ? rest : ReducedMw.ZERO,
                law.section("third-round-volume"),
                due ? "left-over" : "0, since too little is left for a third round",
                leftOver(history));
    }

    private static boolean callsForThirdRound(RulebookPart law, ReducedMw rest) {
        return rest.signum() > 0
                && law.find("third-round-threshold")
                        .map(least -> rest.mw().compareTo(least.decimal()) >= 0)
                        .orElse(true);
    }

    /** What a third round leaves is carried nowhere, so only rounds with a base volume count. */
    private static ReducedMw leftOverRmw(History history) {
        return history.longDurationBaseVolume().minus(awardedInRegularRounds(history));
    }

    private static ReducedMw awardedInRegularRounds(History history) {
        return history.longDuration(round -> round.baseVolume() == null ? ReducedMw.ZERO : round.awarded());
    }

    private static Derivation leftOver(History history) {
        return Derivation.of("left-over", leftOverRmw(history))
                .by("earlier-base-volumes − earlier-awards")
                .from(
                        Derivation.of("earlier-base-volumes", history.longDurationBaseVolume()),
                        Derivation.of("earlier-awards", awardedInRegularRounds(history)));
    }

    private static void checkPlace(RoundTerms terms, int earlier, int regular) {
        boolean hasBase = terms.round().volumeRmw() != null;
        if (earlier > regular) {
            throw misplaced(terms, "There are at most three long-duration rounds.", "Remove this one.");
        }
        if (earlier < regular && !hasBase) {
            throw misplaced(
                    terms,
                    "Only a third long-duration round goes without a volume, and this is number " + (earlier + 1) + ".",
                    "State its volume, or add the rounds before it.");
        }
        if (earlier == regular && hasBase) {
            throw misplaced(
                    terms,
                    "The volume of a third long-duration round is what the first two left.",
                    "Leave its volume out.");
        }
    }

    private static Refusal misplaced(RoundTerms terms, String cause, String remedy) {
        return Refusal.invalid(Finding.of("invalid-round", cause)
                .under(terms.law().section("third-round-volume"))
                .at("round " + terms.round().id())
                .withRemedy(remedy));
    }

    private static RoundVolume volume(ReducedMw rmw, String section, String formula, Derivation... inputs) {
        return new RoundVolume(
                rmw, Derivation.of("volume", rmw).under(section).by(formula).from(inputs));
    }
}
