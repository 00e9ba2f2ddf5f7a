package stromvkg.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.prequalification.Applicant.*;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.client.Reply;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.CompletionInquired;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionApplied;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.CompletionStated;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Investment;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.testkit.ServiceUnderTest;

abstract class CompletionStories extends Stories {
    CompletionStories(ServiceUnderTest service) {
        super(service);
    }

    private Applicant awarded(String bid, int termYears) {
        on("2029-11-01");
        Applicant bidder = register(service, "Holder of " + bid);
        bidder.api().put("/api/v1/plants/" + bid, plant()).ok();
        bidder.upload(bid, "technology", PDF).ok();
        service.receive("auction", bidder.award(bid, bid, termYears));
        return bidder;
    }

    private void secure(Applicant bidder, String bid, String day) {
        service.receive(
                "securities",
                new SecurityPosted(
                        new BidId(bid),
                        bidder.id(),
                        SecurityKind.PERFORMANCE,
                        Money.of("200000"),
                        LocalDate.parse(day)));
    }

    private static Reply submit(Applicant bidder, String bid, Object figures) {
        return bidder.api().post("/api/v1/completions/" + bid + "/submissions", figures);
    }

    private String decision(String bid) {
        CompletionDecided decided =
                last(CompletionDecided.class, event -> event.bid().value().equals(bid));
        return "accepted %s, met %s, deadline %s, in time %s, rights %s"
                .formatted(
                        decided.accepted(),
                        decided.metOn(),
                        decided.deadline(),
                        decided.inTime(),
                        decided.rightsFrom());
    }

    @Test
    void operatingEvidenceAndSecurityMayFollowUntilTheEndOfJanuary() {
        Applicant bidder = awarded("C1", 7);
        on("2031-10-31");
        bidder.upload("C1", "investment-audit", PDF).ok();
        Object figures = Map.of(
                "investments",
                List.of(new Investment(
                        new PlantId("C1"),
                        "R-1",
                        Investment.Purpose.NEW_PLANT,
                        Money.of("804000"),
                        LocalDate.of(2030, 5, 1))));
        assertThat(submit(bidder, "C1", figures)
                        .json()
                        .at("/completion/decisionBy")
                        .asString())
                .isEqualTo("2032-03-31");
        assertThat(last(
                                CompletionApplied.class,
                                applied -> applied.bid().value().equals("C1"))
                        .operatingEvidenceDeferred())
                .isTrue();
        assertThat(bidder.decide("/completions/C1", GRANT).codes()).containsExactly("missing-evidence");

        on("2032-01-31");
        bidder.upload("C1", "load-profile", profile("2031-10-31", "2032-01-30", 8))
                .ok();
        submit(bidder, "C1", figures).ok();
        on("2032-03-01");
        assertThat(bidder.decide("/completions/C1", GRANT).codes()).containsExactly("security-missing");
        secure(bidder, "C1", "2032-01-31");
        bidder.decide("/completions/C1", GRANT).ok();
        assertThat(decision("C1"))
                .isEqualTo("accepted true, met 2032-01-31, deadline 2032-01-31, in time true, rights 2031-11-01");
        assertThat(last(
                                PlantPrequalified.class,
                                granted -> granted.plant().value().equals("C1"))
                        .kind())
                .isEqualTo(PrequalificationKind.FULL);
        assertThat(submit(bidder, "C1", figures).codes()).containsExactly("completion-closed");
    }

    @Test
    void aCuredApplicationCountsFromItsCureAndASplitOffPartSharesTheDecision() {
        Applicant bidder = awarded("C2", 1);
        secure(bidder, "C2", "2029-11-20");
        service.receive(
                "auction",
                new ObligationsReplaced(
                        new BidId("C2"),
                        new DeliveryYear(2031),
                        List.of(
                                bidder.award("C2", "C2", 1).obligation(),
                                bidder.award("C2~1", "C2", 1).obligation())));
        on("2031-10-30");
        bidder.api().post("/api/v1/plants/C2/placeholder-evidence").ok();
        submit(bidder, "C2", Map.of()).ok();
        on("2031-11-10");
        service.receive("auction", new CompletionInquired(new BidId("C2~1")));
        assertThat(last(CompletionStated.class, stated -> stated.bid().value().equals("C2~1"))
                        .earliestMetOn())
                .isEqualTo("2031-10-30");
        assertThat(bidder.step("/completions/C2", "cure-period", "2031-11-24")
                        .json()
                        .at("/completion/decisionBy")
                        .asString())
                .isEqualTo("2032-01-08");
        on("2031-11-20");
        submit(bidder, "C2", Map.of()).ok();
        on("2031-12-01");
        bidder.decide("/completions/C2", GRANT).ok();
        assertThat(decision("C2"))
                .isEqualTo("accepted true, met 2031-11-20, deadline 2031-10-31, in time false, rights 2031-11-20")
                .isEqualTo(decision("C2~1"));
    }

