package stromvkg.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static stromvkg.auction.AuctionStory.admin;
import static stromvkg.auction.AuctionStory.bid;
import static stromvkg.auction.AuctionStory.fates;

import com.nimbusds.jose.JWSObject;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.auction.bid.BidCheck;
import stromvkg.auction.bid.BidRequest;
import stromvkg.auction.bid.CourtOrder;
import stromvkg.auction.bid.Offer;
import stromvkg.auction.publication.PublicResult;
import stromvkg.auction.publication.PublishedAward;
import stromvkg.auction.round.RoundNotice;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.Arrivals;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.BidReceived;
import stromvkg.events.auction.BidRejected;
import stromvkg.events.auction.RoundAnnounced;
import stromvkg.events.auction.RoundClosed;
import stromvkg.rules.auction.adequacy.FactorCalculator;
import stromvkg.rules.auction.adequacy.ModelledClass;
import stromvkg.rules.auction.adequacy.VolumeCalculator;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.testkit.SecondInstance;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** One market's story, told in order: the first long-duration round from draft to court order, then the second. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AuctionIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(AuctionApplication.class);

    private static final AuctionStory STORY = new AuctionStory(SERVICE);
    private static final LocalDate BID_DATE = LocalDate.of(2026, 9, 8);
    private static final String WINNING = "151234.56";
    private static final String LOSING = "198765.43";
    private static final String WITHDRAWN = "177777.77";

    private final ApiClient staff = STORY.staff(1);
    private final ApiClient nord = STORY.bidder("Nord");
    private final ApiClient auditor = SERVICE.as(Caller.staff("auditor", Role.AUDITOR));

    private static List<String> codes(JsonNode findings) {
        return findings.valueStream()
                .map(finding -> finding.get("code").asString())
                .toList();
    }

    @Test
    @Order(1)
    void theStatutoryRoundsAreDraftedAndTheFirstIsAnnounced() {
        SERVICE.setClock(LocalDate.of(2026, 7, 21));
        assertThat(staff.post("/api/v1/admin/statutory-rounds").json()).hasSize(6);
        assertThat(staff.post("/api/v1/admin/statutory-rounds").json()).isEmpty();
        assertThat(SERVICE.anonymous().get("/api/v1/public/rounds/LZ1").status())
                .isEqualTo(404);
        assertThat(staff.post(admin("KA1", "/announcement")).findings())
                .extracting(Finding::place)
                .containsExactly("round KA1, volumeRmw", "round KA1, maxPrice", "round KA1, factors");
        staff.delete(admin("KA2", "")).ok();
        assertThat(staff.get(admin("KA2", "")).status()).isEqualTo(404);

        staff.put(admin("LZ1", ""), Map.of("kind", "long-duration", "bidDate", BID_DATE, "volumeRmw", 1000))
                .ok();
        staff.post(admin("LZ1", "/factor-publication")).ok();
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/rounds/LZ1/factors")
                        .json()
                        .at("/classes/ccgt/factor")
                        .asString())
                .isEqualTo("0.85");
        staff.post(admin("LZ1", "/announcement")).ok();

        RoundNotice notice =
                SERVICE.anonymous().get("/api/v1/public/rounds/LZ1").as(RoundNotice.class);
        assertThat(notice.closesAt()).isEqualTo("2026-09-08T22:00:00Z");
        assertThat(notice.securities())
                .containsEntry(15, new RoundNotice.Securities(Money.of("36600"), new BigDecimal("1.5")));
        assertThat(notice.receiptKey().has("d")).isFalse();
        assertThat(staff.put(admin("LZ1", ""), Map.of("kind", "long-duration", "bidDate", BID_DATE))
                        .codes())
                .containsExactly("wrong-stage");
        assertThat(staff.post(admin("LZ2", "/announcement")).codes()).containsExactly("earlier-round-unpublished");
        assertThat(SERVICE.anonymous()
                        .get("/api/v1/public/auction-calendar")
                        .json()
                        .valueStream()
                        .map(entry -> entry.get("round").asString()))
                .containsExactly("LZ1", "LZ2", "LZ3", "EZ1", "KA1", "KA2");
    }

    @Test
    @Order(2)
    void aDryRunListsEveryDefectAndStoresNothing() {
        STORY.register("Nord", "N1", "N2", "N3", "N4");
        STORY.register("Ost", "O1", "O2");
        STORY.register("West", "W1");
        BidRequest faulty = new BidRequest(
                null,
                List.of(new Offer.Line(new PlantId("N1"), new BigDecimal("1001"), new BigDecimal("0.9"), null)),
                Money.of("244000.01"),
                15,
                null,
                null);
        BidCheck check = nord.post("/api/v1/rounds/LZ1/bid-checks", faulty).as(BidCheck.class);
        assertThat(check.defects())
                .extracting(Finding::code)
                .containsOnly(
                        "above-maximum-price",
                        "above-installed-capacity",
                        "wrong-factor",
                        "no-grid-connection",
                        "incomplete-bid",
                        "no-comparable-project");
        assertThat(check.defects())
                .allSatisfy(defect ->
                        assertThat(List.of(defect.section(), defect.remedy())).noneMatch(String::isBlank));
        assertThat(check.bidSecurity()).isEqualTo(Money.of("32972940"));
        assertThat(STORY.place("Nord", "LZ1", bid("x", "N1", "-1", "-1")).findings())
                .extracting(Finding::place)
                .containsExactly("value", "plants[0].nominalMw");
        assertThat(nord.get("/api/v1/bids").json().get("total").asInt()).isZero();
        assertThat(nord.get("/api/v1/rounds/LZ1/plants").json().get("total").asInt())
                .isEqualTo(4);
    }

    @Test
    @Order(3)
    void bidsAreSealedAndReceiptsCanBeChecked() throws Exception {
        try (Traces traces = new Traces(SERVICE)) {
            nord.post("/api/v1/rounds/LZ1/bid-checks", bid("win", "N1", "1000", WINNING))
                    .ok();
            JsonNode placed = STORY.place("Nord", "LZ1", bid("win", "N1", "1000", WINNING))
                    .json();
            STORY.place("Nord", "LZ1", bid("lose", "N2", "100", LOSING)).ok();
            assertThat(codes(STORY.place("Nord", "LZ1", bid("gone", "N1", "100", WITHDRAWN))
                            .json()
                            .get("warnings")))
                    .containsExactly("duplicate-bid");
            assertThat(codes(nord.get("/api/v1/bids/win").json().get("warnings")))
                    .containsExactly("duplicate-bid");
            assertThat(nord.post("/api/v1/bids/gone/withdrawal")
                            .json()
                            .get("withdrawalReceipt")
                            .asString())
                    .isNotBlank();
            assertThat(nord.get("/api/v1/bids/win").json().get("warnings")).isEmpty();
            assertThat(STORY.place("Nord", "LZ1", bid("gone", "N3", "100", WITHDRAWN))
                            .codes())
                    .containsExactly("already-exists");

            JWSObject receipt = JWSObject.parse(placed.get("receipt").asString());
            ECKey key = ECKey.parse(SERVICE.anonymous()
                    .get("/api/v1/public/rounds/LZ1")
                    .json()
                    .get("receiptKey")
                    .toString());
            assertThat(receipt.verify(new ECDSAVerifier(key))).isTrue();
            assertThat(receipt.getPayload().toJSONObject())
                    .containsEntry(
                            "valueCommitment", Sha256.of(placed.get("valueSalt").asString() + ":" + WINNING));
            assertThat(nord.get("/api/v1/bids/win").text()).contains(WINNING);

            List<String> places = List.of(
                    traces.database(),
                    traces.topic(),
                    traces.log(),
                    staff.get(admin("LZ1", "/bids")).ok().text(),
                    staff.get("/api/v1/audit/auction/events?size=1000").ok().text(),
                    receipt.getPayload().toString());
            assertThat(places)
                    .allSatisfy(text -> assertThat(text)
                            .contains("LZ1")
                            .doesNotContain(
                                    WINNING,
                                    LOSING,
                                    WITHDRAWN,
                                    placed.get("valueSalt").asString()));
            assertThat(traces.log()).as("the value times the capacity").doesNotContain("128549376");
        }
    }

    @Test
    @Order(4)
    void noBidderReadsOrChangesAnothersData() {
        ApiClient ost = STORY.bidder("Ost");
        assertThat(Stream.of(
                        ost.get("/api/v1/bids/win"),
                        ost.get("/api/v1/bids/win/result"),
                        ost.post("/api/v1/bids/win/withdrawal")))
                .allSatisfy(reply -> assertThat(reply.findings())
                        .extracting(Finding::message)
                        .containsExactly("There is no bid win."));
        assertThat(ost.get("/api/v1/bids").json().get("items")).isEmpty();
        assertThat(ost.get("/api/v1/rounds/LZ1/plants").text()).contains("O1").doesNotContain("N1");
        assertThat(ost.get("/api/v1/rounds/LZ1/plants/N1").status()).isEqualTo(404);
        assertThat(STORY.place("Ost", "LZ1", bid("theft", "N1", "10", "1")).codes())
                .containsExactly("unknown-plant");
        assertThat(ost.post("/api/v1/rounds/LZ1/bid-checks", bid("theft", "N1", "10", "1"))
                        .codes())
                .containsExactly("unknown-plant");
        assertThat(STORY.place("Ost", "LZ1", bid("win", "O1", "10", "1")).status())
                .isEqualTo(409);
        assertThat(ost.get(admin("LZ1", "/bids")).status()).isEqualTo(403);
        assertThat(nord.get("/api/v1/bids/win").json().at("/bid/status").asString())
                .isEqualTo("placed");
    }

    @Test
    @Order(5)
    void theLastSecondCountsAndTwoPeopleOpenAfterIt() {
        SERVICE.setClock(MarketTime.endOf(BID_DATE).minusMillis(1));
        STORY.place("Ost", "LZ1", bid("ost", "O1", "200", "160000")).ok();
        STORY.place("Ost", "LZ1", bid("unpaid", "O2", "200", "100000")).ok();
        STORY.place("West", "LZ1", bid("west", "W1", "200", "110000")).ok();
        assertThat(staff.post(admin("LZ1", "/opening")).codes()).containsExactly("wrong-stage");

        SERVICE.setClock(MarketTime.endOf(BID_DATE));
        assertThat(STORY.place("Nord", "LZ1", bid("late", "N3", "10", "1")).codes())
                .containsExactly("bid-date-passed");
        assertThat(nord.post("/api/v1/bids/lose/withdrawal").codes()).containsExactly("bid-date-passed");
        assertThat(SERVICE.published(RoundClosed.class).get(0).bids())
                .extracting(BidId::value)
                .containsExactly("lose", "ost", "unpaid", "west", "win");

        staff.post(admin("LZ1", "/opening")).ok();
        assertThat(staff.post(admin("LZ1", "/opening")).codes()).containsExactly("same-person");
        assertThat(staff.get(admin("LZ1", "/bids")).text()).doesNotContain(LOSING);
        assertThat(staff.post(admin("LZ1", "/clearing")).codes()).containsExactly("wrong-stage");
        STORY.staff(2).post(admin("LZ1", "/opening")).ok();
        assertThat(staff.get(admin("LZ1", "/bids")).text()).contains(LOSING).doesNotContain(WITHDRAWN);
        assertThat(auditor.get(admin("LZ1", "/bids")).ok().text()).doesNotContain(LOSING);
    }

    @Test
    @Order(6)
    void aClearingWaitsForTheOtherServicesAndIsApprovedOnlyAsItStands() {
        assertThat(staff.post(admin("LZ1", "/clearing")).codes())
                .containsExactly("cover-not-stated", "prequalification-not-stated");
        PlantFacts funded = new PlantFacts(true, true, true, true, true, false, true, true, null, null);
        SERVICE.receive("prequalification", STORY.plant("Nord", "N1", funded));
        STORY.state("LZ1", List.of("win", "lose", "ost", "west"), List.of());
        JsonNode first = STORY.clear("LZ1");
        assertThat(fates(first))
                .as("a record after the bid date does not count")
                .isEqualTo(Map.of(
                        "west",
                        "awarded",
                        "win",
                        "awarded",
                        "ost",
                        "not-awarded",
                        "lose",
                        "not-awarded",
                        "unpaid",
                        "unpaid"));
        assertThat(auditor.get(admin("LZ1", "/clearing")).status()).isEqualTo(403);
        assertThat(STORY.approve(2, "LZ1", first).codes()).containsExactly("same-person");
        STORY.approve(3, "LZ1", first).ok();

        assertThat(staff.post(
                                admin("LZ1", "/exclusions"),
                                Map.of("bid", "west", "ground", "public-security", "reasons", " ", "evidence", "x"))
                        .findings())
                .extracting(Finding::place)
                .containsExactly("reasons", "bidder", "ministryConsent");
        String id = staff.post(
                        admin("LZ1", "/exclusions"),
                        Map.of(
                                "bidder",
                                "West",
                                "ground",
                                "collusion",
                                "reasons",
                                "Absprache über Gebotswerte.",
                                "evidence",
                                "Vermerk 7"))
                .json()
                .get("id")
                .asString();
        String hash = staff.post("/api/v1/admin/exclusions/" + id + "/files?name=vermerk.txt", new byte[] {7})
                .json()
                .at("/files/0/hash")
                .asString();
        assertThat(List.of(
                        auditor.get(admin("LZ1", "/exclusions")),
                        auditor.get("/api/v1/admin/exclusions/{}/files/{}", id, hash)))
                .as("reasons may quote a losing value")
                .extracting(Reply::status)
                .containsOnly(403);
        assertThat(staff.get("/api/v1/admin/exclusions/{}/files/{}", id, hash).bytes())
                .containsExactly(7);
        assertThat(STORY.approve(4, "LZ1", first).codes()).containsExactly("trial-outdated");

        JsonNode second = STORY.clear("LZ1");
        assertThat(fates(second)).containsEntry("west", "collusion").containsEntry("ost", "awarded");
        assertThat(STORY.approve(4, "LZ1", first).codes()).containsExactly("other-trial");
        STORY.approve(4, "LZ1", second).ok();
        assertThat(staff.post(admin("LZ1", "/publication")).codes())
                .as("the first trial's approval fell away")
                .containsExactly("wrong-stage");
        STORY.approve(3, "LZ1", second).ok();
        assertThat(nord.get("/api/v1/bids/win/result").status()).isEqualTo(404);
    }

    @Test
    @Order(7)
    void theResultIsPublishedAndALosingValueStaysWithTheRegulator() throws IOException {
        SERVICE.setClock(LocalDate.of(2026, 10, 1));
        try (Traces traces = new Traces(SERVICE)) {
            staff.post(admin("LZ1", "/publication")).ok();
            staff.get(admin("LZ1", "/clearing")).ok();
            assertThat(traces.topic()).contains(WINNING);
            assertThat(List.of(traces.database(), traces.topic(), traces.log()))
                    .allSatisfy(text -> assertThat(text).doesNotContain(LOSING, WITHDRAWN));
        }
        PublicResult result =
                SERVICE.anonymous().get("/api/v1/public/rounds/LZ1/result").as(PublicResult.class);
        assertThat(result.awards())
                .extracting(award -> award.awardNumber() + " " + award.bidderName())
                .containsExactly("LZ1-Z0001 Ost GmbH", "LZ1-Z0002 Nord GmbH");
        assertThat(result.awards().get(0).plants().get(0).mastrNumbers())
                .containsExactly("SEE900000000001", "SEE900000000002");
        assertThat(Sha256.of(result.lotSeed()))
                .isEqualTo(SERVICE.published(RoundAnnounced.class).get(0).lotSeedHash());
        assertThat(SERVICE.published(BidAwarded.class).get(1))
                .extracting(BidAwarded::notifiedOn, BidAwarded::realisationSecurity)
                .containsExactly(LocalDate.of(2026, 10, 8), Money.of("192824064"));
        assertThat(SERVICE.published(BidRejected.class))
                .extracting(event -> event.bid() + " " + event.excluded() + " " + event.bidderExcluded())
                .containsExactly("lose false false", "unpaid true false", "west true true");
        assertThat(nord.get("/api/v1/bids/lose/result")
                        .json()
                        .at("/result/fate")
                        .asString())
                .isEqualTo("volume-exhausted");

        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(SERVICE.anonymous()
                .get("/api/v1/public/rounds/LZ1/result.xlsx")
                .ok()
                .bytes()))) {
            assertThat(workbook.findSheet("Zuschläge")
                            .orElseThrow()
                            .read()
                            .get(2)
                            .getCellText(5))
                    .isEqualTo("SEE900000000001, SEE900000000002");
        }
        assertThat(noticeOf("Nord"))
                .contains("Zuschlag LZ1-Z0002", "128.549.376,00", "kein Zuschlag")
                .doesNotContain("Ost");
        assertThat(noticeOf("West")).contains("§ 50 Abs. 1 Nr. 1 b", "Absprache über Gebotswerte.");
        assertThat(STORY.bidder("Niemand")
                        .get("/api/v1/rounds/LZ1/award-notice")
                        .status())
                .isEqualTo(404);
    }

    @Test
    @Order(8)
    void aCourtOrderAddsAnAwardBeyondTheVolume() throws IOException {
        String order = "/api/v1/admin/bids/lose/court-order";
        assertThat(staff.put(order, new CourtOrder("OLG", "3 Kart 1/26", LocalDate.of(2026, 10, 2), "Rechtsverstoß"))
                        .codes())
                .containsExactly("order-not-final");
        SERVICE.setClock(LocalDate.of(2026, 11, 11));
        staff.put(order, new CourtOrder("OLG", "3 Kart 1/26", LocalDate.of(2026, 11, 2), "Rechtsverstoß"))
                .ok();
        assertThat(staff.post(order + "/confirmation").codes()).containsExactly("same-person");
        assertThat(STORY.staff(2).post(order + "/confirmation").as(PublishedAward.class))
                .extracting(PublishedAward::awardNumber, PublishedAward::byCourtOrder)
                .containsExactly("LZ1-Z0003", true);
        assertThat(STORY.staff(3).post(order + "/confirmation").codes()).containsExactly("already-awarded");
        assertThat(noticeOf("Nord")).contains("gerichtliche Entscheidung");

        JsonNode inquiry = staff.post(
                        "/api/v1/admin/ownership-requests", Map.of("bidder", "Ost", "documents", "Gesellschafterliste"))
                .json();
        assertThat(inquiry.get("dueOn").asString()).isEqualTo("2026-11-25");
        assertThat(nord.get("/api/v1/ownership-requests").json().get("items")).isEmpty();
        staff.post("/api/v1/admin/ownership-requests/" + inquiry.get("id").asString() + "/receipt")
                .ok();
        assertThat(STORY.bidder("Ost")
                        .get("/api/v1/ownership-requests")
                        .json()
                        .at("/items/0/receivedOn")
                        .asString())
                .isEqualTo("2026-11-11");
    }

    @Test
    @Order(9)
    void theSecondRoundTakesEveryAcknowledgedBidAndNoLateOne() throws Exception {
        assertThat(staff.post(admin("LZ2", "/announcement")).codes()).containsExactly("notice-late");
        assertThat(staff.post(admin("LZ2", "/announcement"), Map.of("lateReason", "Beschwerdeverfahren"))
                        .json()
                        .at("/notice/volumeRmw")
                        .decimalValue())
                .as("less the first round's overshoot, without the court's award")
                .isEqualByComparingTo("4480");
        Instant deadline = MarketTime.endOf(LocalDate.of(2026, 12, 29));
        List<String> bidders =
                IntStream.range(0, 16).mapToObj(number -> "B" + number).toList();
        bidders.forEach(bidder -> STORY.register(bidder, bidder + "-plant"));
        STORY.lapse("Ost", "ost");
        SERVICE.setClock(deadline.minusSeconds(1));
        STORY.place("West", "LZ2", bid("west-2", "W1", "200", "100000")).ok();
        STORY.place("Nord", "LZ2", bid("again", "N2", "200", "100000")).ok();
        STORY.place("Ost", "LZ2", bid("freed", "O1", "200", "100000")).ok();

        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        CountDownLatch underWay = new CountDownLatch(bidders.size() * 5);
        ExecutorService clients = Executors.newFixedThreadPool(bidders.size());
        try {
            List<Future<List<String>>> refusals = bidders.stream()
                    .map(bidder -> clients.submit(() -> bidUntilRefused(bidder, acknowledged, underWay)))
                    .toList();
            assertThat(underWay.await(2, TimeUnit.MINUTES)).isTrue();
            SERVICE.setClock(deadline);
            for (Future<List<String>> refusal : refusals) {
                assertThat(refusal.get()).containsExactly("bid-date-passed");
            }
        } finally {
            clients.shutdownNow();
        }
        acknowledged.addAll(List.of("west-2", "again", "freed"));
        STORY.state("LZ2", acknowledged, List.of());
        STORY.open("LZ2");
        Map<String, String> fates = fates(STORY.clear("LZ2"));
        assertThat(fates.keySet()).isEqualTo(acknowledged);
        assertThat(SERVICE.published(BidReceived.class))
                .allSatisfy(received -> assertThat(received.at()).isBefore(deadline));
        assertThat(SERVICE.published(RoundClosed.class).get(1).bids()).hasSameSizeAs(acknowledged);
        assertThat(fates)
                .containsEntry("west-2", "collusion")
                .containsEntry("again", "already-awarded")
                .containsEntry("freed", "awarded");

        String exclusion =
                staff.get(admin("LZ2", "/exclusions")).json().at("/items/0/id").asString();
        staff.post("/api/v1/admin/exclusions/" + exclusion + "/lifting", Map.of("reasons", "Aufgehoben"))
                .ok();
        assertThat(STORY.approveAndPublish("LZ2", STORY.clear("LZ2"))
                        .get("awards")
                        .valueStream()
                        .map(award -> award.get("bid").asString()))
                .containsExactly("freed", "west-2");
    }

    @Test
    @Order(10)
    void theCalculatorsAnswerStaff() {
        BigDecimal thousand = new BigDecimal("1000");
        var period = new VolumeCalculator.Period(
                YearMonth.of(2031, 11), new BigDecimal("8000"), thousand, thousand, thousand, thousand);
        assertThat(staff.post(
                                "/api/v1/admin/volume-calculations",
                                new VolumeCalculator.Input(1, List.of(period), thousand, thousand, BigDecimal.ZERO))
                        .as(VolumeCalculator.Result.class)
                        .volumeRmw())
                .isEqualTo(ReducedMw.of("2750"));
        var gas = new ModelledClass(
                YearMonth.of(2031, 11),
                Technology.CCGT,
                null,
                new ModelledClass.Output(thousand, List.of(new BigDecimal("850"))),
                null);
        assertThat(staff.post(
                                "/api/v1/admin/factor-calculations",
                                new FactorCalculator.Input(RoundKind.CAPACITY, 1, List.of(gas)))
                        .json()
                        .at("/0/factor")
                        .asString())
                .isEqualTo("0.85");
    }

    @Test
    @Order(99)
    void bidsThatArriveInTimeCountHoweverLongTheyWaitAndAtWhicheverInstance() throws Exception {
        LocalDate bidDate = LocalDate.of(2027, 6, 1);
        Instant deadline = MarketTime.endOf(bidDate);
        staff.put(admin("LZ3", ""), Map.of("kind", "long-duration", "bidDate", bidDate))
                .ok();
        staff.post(admin("LZ3", "/announcement")).ok();
        SERVICE.setClock(deadline.minusMillis(1));
        STORY.register("Knapp", "K1");
        STORY.place("Knapp", "LZ3", bid("regretted", "K1", "10", "100000")).ok();
        List<String> ids =
                IntStream.range(0, 30).mapToObj(number -> "punctual-" + number).toList();
        ApiClient bidder = STORY.bidder("Knapp");
        ExecutorService clients = Executors.newCachedThreadPool();

        try (SecondInstance second = new SecondInstance(SERVICE)) {
            String round = second.address() + "/api/v1/rounds/LZ3/bids";
            Writes writes = SERVICE.bean(Writes.class);
            List<Future<Reply>> replies = writes.alone(Origin.system("a long write"), () -> {
                List<Future<Reply>> sent = new ArrayList<>();
                ids.forEach(id -> sent.add(clients.submit(() -> bidder.post(round, bid(id, "K1", "10", "100000")))));
                sent.add(clients.submit(() -> bidder.post(second.address() + "/api/v1/bids/regretted/withdrawal")));
                await().atMost(Duration.ofMinutes(1))
                        .until(() -> second.bean(Arrivals.class).unanswered() == sent.size());
                SERVICE.bean(MarketClock.class).set(deadline);
                writes.current().noteDeadline();
                return sent;
            });

            assertThat(bidder.post(round, bid("late", "K1", "10", "100000")).codes())
                    .containsExactly("bid-date-passed");
            for (Future<Reply> reply : replies) {
                assertThat(reply.get().codes()).isEmpty();
            }
        } finally {
            clients.shutdownNow();
        }

        assertThat(SERVICE.published(RoundClosed.class))
                .filteredOn(closed -> closed.round().value().equals("LZ3"))
                .flatMap(RoundClosed::bids)
                .containsExactlyInAnyOrderElementsOf(
                        ids.stream().map(BidId::new).toList());
        assertThat(bidder.get("/api/v1/bids/punctual-0")
                        .json()
                        .at("/bid/receivedAt")
                        .asString())
                .satisfies(
                        at -> assertThat(OffsetDateTime.parse(at).toInstant()).isEqualTo(deadline.minusMillis(1)));
    }

    private static List<String> bidUntilRefused(String bidder, Set<String> acknowledged, CountDownLatch underWay) {
        for (int number = 0; ; number++) {
            String id = bidder + "-" + number;
            Reply reply = STORY.place(bidder, "LZ2", bid(id, bidder + "-plant", "10", "200000"));
            underWay.countDown();
            if (!reply.isSuccess()) {
                return reply.codes();
            }
            acknowledged.add(id);
        }
    }

    private static String noticeOf(String bidder) throws IOException {
        byte[] pdf =
                STORY.bidder(bidder).get("/api/v1/rounds/LZ1/award-notice").ok().bytes();
        Files.write(Path.of("target", "notice-" + bidder + ".pdf"), pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFTextStripper().getText(document).replaceAll("[\\s\\u00a0]+", " ");
        }
    }
}
