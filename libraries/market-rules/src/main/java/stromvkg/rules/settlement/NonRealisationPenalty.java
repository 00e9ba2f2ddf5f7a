package stromvkg.rules.settlement;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 64: the penalty for completing late or never. Its whole amount is that of the realisation security (§ 43). */
public final class NonRealisationPenalty {
    private static final String NAME = "non-realisation-penalty";

    private final RulebookPart part;
    private final NavigableMap<Integer, Figure> shareUpToMonths = new TreeMap<>();

    NonRealisationPenalty(RulebookPart part) {
        this.part = part;
        part.figure("non-realisation-steps")
                .table()
                .forEach((months, share) -> shareUpToMonths.put(Integer.valueOf(months), share));
    }

    /** § 64(1) Nr. 1 and (2): the completion was refused, or never came. */
    public Explained whole(Money wholeAmount) {
        return new Explained(
                wholeAmount,
                () -> Derivation.of(NAME, wholeAmount)
                        .under(part.section("non-realisation-whole"))
                        .by("the whole amount")
                        .from(Derivation.of("realisation-security", wholeAmount)));
    }

    /**
     * § 64(3): the share for a delay, and 0 without one.
     *
     * @param deadline the last day of § 61(2) that applied
     * @param metOn the day on which the requirements were met; while they are not, today gives what is owed so far
     */
    public Explained forDelay(Money wholeAmount, LocalDate deadline, LocalDate metOn) {
        Optional<Figure> step = shareUpToMonths.entrySet().stream()
                .filter(entry -> !metOn.isAfter(deadline.plusMonths(entry.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
        boolean late = metOn.isAfter(deadline);
        Money amount = late
                ? step.map(share -> Money.rounded(share.times(wholeAmount.euros())))
                        .orElse(wholeAmount)
                : Money.ZERO;
        return new Explained(
                amount,
                () -> Derivation.of(NAME, amount)
                        .under(part.section("non-realisation-steps"))
                        .by("realisation security × step")
                        .decidedBy(SettlementReading.PENALTY_STEP_INCLUDES_LAST_DAY)
                        .from(
                                Derivation.of("realisation-security", wholeAmount),
                                Derivation.of(
                                        "step", late ? step.map(Figure::text).orElse("1") : "0", null),
                                Derivation.of("deadline", deadline, null),
                                Derivation.of("requirements-met-on", metOn, null)));
    }

    /** The first day of each step, in order; from the last of them on, the whole amount is owed. */
    public List<LocalDate> stepStarts(LocalDate deadline) {
        return Stream.concat(Stream.of(0), shareUpToMonths.keySet().stream())
                .map(months -> deadline.plusMonths(months).plusDays(1))
                .toList();
    }
}
