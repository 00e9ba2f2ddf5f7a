package stromvkg.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.prequalification.Applicant.GRANT;
import static stromvkg.prequalification.Applicant.PDF;
import static stromvkg.prequalification.Applicant.plant;
import static stromvkg.prequalification.Applicant.profile;
import static stromvkg.prequalification.Applicant.register;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.messaging.Publication;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.CompletionInquired;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.CompletionStated;
import stromvkg.events.prequalification.SecurityInquired;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.testkit.ServiceUnderTest;

/**
 * A completion meets transfers, the § 44 security and the calendar. Each award is for 7 years and 4 rMW of a plant of
 * 8 MW that has the award's name, at 50,000 €/rMW/a. Its final deadline is 2 November 2033, after All Saints' Day.
 */
abstract class SuccessionStories extends Stories {
    private static final String IN_TIME = "in time, rights 2031-11-01";
    private static final String OPEN = "open";

    SuccessionStories(ServiceUnderTest service) {
        super(service);
    }

    @Test
    void aReplacementFromALaterYearLeavesTheYearsBeforeToTheAwardedPlant() {
        Applicant holder = awarded("N17");
        secure(holder, "N17", 4, "2029-11-20");
        replace("N17", 2035, form(holder, "N17", "other", 4));
        assertThat(decision("N17")).isEqualTo(OPEN);

        on("2031-10-31");
        complete(holder, "N17");

        assertThat(decision("N17")).isEqualTo(IN_TIME);
    }

    @Test
    void aPlantThatIsNeverBuiltIsRefusedAlthoughItsReplacementIsApproved() {
        Applicant holder = awarded("N2");
        secure(holder, "N2", 4, "2029-11-20");
        replace("N2", 2035, form(holder, "N2", "other", 4));

        on("2033-11-20");

        assertThat(decision("N2")).isEqualTo("refused on 2033-11-03");
    }

    @Test
    void aReplacementCompletesOnTheDayOnWhichItTakesEffect() {
        Applicant holder = awarded("N3");
        secure(holder, "N3", 4, "2029-11-20");
        replace("N3", 2032, form(holder, "N3", "other", 4));
        on("2032-10-31");
        assertThat(decision("N3")).isEqualTo(OPEN);

        on("2032-11-09");

        assertThat(decision("N3")).isEqualTo("late, rights 2032-11-01");
    }

    @Test
    void papersThatCameBeforeAReplacementStillGiveTheirYears() {
        Applicant holder = awarded("N4");
        secure(holder, "N4", 4, "2029-11-20");
        replace("N4", 2032, form(holder, "N4", "other", 4));
        on("2032-10-20");
        submit(holder, "N4").ok();

        on("2032-11-15");
        holder.decide("/completions/N4", GRANT).ok();

        assertThat(decision("N4")).isEqualTo("late, rights 2032-10-20");
    }

    @Test
    void afterAPartialReplacementTheRestProvesWhatIsLeftOnItsPlant() {
        Applicant holder = awarded("N5");
        replace("N5", 2031, form(holder, "N5", "N5", 3), form(holder, "N5~1", "N5", 1));
        replace("N5", 2031, form(holder, "N5", "N5", 2), form(holder, "N5~2", "other", 1));
        on("2031-10-01");
        holder.api().put("/api/v1/plants/N5", plant().put("installedMw", 6)).ok();

        assertThat(submit(holder, "N5").json().at("/assessment/defects")).isEmpty();
        holder.api().put("/api/v1/plants/N5", plant().put("installedMw", 5)).ok();
        assertThat(submit(holder, "N5").json().at("/assessment/defects/0/code").asString())
                .as("the part that was sold stays on the plant")
                .isEqualTo("below-nominal-capacity");
    }

    @Test
    void aFullReplacementGivesNoRightsWithoutTheSecurity() {
        Applicant holder = awarded("N6");
        replace("N6", 2031, form(holder, "N6", "other", 4));
        assertThat(decision("N6")).isEqualTo(OPEN);
        assertThat(submit(holder, "N6").codes()).containsExactly("plants-replaced");

        on("2031-12-01");
        secure(holder, "N6", 4, "2031-11-28");

        assertThat(decision("N6")).isEqualTo("late, rights 2031-11-28");
    }

    @Test
    void aPartHasNoRightsWithoutItsOwnSecurity() {
        Applicant holder = awarded("N7");
        Applicant buyer = register(service, "Buyer of N7");
        replace("N7", 2031, form(holder, "N7", "N7", 3), form(buyer, "N7~1", "N7", 1));
        secure(holder, "N7", 3, "2031-10-01");
        on("2031-10-31");
        complete(holder, "N7");
        assertThat(List.of(decision("N7"), decision("N7~1"))).containsExactly(IN_TIME, OPEN);

        on("2032-01-12");
        secure(buyer, "N7~1", 1, "2032-01-09");

        assertThat(decision("N7~1")).isEqualTo("late, rights 2032-01-09");
    }

