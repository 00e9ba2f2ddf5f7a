package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * Anlage 6 Nr. 3.3: one plant's part in one bid, and the energy that it owes.
 *
 * @param reducedMw rMW Teilnahme
 * @param countsFrom sequences that start earlier ask nothing: they precede an obligation's completion or an indicative bid's window
 */
record Stake(
        RulebookPart book,
        Participation participation,
        Obligation.Member member,
        BigDecimal reducedMw,
        @Nullable QuarterHour countsFrom) {

    static Stake of(RulebookPart book, Participation participation, Obligation.Member member) {
        return new Stake(
                book,
                participation,
                member,
                member.reducedMw().mw(),
                participation instanceof Commitment commitment ? commitment.dutiesStart() : null);
    }

    /** Nr. 1: an indicative bid takes part with no more than it proved, and not before it did. */
    Stake limitedTo(ProvedCapacity proof) {
        BigDecimal offered = participation.reducedMw().mw();
        BigDecimal proved = proof.provedRmw().mw();
        BigDecimal counted =
                proved.compareTo(offered) < 0 ? Decimals.divide(reducedMw.multiply(proved), offered) : reducedMw;
        return new Stake(book, participation, member, counted, proof.start());
    }

    /** The parameters that Anlage 6 needs and the member lacks. */
    List<Finding> defects() {
        Plant plant = member.plant();
        List<String> lacking = new ArrayList<>();
        if (member.factor().signum() <= 0) {
            lacking.add("a reduction factor above 0");
        }
        if (!isSmallPool() && !isPositive(member.availability())) {
            lacking.add("the technical availability δ (`availability`)");
        }
        if (!isSmallPool() && plant.technology().isEnergyLimited() && !isPositive(member.efficiency())) {
            lacking.add("the round-trip efficiency η (`efficiency`)");
        }
        if (plant.technology().isEnergyLimited() && (plant.maxHours() == null || plant.maxHours() < 1)) {
            lacking.add("its maximum duration (`max_hours`)");
        }
        String round = participation instanceof Commitment commitment
                ? "round " + commitment.obligation().round()
                : "the year's last round";
        return lacking.stream()
                .map(what -> Finding.of(
                                "missing-parameter",
                                "Plant " + plant.id() + " of bid " + participation.bid()
                                        + " cannot be assessed without " + what + ".")
                        .under(book.section("parameters"))
                        .withRemedy("State it for the class "
                                + plant.technology().code() + " under `technical` of " + round + ", or for the plant."))
                .toList();
    }

    PlantId plant() {
        return member.plant().id();
    }

    /** δ. */
    BigDecimal availability() {
        return parameter(member.availability());
    }

    /** The nominal power that the reduced capacity stands for. */
    BigDecimal powerMw() {
        return Decimals.divide(reducedMw, member.factor());
    }

    BigDecimal targetMwh(List<Sequence> sequences) {
        BigDecimal hours = BigDecimal.ZERO;
        for (Sequence sequence : sequences) {
            hours = hours.add(owedHours(sequence));
        }
        return Decimals.divide(reducedMw.multiply(availability()).multiply(hours), member.factor());
    }

    /** The derivation of the {@link #targetMwh} of these sequences. */
    Derivation target(BigDecimal mwh, List<Sequence> sequences, Detail detail) {
        Derivation target = Derivation.of("target", Shown.value(mwh), "MWh")
                .under(book.section("target"))
                .by("reduced-capacity / reduction-factor × technical-availability × the hours owed in each sequence")
                .from(
                        Derivation.of("reduced-capacity", Shown.value(reducedMw), "rMW"),
                        Derivation.of("reduction-factor", member.factor(), null),
                        Derivation.of("technical-availability", availability(), null));
        return detail == Detail.PLANTS
                ? target
                : target.from(sequences.stream().map(this::sequenceTarget).toList());
    }

    private Derivation sequenceTarget(Sequence sequence) {
        Derivation target = Derivation.of("sequence-target", Shown.value(targetMwh(List.of(sequence))), "MWh")
                .about(sequence.span().start())
                .from(
                        Derivation.of("sequence-number", sequence.number(), null),
                        Derivation.of("sequence-length", sequence.span().hours(), "h"),
                        Derivation.of("hours-owed", owedHours(sequence), "h"));
        if (!member.plant().technology().isEnergyLimited()) {
            return target;
        }
        BigDecimal efficiency = parameter(member.efficiency());
        BigDecimal charge = Decimals.divide(sequence.chargedHours(maxHours(), efficiency), maxHours());
        return target.from(Derivation.of("state-of-charge", Shown.value(charge), null)
                .under(book.section("target"))
                .by("min(max(min(efficiency × earlier-rest-time, maximum-duration) − previous-length, 0)"
                        + " + efficiency × rest-time, maximum-duration) / maximum-duration")
                .from(
                        Derivation.of("maximum-duration", maxHours(), "h"),
                        Derivation.of("efficiency", efficiency, null),
                        Derivation.of("rest-time", sequence.restHours(), "h"),
                        Derivation.of("previous-length", sequence.previousHours(), "h"),
                        Derivation.of("earlier-rest-time", sequence.earlierRestHours(), "h")));
    }

    private BigDecimal owedHours(Sequence sequence) {
        if (countsFrom != null && sequence.span().start().compareTo(countsFrom) < 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal hours = sequence.span().hours();
        return member.plant().technology().isEnergyLimited()
                ? hours.min(sequence.chargedHours(maxHours(), parameter(member.efficiency())))
                : hours;
    }

    private BigDecimal maxHours() {
        return BigDecimal.valueOf(Objects.requireNonNull(member.plant().maxHours()));
    }

    private BigDecimal parameter(@Nullable BigDecimal ofTheRound) {
        return isSmallPool() ? book.figure("small-pool-parameters").decimal() : Objects.requireNonNull(ofTheRound);
    }

    private boolean isSmallPool() {
        return member.plant().technology() == Technology.SMALL_POOL;
    }

    private static boolean isPositive(@Nullable BigDecimal value) {
        return value != null && value.signum() > 0;
    }
}
