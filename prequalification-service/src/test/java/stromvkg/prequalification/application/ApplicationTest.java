package stromvkg.prequalification.application;

import static stromvkg.prequalification.Fixtures.BIDDER;
import static stromvkg.prequalification.Fixtures.PLANT;
import static stromvkg.prequalification.Fixtures.anEvent;
import static stromvkg.prequalification.Fixtures.proved;
import static stromvkg.prequalification.Fixtures.refusal;
import static stromvkg.prequalification.Fixtures.unproved;

import java.time.LocalDate;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;
import stromvkg.prequalification.Fixtures;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.Dossier;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;

class ApplicationTest {
    private static final String ID = "application";
    private static final LocalDate APPLIED = LocalDate.of(2028, 2, 1);
    private static final Verdict GRANT = new Verdict(true, "All is there.", "Seen in the live register.", 1);
    private static final Verdict REFUSAL = new Verdict(false, "Not cured.", null, 1);
    private static final Application.Submitted SUBMITTED = new Application.Submitted(
            ID, BIDDER, ControlZone.TENNET, null, List.of(PLANT), PrequalificationKind.FULL, null, APPLIED, "user");
    private static final Application.StepTaken CURE_PERIOD = new Application.StepTaken(
            ID, new Step(Step.Kind.CURE_PERIOD, "See the letter.", APPLIED, APPLIED.plusWeeks(2), "clerk"));

    private final AggregateTestFixture<Application> fixture = Fixtures.on("2028-02-15", Application.class);

    private static Application.Decide decide(Verdict verdict, Dossier plant) {
        return new Application.Decide(
                ID,
                verdict,
                new ApplicationCheck.Application(
                        PrequalificationKind.FULL, null, APPLIED, Fixtures.bidder("Wasser AG"), true, List.of(plant)),
                "sha256",
                "clerk");
    }

    @Test
    void aGrantRecordsTheDoubtsThatItSettled() {
        fixture.given(SUBMITTED)
                .when(decide(GRANT, proved()))
                .expectEventsMatching(anEvent(
                        Application.Decided.class,
                        decided -> decided.verdict().grant()
                                && decided.assessment().doubts().size() == 1));
    }

    @Test
    void aDoubtHasToBeSettled() {
        fixture.given(SUBMITTED)
                .when(decide(new Verdict(true, "Fine.", null, 1), proved()))
                .expectException(refusal("not-in-register"));
    }

    @Test
    void nothingIsGrantedOverADefect() {
        fixture.given(SUBMITTED).when(decide(GRANT, unproved())).expectException(refusal("missing-evidence"));
    }

    @Test
    void nothingIsRefusedOnTheLastDayOfACurePeriod() {
        fixture.given(SUBMITTED, CURE_PERIOD)
                .when(decide(REFUSAL, unproved()))
                .expectException(refusal("cure-period-running"));
    }

    @Test
    void onTheDayAfterItIs() {
        Fixtures.on("2028-02-16", Application.class)
                .given(SUBMITTED, CURE_PERIOD)
                .when(decide(REFUSAL, unproved()))
                .expectEventsMatching(anEvent(
                        Application.Decided.class, decided -> !decided.verdict().grant()));
    }

    @Test
    void aDecisionOnAnOlderVersionIsRefused() {
        fixture.given(
                        SUBMITTED,
                        new Application.Changed(
                                ID, List.of(PLANT), ControlZone.TENNET, Timetable.Regard.MUST, APPLIED, false))
                .when(decide(GRANT, proved()))
                .expectException(refusal("changed-meanwhile"));
    }

    @Test
    void aWithdrawnApplicationIsNotDecided() {
        fixture.given(SUBMITTED, new Application.Withdrawn(ID, "user"))
                .when(decide(GRANT, proved()))
                .expectException(refusal("application-closed"));
    }
}