    @Test
    void papersWithoutTheSecurityStopNeitherThePenaltyNorTheFinalDeadline() {
        Applicant holder = awarded("N8");
        on("2031-10-30");
        submit(holder, "N8").ok();

        on("2031-11-01");
        service.receive("auction", new CompletionInquired(new BidId("N8")));
        assertThat(earliest("N8")).as("a payment may not be booked yet").isEqualTo("2031-10-30");
        foundMissing("N8", "2031-10-31");
        assertThat(earliest("N8")).isEqualTo("2031-11-01");

        on("2033-11-04");
        assertThat(decision("N8")).isEqualTo(OPEN);
        foundMissing("N8", "2033-11-02");
        assertThat(decision("N8")).isEqualTo("refused on 2033-11-03");
    }

    @Test
    void theFinalDeadlineLeavesWhatIsCompleteAndSecuredToTheTso() {
        Applicant holder = awarded("N15");
        on("2033-11-01");
        submit(holder, "N15").ok();
        on("2033-11-03");
        secure(holder, "N15", 4, "2033-11-01");

        holder.decide("/completions/N15", GRANT).ok();

        assertThat(decision("N15")).isEqualTo("late, rights 2033-11-01");
    }

    @Test
    void aSecuredPartIsNotHeldUpByASellerWithoutSecurity() {
        Applicant holder = awarded("N16");
        Applicant buyer = register(service, "Buyer of N16");
        replace("N16", 2031, form(holder, "N16", "N16", 3), form(buyer, "N16~1", "N16", 1));
        secure(buyer, "N16~1", 1, "2031-10-01");
        on("2031-10-30");
        submit(holder, "N16").ok();
        on("2031-11-01");
        service.receive("auction", new CompletionInquired(new BidId("N16")));
        foundMissing("N16", "2031-10-31");

        buyer.decide("/completions/N16~1", GRANT).ok();
        assertThat(List.of(decision("N16"), decision("N16~1"))).containsExactly(OPEN, IN_TIME);
        on("2031-12-02");
        secure(holder, "N16", 3, "2031-12-01");

        assertThat(decision("N16")).isEqualTo("late, rights 2031-12-01");
    }

    @Test
    void aReplacementCountsFromItsApprovalHoweverLateTheNewsComes() {
        Applicant holder = awarded("N9");
        secure(holder, "N9", 4, "2029-11-20");
        on("2031-11-05");
        Publication next = service.next("auction", replaced("N9", 2031, form(holder, "N9", "other", 4)));
        Instant approved = MarketTime.startOf(LocalDate.of(2031, 10, 30));

        service.deliver("auction", Publication.of(next.number(), next.event(), approved, "test"));
        service.catchUp();

        assertThat(decision("N9")).isEqualTo(IN_TIME);
    }

    @Test
    void aPartGoesOnWithThePapersOfAnAwardThatHasEnded() {
        Applicant holder = awarded("N10");
        Applicant buyer = register(service, "Buyer of N10");
        secure(holder, "N10", 4, "2029-11-20");
        replace("N10", 2031, form(holder, "N10", "N10", 3), form(buyer, "N10~1", "N10", 1));
        on("2031-10-30");
        submit(holder, "N10").ok();

        on("2031-11-20");
        service.receive(
                "auction",
                new AwardEnded(new BidId("N10"), holder.id(), "revoked", "§ 54", LocalDate.of(2031, 11, 20), false));
        buyer.decide("/completions/N10~1", GRANT).ok();

        assertThat(decision("N10~1")).isEqualTo(IN_TIME);
    }

    @Test
    void aSellerCompletesUntilItsSaleTakesEffect() {
        Applicant holder = awarded("N11");
        Applicant buyer = register(service, "Buyer of N11");
        replace("N11", 2032, form(buyer, "N11", "N11", 4));
        on("2032-10-31");
        assertThat(holder.api().get("/api/v1/completions/N11").status()).isEqualTo(200);

        on("2032-11-01");

        assertThat(holder.api().get("/api/v1/completions/N11").status()).isEqualTo(404);
        assertThat(buyer.api().get("/api/v1/completions/N11").status()).isEqualTo(200);
    }