    @Test
    void aModernisedPlantHasToBeWrittenOffOnTheDayOfItsApplication() {
        on("2029-03-01");
        Applicant bidder = register(service, "Altbau AG");
        bidder.api()
                .put(
                        "/api/v1/plants/M1",
                        plant().put("realisationStatus", "Im Umbau").put("commissionedOn", "2004-03-02"))
                .ok();
        bidder.decide(bidder.applied("plant", "M1", "provisional", "2029-10-01"), GRANT)
                .ok();
        on("2030-06-01");
        service.receive("auction", bidder.award("M1", "M1", 7));
        bidder.upload("M1", "investment-audit", PDF).ok();
        Object figures = Map.of(
                "investments",
                List.of(new Investment(
                        new PlantId("M1"),
                        "R-1",
                        Investment.Purpose.MODERNISATION,
                        Money.of("804000"),
                        LocalDate.of(2030, 5, 1))));
        Supplier<List<String>> defects = () -> bidder.api()
                .post("/api/v1/completions/M1/checks", figures)
                .json()
                .findValuesAsString("code");

        assertThat(defects.get()).contains("investment-too-low");
        bidder.api()
                .put("/api/v1/plants/M1", plant().put("commissionedOn", "2004-03-01"))
                .ok();
        assertThat(defects.get()).doesNotContain("investment-too-low");
    }

    @Test
    void aDraftIsKeptForItsHolderAndSubmitsNothing() {
        Applicant bidder = awarded("C8", 7);
        String draft = "/api/v1/completions/C8/draft";
        bidder.api()
                .put(draft, Map.of("inertia", List.of(Map.of("kind", "own-plant", "inertiaMws", 36))))
                .ok();

        assertThat(bidder.api().get(draft).json().at("/inertia/0/inertiaMws").asInt())
                .isEqualTo(36);
        assertThat(bidder.decide("/completions/C8", GRANT).codes()).containsExactly("not-applied");
        assertThat(register(service, "Fremd AG").api().get(draft).status()).isEqualTo(404);
    }

    @Test
    void aRefusalNeedsAnUnusedCurePeriod() {
        Applicant bidder = awarded("C3", 15);
        on("2031-10-01");
        assertThat(bidder.decide("/completions/C3", REFUSE).codes()).containsExactly("not-applied");
        submit(bidder, "C3", Map.of()).ok();
        assertThat(bidder.decide("/completions/C3", REFUSE).codes()).containsExactly("cure-period-needed");
        bidder.step("/completions/C3", "cure-period", "2031-10-15").ok();
        on("2031-10-16");
        bidder.decide("/completions/C3", REFUSE).ok();
        assertThat(decision("C3"))
                .isEqualTo("accepted false, met null, deadline 2031-10-31, in time false, rights null");
    }

    @Test
    void theFinalDeadlineRefusesUnlessTheAwardHasEnded() {
        Applicant bidder = awarded("C4", 7);
        Applicant lapsed = awarded("C5", 7);
        service.receive(
                "auction",
                new AwardEnded(
                        new BidId("C5"), lapsed.id(), "security", "§ 53 Nr. 1", LocalDate.of(2030, 1, 1), false));
        on("2033-11-02");
        assertThat(bidder.api()
                        .get("/api/v1/completions/C4")
                        .json()
                        .at("/completion/status")
                        .asString())
                .isEqualTo("awaited");
        on("2033-11-03");
        assertThat(decision("C4")).startsWith("accepted false");
        assertThat(service.published(CompletionDecided.class))
                .noneMatch(decided -> decided.bid().value().equals("C5"));
    }

    @Test
    void aFullyPrequalifiedPlantNeedsNoCompletionForOneYear() {
        on("2028-06-01");
        Applicant bidder = register(service, "Fertig AG");
        bidder.api().put("/api/v1/plants/C6", plant()).ok();
        bidder.prequalify("C6");
        on("2029-11-01");
        service.receive("auction", bidder.award("C6", "C6", 1), bidder.award("C7", "C6", 7));
        assertThat(decision("C6")).endsWith("in time true, rights 2031-11-01");
        assertThat(bidder.api().get("/api/v1/completions").json().findValuesAsString("status"))
                .containsExactly("not-needed", "awaited");
    }
}
