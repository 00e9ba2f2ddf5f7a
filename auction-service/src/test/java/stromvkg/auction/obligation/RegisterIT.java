package stromvkg.auction.obligation;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.auction.obligation.RegisterStory.DEADLINE;
import static stromvkg.auction.obligation.RegisterStory.GIVER;
import static stromvkg.auction.obligation.RegisterStory.PDF;
import static stromvkg.auction.obligation.RegisterStory.PLEDGES;
import static stromvkg.auction.obligation.RegisterStory.TAKER;
import static stromvkg.auction.obligation.RegisterStory.THIRD;
import static stromvkg.auction.obligation.RegisterStory.completed;
import static stromvkg.auction.obligation.RegisterStory.id;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.auction.AuctionApplication;
import stromvkg.auction.bid.EarlierAwards;
import stromvkg.auction.transfer.TransferStatus;
import stromvkg.auction.transfer.TransferView;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.CompletionInquired;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionStated;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.securities.NonRealisationPenaltyPaid;
import stromvkg.events.securities.SecurityDeadlineMissed;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.obligation.Life;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.securities.SecurityKind;
import stromvkg.testkit.ServiceUnderTest;

class RegisterIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(AuctionApplication.class);

    private static final RegisterStory STORY = new RegisterStory(SERVICE);

    @BeforeAll
    static void begin() {
        STORY.begin();
    }

    private static List<AwardEnded> ends(BidId bid) {
        return SERVICE.published(AwardEnded.class).stream()
                .filter(end -> end.bid().value().startsWith(bid.value()))
                .toList();
    }

    private static String textOf(Reply pdf) {
        try (PDDocument document = Loader.loadPDF(pdf.ok().bytes())) {
            return new PDFTextStripper().getText(document).replaceAll("[\\s\\u00a0]+", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ObligationView asOf(BidderId bidder, BidId bid, String day) {
        return STORY.as(bidder).get("/api/v1/obligations/{}?asOf={}", bid, day).as(ObligationView.class);
    }

    @ParameterizedTest
    @CsvSource({
        "REALISATION,POST,realisation-security-missed,1",
        "PERFORMANCE,POST,performance-security-missed,2",
        "REALISATION,REPLACE_GUARANTEE,guarantee-not-replaced,3"
    })
    void aMissedSecurityVoidsTheAwardOnceFromTheNextDay(
            SecurityKind kind, SecurityDeadlineMissed.Duty duty, String ground, int number) {
        BidId bid = STORY.award("missed" + number);
        SERVICE.setClock(LocalDate.of(2028, 6, 1));
        SecurityDeadlineMissed missed =
                new SecurityDeadlineMissed(bid, GIVER, kind, duty, LocalDate.of(2028, 3, 7), Money.of("1"));
        SERVICE.receive("securities", missed, missed);

        assertThat(ends(bid))
                .containsExactly(new AwardEnded(
                        bid, GIVER, ground, "§ 53 sentence 1 Nr. " + number, LocalDate.of(2028, 3, 8), false));
        assertThat(asOf(GIVER, bid, "2028-03-07").status()).isEqualTo(Life.Status.CONDITIONAL);
        assertThat(asOf(GIVER, bid, "2028-03-08").status()).isEqualTo(Life.Status.LAPSED);
        assertThat(STORY.as(TAKER).get("/api/v1/obligations/{}", bid).status()).isEqualTo(404);
        assertThat(SERVICE.as(Caller.tso("other", ControlZone.AMPRION))
                        .get("/api/v1/backoffice/obligations/{}", bid)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void anAnswerThatComesLateSkipsNoStep() {
        BidId bid = STORY.award("lagging");
        LocalDate asked = DEADLINE.plusDays(1);
        SERVICE.setClock(LocalDate.of(2032, 1, 10));

        SERVICE.receive("prequalification", new CompletionStated(bid, DEADLINE, asked, asked));

        assertThat(SERVICE.published(CompletionInquired.class))
                .filteredOn(inquiry -> inquiry.bid().equals(bid))
                .as("about the steps of 1 November and of 1 January")
                .hasSize(2);
    }

    @Test
    void thePenaltyIsClaimedStepByStepAndOnlyOnTheOtherServicesWord() {
        BidId bid = STORY.award("late");
        Supplier<List<String>> claims = () -> SERVICE.published(NonRealisationPenaltyClaimed.class).stream()
                .filter(claim -> claim.bid().equals(bid))
                .map(claim -> claim.total() + " " + claim.last())
                .toList();
        SERVICE.setClock(LocalDate.of(2031, 11, 3));
        assertThat(claims.get()).isEmpty();
        SERVICE.receive("prequalification", new CompletionStated(bid, DEADLINE, LocalDate.of(2031, 11, 3)));
        assertThat(Objects.requireNonNull(STORY.view(bid).penalty()).dueOn()).isEqualTo("2031-11-17");
        SERVICE.receive(
                "securities",
                new NonRealisationPenaltyPaid(
                        bid,
                        GIVER,
                        Money.of("1000000"),
                        Money.of("400000"),
                        Money.of("600000"),
                        LocalDate.of(2031, 11, 20)));

        SERVICE.setClock(LocalDate.of(2032, 5, 10));
        assertThat(SERVICE.published(CompletionInquired.class))
                .filteredOn(inquiry -> inquiry.bid().equals(bid))
                .hasSize(2);
        SERVICE.receive(
                "prequalification",
                new CompletionStated(bid, DEADLINE, LocalDate.of(2032, 4, 30)),
                completed(bid, LocalDate.of(2032, 4, 30)));

        assertThat(claims.get()).containsExactly("1000000.00 false", "2000000.00 false", "2000000.00 true");
        assertThat(Objects.requireNonNull(STORY.view(bid).penalty()).open()).isEqualTo(Money.of("1000000"));
        assertThat(Objects.requireNonNull(asOf(GIVER, bid, "2031-12-01").penalty())
                        .open())
                .isEqualTo(Money.ZERO);
        assertThat(asOf(GIVER, bid, "2032-04-30").status()).isEqualTo(Life.Status.IN_FORCE);
        assertThat(STORY.as(GIVER).get("/api/v1/obligations/late/history").asList(ObligationHistory.Happening.class))
                .map(ObligationHistory.Happening::kind)
                .containsExactly(
                        "awarded",
                        "penalty-claimed",
                        "penalty-settled",
                        "penalty-claimed",
                        "completion-accepted",
                        "penalty-claimed");
    }

    @Test
    void aBreachEndsTheAwardAndThePartThatHadNotYetLeft() {
        BidId bid = STORY.award("breach");
        SERVICE.receive("prequalification", completed(bid, DEADLINE));
        SERVICE.setClock(LocalDate.of(2032, 6, 1));
        String approved = id(STORY.offer(GIVER, bid, 2032, TAKER, 10));
        STORY.consent(TAKER, approved).ok();
        STORY.prove(TAKER, approved, "securities").ok();
        STORY.approve(approved).ok();
        String open = id(STORY.offer(GIVER, bid, 2033, THIRD, 10));

        String end = "/api/v1/admin/obligations/breach/end-proposals";
        assertThat(STORY.regulator()
                        .post(end, Map.of("ground", "revoked", "from", "2033-01-01", "reasons", " "))
                        .codes())
                .containsExactly("no-reasons", "end-out-of-range", "revocation-facts-missing");
        Map<String, String> decision =
                Map.of("ground", "emissions-exceeded", "from", "2032-02-01", "reasons", "Measured 610 g/kWh.");
        assertThat(STORY.tso().post(end, decision).status()).isEqualTo(403);
        String proposals = "/api/v1/admin/end-proposals/";
        ApiClient colleague = SERVICE.as(Caller.staff("colleague", Role.REGULATOR));
        String discarded = proposals
                + STORY.regulator().post(end, decision).as(EndProposal.class).id();
        assertThat(colleague.post(end, decision).codes()).containsExactly("end-already-proposed");
        colleague.post(discarded + "/discard").ok();
        assertThat(colleague.post(discarded + "/confirmation").codes()).containsExactly("proposal-closed");
        String confirmation = proposals
                + STORY.regulator().post(end, decision).as(EndProposal.class).id() + "/confirmation";
        assertThat(STORY.regulator().post(confirmation).codes()).containsExactly("same-person");
        assertThat(ends(bid)).isEmpty();
        assertThat(STORY.as(GIVER).get("/api/v1/obligations/breach/end-notice").status())
                .isEqualTo(404);
        assertThat(colleague.post(confirmation).as(EndProposal.class).closedBy())
                .isEqualTo("colleague");
        assertThat(STORY.view(bid).reasons()).isEqualTo("Measured 610 g/kWh.");
        assertThat(textOf(STORY.as(GIVER).get("/api/v1/obligations/breach/end-notice")))
                .contains("giver GmbH", "01.02.2032", "§ 53 Satz 1 Nr. 5", "Measured 610 g/kWh.");

        assertThat(STORY.regulator().post(end, decision).codes()).containsExactly("award-ended");
        assertThat(ends(bid))
                .map(one -> one.bid() + " " + one.bidder() + " " + one.repayment())
                .containsExactly("breach giver true", "breach~1 taker true");
        assertThat(STORY.as(THIRD)
                        .get("/api/v1/transfers/" + open)
                        .as(TransferView.class)
                        .status())
                .isEqualTo(TransferStatus.EXPIRED);
    }

    @Test
    void aPartMovesToTheAcquirersPlantWithConsentEvidenceAndApproval() {
        BidId bid = STORY.award("part");
        PlantId plant = STORY.registerPlant("biomass", TAKER);
        SERVICE.receive("prequalification", completed(bid, DEADLINE));
        SERVICE.setClock(LocalDate.of(2032, 8, 31));
        String transfer = id(STORY.offer(GIVER, bid, 2032, TAKER, 30));
        String path = "/api/v1/transfers/" + transfer;
        assertThat(STORY.approve(transfer).codes()).containsExactly("consent-missing");
        assertThat(STORY.as(THIRD).get(path).status()).isEqualTo(404);
        assertThat(STORY.as(GIVER).post(path + "/consent", Map.of()).codes()).containsExactly("already-consented");

        List<Object> replacements = List.of(Map.of("plant", plant));
        assertThat(STORY.as(TAKER)
                        .post(path + "/consent", Map.of("replacements", replacements))
                        .codes())
                .containsExactly("pledge-missing", "pledge-missing", "not-fully-prequalified");
        SERVICE.receive(
                "prequalification",
                new PlantPrequalified(plant, TAKER, PrequalificationKind.FULL, null, Instant.EPOCH));
        TransferView received = STORY.as(TAKER)
                .post(path + "/consent", Map.of("replacements", replacements, "pledges", PLEDGES))
                .as(TransferView.class);
        assertThat(received.decideBy()).isEqualTo("2032-10-12");
        assertThat(STORY.as(GIVER).get(path).as(TransferView.class).result()).isNull();

        assertThat(STORY.approve(transfer).codes()).containsExactly("proof-missing", "proof-missing", "proof-missing");
        assertThat(STORY.as(TAKER)
                        .post(path + "/documents?kind=other", new byte[] {1})
                        .codes())
                .containsExactly("wrong-file-type");
        received.proofsNeeded()
                .forEach(proof -> STORY.prove(TAKER, transfer, proof.code()).ok());
        assertThat(STORY.tso()
                        .get("/api/v1/backoffice/transfers/{}/documents/{}", transfer, Sha256.of(PDF))
                        .ok()
                        .bytes())
                .isEqualTo(PDF);
        assertThat(STORY.as(GIVER).get(path + "/documents/" + Sha256.of(PDF)).status())
                .isEqualTo(404);
        assertThat(STORY.as(TAKER).get(path + "/decision").status()).isEqualTo(404);
        STORY.approve(transfer).ok();
        assertThat(textOf(STORY.as(TAKER).get(path + "/decision")))
                .contains("Genehmigung der Übertragung", "3.000.000,00", "biomass");
        assertThat(textOf(STORY.tso().get("/api/v1/backoffice/transfers/{}/decision/{}", transfer, GIVER)))
                .contains("wird genehmigt")
                .doesNotContain("biomass");
        assertThat(STORY.as(THIRD).get(path + "/decision").status()).isEqualTo(404);

        BidId part = new BidId("part~1");
        assertThat(asOf(GIVER, bid, "2032-10-31").reducedMw()).isEqualTo(ReducedMw.of("80"));
        assertThat(asOf(GIVER, bid, "2032-11-01").reducedMw()).isEqualTo(ReducedMw.of("50"));
        assertThat(asOf(TAKER, part, "2032-10-31").status()).isEqualTo(Life.Status.COMING);
        assertThat(asOf(TAKER, part, "2032-11-01").status()).isEqualTo(Life.Status.IN_FORCE);
        assertThat(STORY.view(part).current().members().get(0).nominalMw()).isEqualByComparingTo("60");
        assertThat(STORY.as(GIVER).get("/api/v1/obligations/{}", part).status()).isEqualTo(404);
        assertThat(STORY.as(TAKER)
                        .post(
                                "/api/v1/transfers",
                                Map.of(
                                        "obligation",
                                        bid,
                                        "from",
                                        2032,
                                        "acquirer",
                                        TAKER,
                                        "reducedMw",
                                        21,
                                        "replacements",
                                        replacements,
                                        "pledges",
                                        PLEDGES))
                        .codes())
                .as("60 of the plant's 100 MW are bound, and 21 rMW need 42")
                .containsExactly("above-installed-capacity", "no-grid-connection");
    }

    @Test
    void aPlantAbroadInTheGermanZoneReplacesNoGermanOne() {
        BidId bid = STORY.award("border");
        PlantId plant = STORY.registerPlant("vianden", TAKER, true);
        SERVICE.receive(
                "prequalification",
                completed(bid, DEADLINE),
                new PlantPrequalified(plant, TAKER, PrequalificationKind.FULL, null, Instant.EPOCH));
        SERVICE.setClock(LocalDate.of(2032, 8, 31));
        String consent = "/api/v1/transfers/" + id(STORY.offer(GIVER, bid, 2032, TAKER, 30)) + "/consent";

        assertThat(STORY.as(TAKER)
                        .post(consent, Map.of("replacements", List.of(Map.of("plant", plant)), "pledges", PLEDGES))
                        .codes())
                .containsExactly("across-a-border");
    }

    @ParameterizedTest
    @CsvSource({"annulled, 0", "emissions-exceeded, 1"})
    void onlyALapseOrARevocationCountsTowardsABiddersExclusion(String ground, int rounds) {
        BidderId holder = new BidderId("holder-" + ground);
        BidId bid = STORY.award("ended-" + ground, holder);
        SERVICE.receive("prequalification", completed(bid, DEADLINE));
        SERVICE.setClock(LocalDate.of(2032, 6, 1));
        String proposal = STORY.regulator()
                .post(
                        "/api/v1/admin/obligations/" + bid + "/end-proposals",
                        Map.of("ground", ground, "from", "2032-02-01", "reasons", "Found."))
                .as(EndProposal.class)
                .id();
        SERVICE.as(Caller.staff("colleague", Role.REGULATOR))
                .post("/api/v1/admin/end-proposals/" + proposal + "/confirmation")
                .ok();

        assertThat(SERVICE.bean(EarlierAwards.class)
                        .roundsWithEndedAwards(List.of(holder))
                        .getOrDefault(holder, 0))
                .isEqualTo(rounds);
    }

    @Test
    void anAcquirerMayApplyAndLearnsTheBidValueOnlyWithTheGiversConsent() {
        BidId bid = STORY.award("whole");
        SERVICE.setClock(LocalDate.of(2030, 1, 10));
        Reply applied = STORY.as(TAKER)
                .post(
                        "/api/v1/transfers",
                        Map.of("obligation", bid, "from", 2031, "acquirer", TAKER, "pledges", PLEDGES));
        String transfer = id(applied);
        assertThat(applied.text()).doesNotContain("100000");
        STORY.as(GIVER)
                .post("/api/v1/transfers/" + transfer + "/consent", Map.of())
                .ok();
        assertThat(STORY.prove(TAKER, transfer, "securities").text()).contains("100000");
        STORY.approve(transfer).ok();

        assertThat(asOf(GIVER, bid, "2030-01-09").status()).isEqualTo(Life.Status.CONDITIONAL);
        assertThat(asOf(GIVER, bid, "2030-01-10").status()).isEqualTo(Life.Status.TRANSFERRED);
        assertThat(asOf(TAKER, bid, "2030-01-09").status()).isEqualTo(Life.Status.COMING);
        assertThat(STORY.view(bid).holderName()).isEqualTo("taker GmbH");
        assertThat(STORY.offer(GIVER, bid, 2032, THIRD, 10).status()).isEqualTo(404);
    }

    @Test
    void anApplicationEndsByRefusalWithdrawalOrTime() {
        BidId bid = STORY.award("time");
        SERVICE.setClock(LocalDate.of(2032, 8, 1));
        String refused = id(STORY.offer(GIVER, bid, 2032, TAKER, 10));
        STORY.consent(TAKER, refused).ok();
        STORY.tso()
                .post(
                        "/api/v1/backoffice/transfers/" + refused + "/refusal",
                        Map.of("ground", "public-order", "reasons", "Agreed with the ministry."))
                .ok();
        assertThat(textOf(STORY.as(GIVER).get("/api/v1/transfers/{}/decision", refused)))
                .contains("Ablehnung der Übertragung", "Agreed with the ministry.");
        STORY.as(TAKER)
                .post("/api/v1/transfers/" + id(STORY.offer(GIVER, bid, 2032, TAKER, 10)) + "/withdrawal")
                .ok();
        String unanswered = id(STORY.offer(GIVER, bid, 2032, TAKER, 10));
        STORY.consent(THIRD, id(STORY.offer(GIVER, bid, 2032, THIRD, 10))).ok();

        SERVICE.setClock(LocalDate.of(2032, 9, 1));
        assertThat(STORY.consent(TAKER, unanswered).codes()).containsExactly("transfer-closed");
        assertThat(STORY.offer(GIVER, bid, 2032, TAKER, 0.5).codes())
                .containsExactly("application-too-late", "part-too-small");
        SERVICE.setClock(LocalDate.of(2032, 11, 1));
        assertThat(STORY.tso().getAll("/api/v1/backoffice/transfers?obligation=time", TransferView.class))
                .map(view -> view.status().code() + " " + view.section())
                .containsExactlyInAnyOrder(
                        "refused § 60(1) sentence 3", "withdrawn null", "expired § 60(3)", "expired § 60(1)");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void transfersConserveReducedCapacityUnderRepeatedAndReorderedMessages(long seed) {
        RandomHistory history = new RandomHistory(SERVICE, STORY, seed);
        assertThat(history.play()).isGreaterThan(1);
        List<ObligationsReplaced> messages = SERVICE.published(ObligationsReplaced.class);
        for (int year = 2031; year < 2039; year++) {
            assertThat(history.registered(new DeliveryYear(year))).isEqualTo(ReducedMw.of("80"));
            assertThat(history.told(messages, new DeliveryYear(year))).isEqualTo(ReducedMw.of("80"));
        }
    }
}