    @Test
    void operatingEvidenceThatIsCuredByTheSecondDeadlineIsInTime() {
        Applicant holder = awarded("N14");
        secure(holder, "N14", 4, "2031-10-01");
        on("2031-10-30");
        submit(holder, "N14").ok();
        on("2031-11-10");
        holder.step("/completions/N14", "cure-period", "2031-11-24").ok();

        on("2031-11-20");
        holder.upload("N14", "load-profile", profile("2031-08-01", "2031-11-19", 8))
                .ok();
        complete(holder, "N14");

        assertThat(decision("N14")).isEqualTo(IN_TIME);
    }

    /** 31 January 2032 is a Saturday. */
    @Test
    void aDeadlineAndACurePeriodThatEndOnASaturdayRunUntilMonday() {
        Applicant holder = awarded("N12");
        secure(holder, "N12", 4, "2031-10-01");
        on("2031-10-30");
        submit(holder, "N12").ok();
        on("2032-01-15");
        holder.step("/completions/N12", "cure-period", "2032-01-31").ok();

        on("2032-02-02");
        assertThat(holder.decide("/completions/N12", Applicant.REFUSE).codes()).containsExactly("cure-period-running");
        holder.upload("N12", "load-profile", profile("2031-10-31", "2032-01-30", 8))
                .ok();
        assertThat(submit(holder, "N12").json().at("/completion/deadline").asString())
                .isEqualTo("2032-02-02");
        holder.decide("/completions/N12", GRANT).ok();

        assertThat(decision("N12")).isEqualTo(IN_TIME);
    }

    @Test
    void otherEvidenceThatIsCuredAfterTheFirstDeadlineIsLate() {
        Applicant holder = awarded("N13");
        secure(holder, "N13", 4, "2031-10-01");
        on("2031-10-30");
        submit(holder, "N13").ok();
        on("2031-11-10");
        holder.step("/completions/N13", "cure-period", "2031-11-24").ok();

        on("2031-11-20");
        holder.upload("N13", "technology", PDF).ok();
        complete(holder, "N13");

        assertThat(decision("N13")).isEqualTo("late, rights 2031-11-20");
    }

    private Applicant awarded(String bid) {
        on("2029-11-01");
        Applicant holder = register(service, "Holder of " + bid);
        holder.api().put("/api/v1/plants/" + bid, plant()).ok();
        holder.api().post("/api/v1/plants/" + bid + "/placeholder-evidence").ok();
        service.receive("auction", holder.award(bid, bid, 7));
        on("2030-01-10");
        return holder;
    }

    private static Obligation form(Applicant holder, String bid, String plant, int reducedMw) {
        Obligation whole = holder.award(bid, plant, 7).obligation();
        Obligation.Member member = whole.members().get(0);
        return whole.withMembers(List.of(new Obligation.Member(
                member.plant(),
                BigDecimal.valueOf(2L * reducedMw),
                member.factor(),
                ReducedMw.of(String.valueOf(reducedMw)),
                null,
                null)));
    }

    private static ObligationsReplaced replaced(String bid, int year, Obligation... successors) {
        return new ObligationsReplaced(new BidId(bid), new DeliveryYear(year), List.of(successors));
    }

    private void replace(String bid, int year, Obligation... successors) {
        service.receive("auction", replaced(bid, year, successors));
    }

    private void secure(Applicant holder, String bid, int reducedMw, String day) {
        service.receive(
                "securities",
                new SecurityPosted(
                        new BidId(bid),
                        holder.id(),
                        SecurityKind.PERFORMANCE,
                        Money.of("50000").times(BigDecimal.valueOf(reducedMw)),
                        LocalDate.parse(day)));
    }

    private void foundMissing(String bid, String day) {
        assertThat(service.published(SecurityInquired.class))
                .contains(new SecurityInquired(new BidId(bid), LocalDate.parse(day)));
        service.receive("securities", new SecurityFoundMissing(new BidId(bid), LocalDate.parse(day)));
    }

    private static Reply submit(Applicant holder, String bid) {
        return holder.api().post("/api/v1/completions/" + bid + "/submissions", Map.of());
    }

    private static void complete(Applicant holder, String bid) {
        submit(holder, bid).ok();
        holder.decide("/completions/" + bid, GRANT).ok();
    }

    private LocalDate earliest(String bid) {
        return last(CompletionStated.class, stated -> stated.bid().value().equals(bid))
                .earliestMetOn();
    }

    private String decision(String bid) {
        return service.published(CompletionDecided.class).stream()
                .filter(decided -> decided.bid().value().equals(bid))
                .map(decided -> decided.accepted()
                        ? (decided.inTime() ? "in time" : "late") + ", rights " + decided.rightsFrom()
                        : "refused on " + decided.decidedOn())
                .reduce((one, other) -> "decided twice")
                .orElse(OPEN);
    }
}
