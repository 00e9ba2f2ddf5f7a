package stromvkg.prequalification.review;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.rulebook.Figure;

/** The steps of an examination so far. */
public record Review(List<Step> steps) {
    public static final Review NONE = new Review(List.of());
    private static final int MAX_STEPS = 200;

    public Review plus(Step step) {
        return new Review(Stream.concat(steps.stream(), Stream.of(step)).toList());
    }

    /** The cure period that the bidder has not answered, running or not. */
    public Optional<Step> unansweredCure() {
        return last(Step.Kind.CURE_PERIOD, Step.Kind.RESPONSE).filter(step -> step.kind() == Step.Kind.CURE_PERIOD);
    }

    public boolean isCureRunning(LocalDate today) {
        return unansweredCure()
                .map(Step::until)
                .filter(until -> !until.isBefore(today))
                .isPresent();
    }

    /** §§ 33(2) and 63(1): the days by which cure periods put off the decision. */
    public long cureDays() {
        return steps.stream()
                .filter(step -> step.kind() == Step.Kind.CURE_PERIOD)
                .mapToLong(step -> ChronoUnit.DAYS.between(step.on(), Objects.requireNonNull(step.until())))
                .sum();
    }

    /** Refuses a step that does not fit. */
    public void checkNext(Step step) {
        if (steps.size() >= MAX_STEPS) {
            throw Refusal.tooLarge(Finding.of("too-many-steps", "An examination has at most " + MAX_STEPS + " steps."));
        }
        if (step.kind() == Step.Kind.CURE_PERIOD) {
            refuseWhileCureRuns(step.on());
        }
    }

    public void refuseWhileCureRuns(LocalDate today) {
        if (isCureRunning(today)) {
            throw Refusal.conflict(Finding.of(
                    "cure-period-running",
                    "The bidder may still cure its application until "
                            + unansweredCure().orElseThrow().until() + "."));
        }
    }

    /** Refuses a grant that the checks or a refused inspection bar. */
    public void checkGrant(Market market, Assessment assessment, Verdict verdict) {
        List<Finding> bars = new ArrayList<>(assessment.allDefects());
        Figure rule = market.part("prequalification").figure("refused-inspection-bars");
        if (rule.flag()
                && last(Step.Kind.INSPECTION_REFUSED, Step.Kind.INSPECTION_DONE)
                        .filter(step -> step.kind() == Step.Kind.INSPECTION_REFUSED)
                        .isPresent()) {
            bars.add(Finding.of("inspection-refused", "The bidder has refused an inspection.")
                    .under(rule.section()));
        }
        if (verdict.doubtsSettledBy() == null || verdict.doubtsSettledBy().isBlank()) {
            assessment
                    .doubts()
                    .forEach(doubt ->
                            bars.add(doubt.withRemedy("Have it cured, or say in doubtsSettledBy how it was settled.")));
        }
        if (!bars.isEmpty()) {
            throw new Refusal(Refusal.Kind.CONFLICT, bars);
        }
    }

    private Optional<Step> last(Step.Kind one, Step.Kind other) {
        return steps.stream()
                .filter(step -> step.kind() == one || step.kind() == other)
                .reduce((earlier, later) -> later);
    }
}
