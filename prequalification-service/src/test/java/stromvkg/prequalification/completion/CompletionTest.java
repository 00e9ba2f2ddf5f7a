package stromvkg.prequalification.completion;

import static stromvkg.prequalification.Fixtures.anEvent;
import static stromvkg.prequalification.Fixtures.proved;
import static stromvkg.prequalification.Fixtures.refusal;
import static stromvkg.prequalification.Fixtures.unproved;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.prequalification.Fixtures;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.market.BidId;
import stromvkg.rules.prequalification.CompletionCheck;
import stromvkg.rules.prequalification.Dossier;

/** An award for seven years: its deadline is 31 October 2031, and its final one 2 November 2033, after a holiday. */
class CompletionTest {
    private static final BidId BID = new BidId("G");
    private static final LocalDate DEADLINE = LocalDate.of(2031, 10, 31);
    private static final Completion.Award AWARD = new Completion.Award(
            Fixtures.award(BID, 7), LocalDate.of(2029, 10, 1), LocalDate.of(2029, 11, 1), Map.of(), null, null);
    private static final Completion.Opened OPENED = new Completion.Opened(BID, AWARD, true);
    private static final Verdict GRANT = new Verdict(true, "All is there.", "Seen in the live register.", null);

    private final AggregateTestFixture<Completion> fixture = Fixtures.on("2031-12-01", Completion.class);

    private static CompletionCheck.Application content(Dossier plant, LocalDate on) {
        return new CompletionCheck.Application(
                AWARD.obligation(),
                AWARD.bidDate(),
                Map.of(),
                AWARD.awardedOn(),
                Map.of(),
                on,
                List.of(plant),
                List.of(),
                List.of());
    }

    private static Completion.Submit submit(Dossier plant, LocalDate on) {
        return new Completion.Submit(BID, content(plant, on), "sha256", null, "user");
    }

    private static Completion.Decide decide(Verdict verdict, Dossier plant, @Nullable LocalDate securityPostedOn) {
        return new Completion.Decide(
                BID, verdict, content(plant, DEADLINE), new Security(securityPostedOn, null), "clerk");
    }

    @Test
    void whatWasCompleteByTheDeadlineGivesRightsFromTheStartOfTheTerm() {
        fixture.given(OPENED)
                .andGivenCommands(submit(proved(), DEADLINE))
                .when(decide(GRANT, proved(), DEADLINE))
                .expectEventsMatching(anEvent(
                        CompletionDecided.class,
                        decided -> decided.inTime() && LocalDate.of(2031, 11, 1).equals(decided.rightsFrom())));
    }

    @Test
    void aLateSecurityMakesItLate() {
        LocalDate late = LocalDate.of(2031, 11, 20);
        fixture.given(OPENED)
                .andGivenCommands(submit(proved(), DEADLINE))
                .when(decide(GRANT, proved(), late))
                .expectEventsMatching(anEvent(
                        CompletionDecided.class, decided -> !decided.inTime() && late.equals(decided.rightsFrom())));
    }

    @Test
    void withoutItsSecurityItIsNotAccepted() {
        fixture.given(OPENED)
                .andGivenCommands(submit(proved(), DEADLINE))
                .when(decide(GRANT, proved(), null))
                .expectException(refusal("security-missing"));
    }

    @Test
    void aRefusalNeedsACurePeriodFirst() {
        fixture.given(OPENED)
                .andGivenCommands(submit(unproved(), DEADLINE))
                .when(decide(new Verdict(false, "Nothing is there.", null, null), unproved(), DEADLINE))
                .expectException(refusal("cure-period-needed"));
    }

    @Test
    void nothingIsSubmittedAfterTheFinalDeadline() {
        fixture.given(OPENED)
                .when(submit(proved(), LocalDate.of(2033, 11, 3)))
                .expectException(refusal("final-deadline-passed"));
    }

    @Test
    void operatingEvidenceThatComesEarlyLeavesTheSecurityItsSecondDeadline() {
        Dossier running = proved();
        Dossier built = new Dossier(
                running.plant(),
                running.details(),
                running.evidence().stream()
                        .filter(item -> !item.kind().isOperating())
                        .toList(),
                null);

        fixture.given(OPENED)
                .andGivenCommands(submit(built, DEADLINE.minusDays(30)), submit(running, DEADLINE))
                .when(decide(GRANT, running, LocalDate.of(2031, 11, 20)))
                .expectEventsMatching(anEvent(CompletionDecided.class, CompletionDecided::inTime));
    }
}
