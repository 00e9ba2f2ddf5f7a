package stromvkg.inertia;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.inertia.ProviderStory.ADDRESS;
import static stromvkg.inertia.ProviderStory.GRANT;
import static stromvkg.inertia.ProviderStory.OWN;
import static stromvkg.inertia.ProviderStory.REFUSAL;
import static stromvkg.inertia.ProviderStory.STAFF;
import static stromvkg.inertia.ProviderStory.days;
import static stromvkg.inertia.ProviderStory.month;
import static stromvkg.inertia.ProviderStory.point;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

/** The basic product's prices are 365 + 73 euros, so that 100 MWs earn 100 + 20 euros a day. */
class InertiaServiceIT {
    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(InertiaApplication.class);

    @BeforeAll
    static void publishPrices() {
        publish(days("2026-01-22", "2026-12-15"), 365).ok();
        publish(days("2026-12-16", "2027-12-31"), 300).ok();
        SERVICE.receive(
                "settlement",
                new IssuerStated(
                        ControlZone.TENNET,
                        "TenneT (Beispieldaten)",
                        ADDRESS,
                        "DE000000000",
                        "Abrechnung",
                        "+49 000 0000",
                        "abrechnung@tennet.example",
                        BankAccount.sample("TSO", 2).iban(),
                        "XXXXDEXXXXX"));
    }

    static Reply publish(DayPeriod days, int base) {
        return SERVICE.as(Caller.tso("first", ControlZone.TENNET))
                .post(
                        STAFF + "/prices",
                        Map.of(
                                "days",
                                days,
                                "prices",
                                Map.of(
                                        "basic",
                                        Map.of("base", base, "variable", 73),
                                        "premium",
                                        Map.of("base", 730, "variable", 365))));
    }

    @Test
    void anOfferNeedsContractAndConfirmationAndSecuresThePricesOfItsDay() {
        ProviderStory story = new ProviderStory(SERVICE, "offers");
        assertThat(SERVICE.as(Caller.bidder(new BidderId("unknown")))
                        .post(OWN + "/contracts", Map.of("zone", "tennet"))
                        .codes())
                .containsExactly("provider-not-registered");
        assertThat(story.provider
                        .post(OWN + "/contracts", Map.of("zone", "tennet"))
                        .codes())
                .containsExactly("contract-exists");
        assertThat(publish(days("2027-12-31", "2028-12-31"), 1).codes()).containsExactly("price-periods-overlap");
        story.stateBattery("O1").ok();
        assertThat(story.offer("O1", "basic", "positive", "2027-01-01", "2028-12-31")
                        .codes())
                .containsExactly("unit-not-confirmed");
        story.battery("O1");

        JsonNode first = story.offer("O1", "basic", "positive", "2027-01-01", "2028-12-31")
                .json();
        assertThat(first.at("/terms/price/base").asInt()).isEqualTo(365);
        assertThat(story.offer("O1", "premium", "positive", "2026-12-01", "2027-01-01")
                        .codes())
                .containsExactly("already-offered", "term-in-the-past");
        assertThat(story.stateBattery("O1").codes()).containsExactly("unit-is-fixed");
        story.on("2026-12-16");
        JsonNode second = story.offer("O1", "basic", "negative", "2027-01-01", "2028-12-31")
                .json();
        assertThat(second.at("/terms/price/base").asInt()).isEqualTo(300);

        story.provider
                .post(OWN + "/offers/" + second.get("id").asString() + "/withdrawal")
                .ok();
        story.provider
                .post(OWN + "/contracts/" + story.contract + "/termination", Map.of("reasons", "Verkauf"))
                .ok();
        assertThat(story.offer("O1", "basic", "negative", "2027-01-01", "2028-12-31")
                        .codes())
                .containsExactly("no-framework-contract");
        story.on("2027-01-01");
        assertThat(story.provider
                        .post(OWN + "/offers/" + first.get("id").asString() + "/withdrawal")
                        .codes())
                .containsExactly("term-has-started");
        assertThat(story.provider.get(OWN + "/periods").json().get("total").asInt())
                .isEqualTo(1);
    }

    @Test
    void formalFaultsAreAnsweredAtOnceAndStoreNothing() {
        ProviderStory story = new ProviderStory(SERVICE, "formal");
        story.offeredBattery("F1", "basic", "2027-03-01", "2027-03-31");
        OperatingFile march = month("F1", "2027-03", day -> 0);
        story.on("2027-03-31");
        assertThat(story.deliver(march).codes()).containsExactly("month-not-over");
        story.on("2027-04-01");
        assertThat(story.deliver("march.csv", march.toCsv()).findings())
                .singleElement()
                .extracting(Finding::remedy)
                .isEqualTo("Name the file 202703_F1.csv.");
        assertThat(story.deliver(month("F1", "2027-02", day -> 0)).codes()).containsExactly("not-offered");
        assertThat(story.deliver(march.name(), month("F1", "2027-02", day -> 0).toCsv())
                        .codes())
                .containsExactly("stamps-outside", "stamps-missing");
        march.rows().remove(Instant.parse("2027-03-28T01:00:00Z"));
        assertThat(story.deliver(march).findings())
                .singleElement()
                .extracting(Finding::message)
                .isEqualTo("The time stamp 2027-03-28T01:00:00Z is missing.");

        assertThat(story.provider.get(OWN + "/files/F1/2027-03").json().get("versions"))
                .isEmpty();
        assertThat(story.provider.get(OWN + "/files/F1/2027-03/template").text().lines())
                .hasSize(2 + 2972);
        assertThat(story.dueDates()).containsExactly(LocalDate.of(2027, 4, 21));
    }

    @Test
    void findingsComeAsCsvAndOnlyAnAcceptedVersionCounts() {
        ProviderStory story = new ProviderStory(SERVICE, "review");
        String period =
                OWN + "/offers/" + story.offeredBattery("R1", "premium", "2027-01-01", "2027-12-31") + "/periods/2027";
        story.on("2027-02-20");
        assertThat(story.deliver(month("R1", "2027-01", day -> day == 2 ? 51 : 0))
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("in-review");
        assertThat(story.provider
                        .get(OWN + "/files/R1/2027-01/versions/1/findings")
                        .text()
                        .lines())
                .hasSize(3)
                .anyMatch(line -> line.startsWith("R1;202701_R1.csv;late;;;;"))
                .anyMatch(line -> line.contains(";above-maximum;2027-01-01T23:15:00Z;2027-01-02T23:00:00Z;96;"));
        assertThat(story.provider
                        .get(period)
                        .json()
                        .at("/result/availableQuarterHours")
                        .asInt())
                .isZero();

        assertThat(story.tso
                        .post(STAFF + "/files/R1/2027-01/versions/1/decision", Map.of("grant", false))
                        .status())
                .isEqualTo(422);
        story.tso.post(STAFF + "/files/R1/2027-01/versions/1/decision", REFUSAL).ok();
        assertThat(story.dueDates()).containsExactly(LocalDate.of(2027, 2, 19), LocalDate.of(2027, 3, 5));
        OperatingFile mended = month("R1", "2027-01", day -> day <= 4 ? 45 : 0);
        story.deliver(mended).ok();
        JsonNode file = story.deliver(mended).json();
        assertThat(file.get("versions").findValuesAsString("status")).containsExactly("rejected", "accepted");
        assertThat(story.provider
                        .get(OWN + "/files/R1/2027-01/versions/2/content")
                        .bytes())
                .isEqualTo(mended.toCsv());

        JsonNode summary = story.provider.get(period).json().get("summary");
        assertThat(summary.at("/running/soFar").asDecimal()).isEqualByComparingTo("0.870968");
        assertThat(summary.at("/running/thresholds").findValuesAsString("outlook"))
                .containsExactly("on-track", "at-risk");
        assertThat(story.notices())
                .anyMatch(text -> text.contains("is overdue"))
                .anyMatch(text -> text.contains("below its product's minimum"));
    }

    @Test
    void aTermThatEndsDuringTheYearIsSettledByTwoPeopleAndCorrectedByItsDifference() {
        ProviderStory story = new ProviderStory(SERVICE, "settled");
        String offer = story.offeredBattery("S1", "basic", "2027-01-01", "2029-12-31");
        String period = STAFF + "/offers/" + offer + "/periods/2027";
        assertThat(story.tso.post(period + "/draft", Map.of()).codes()).containsExactly("period-not-over");
        story.tso
                .post(STAFF + "/offers/" + offer + "/end", Map.of("lastDay", "2027-01-10", "reasons", "Stilllegung"))
                .ok();
        story.on("2027-02-01");
        assertThat(story.tso.post(period + "/draft", Map.of()).codes()).containsExactly("file-still-due");
        story.deliver(month("S1", "2027-01", day -> day <= 10 ? 0 : 99)).ok();

        assertThat(story.tso
                        .post(period + "/draft", Map.of())
                        .json()
                        .get("remuneration")
                        .asDecimal())
                .isEqualByComparingTo("1200");
        assertThat(story.provider
                        .get(OWN + "/offers/" + offer + "/periods/2027")
                        .json()
                        .hasNonNull("draft"))
                .isFalse();
        assertThat(story.tso.post(period + "/release", Map.of("gross", 1428)).codes())
                .containsExactly("second-person-needed");
        assertThat(story.colleague
                        .post(period + "/release", Map.of("gross", 1200))
                        .codes())
                .containsExactly("draft-outdated");
        String credit = "/statements/"
                + story.colleague
                        .post(period + "/release", Map.of("gross", 1428))
                        .json()
                        .get("number")
                        .asString();
        byte[] pdf = story.provider.get(OWN + credit + "/pdf").ok().bytes();
        assertThat(story.provider.get(OWN + credit + "/xrechnung").text())
                .contains("TypeCode>381<", "GrandTotalAmount>1428.00<");
        assertThat(story.tso.get(STAFF + credit + "/payment-order").text())
                .contains(">1428.00<", BankAccount.sample("", 1).iban());
        assertThat(story.tso.post(period + "/draft", Map.of()).codes()).containsExactly("already-settled");

        story.on("2027-04-01");
        story.deliver(month("S1", "2027-01", day -> day <= 6 ? 0 : 45)).ok();
        assertThat(story.tso.get(period).json().at("/summary/status").asString())
                .isEqualTo("settled");
        story.tso.post(STAFF + "/files/S1/2027-01/versions/2/decision", GRANT).ok();
        assertThat(story.tso
                        .get(STAFF + "/periods?status=changed")
                        .json()
                        .at("/items/0/offer")
                        .asString())
                .isEqualTo(offer);
        story.colleague.post(period + "/draft", Map.of()).ok();
        String claim = "/statements/"
                + story.tso
                        .post(period + "/release", Map.of("gross", -119))
                        .json()
                        .get("number")
                        .asString();
        assertThat(story.provider.get(OWN + claim + "/xrechnung").text())
                .contains("TypeCode>380<", "GrandTotalAmount>119.00<");
        assertThat(story.tso.get(STAFF + claim + "/payment-order").status()).isEqualTo(404);
        assertThat(story.provider.get(OWN + credit + "/pdf").bytes())
                .isEqualTo(pdf)
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        assertThat(story.provider.get(OWN + "/files").json().get("total").asInt())
                .isEqualTo(1);
    }

    @Test
    void aGroupIsSettledAsOneAndADraftLapsesWhenAFileChanges() {
        ProviderStory story = new ProviderStory(SERVICE, "group");
        List.of("G1", "G2", "G3").forEach(story::battery);
        story.provider
                .post(OWN + "/groups", Map.of("id", "G", "name", "Verbund", "members", List.of("G1", "G2", "G3")))
                .ok();
        String period = STAFF + "/offers/"
                + story.offer("G", "premium", "positive", "2027-04-01", "2027-04-30")
                        .json()
                        .get("id")
                        .asString() + "/periods/2027";
        assertThat(story.offer("G2", "basic", "positive", "2027-04-30", "2027-05-31")
                        .codes())
                .containsExactly("already-offered");
        story.on("2027-05-03");
        story.deliver(month("G1", "2027-04", day -> day <= 15 ? 0 : 45)).ok();
        story.deliver(month("G2", "2027-04", day -> day >= 19 ? 0 : 45)).ok();
        story.on("2027-05-26");
        JsonNode draft =
                story.tso.post(period + "/draft", Map.of("vatPercent", 0)).json();
        assertThat(draft.get("availability").asDecimal()).isEqualByComparingTo("0.9");
        assertThat(draft.get("gross").asDecimal()).isEqualByComparingTo("6000");

        story.deliver(month("G3", "2027-04", day -> 0)).ok();
        assertThat(story.colleague
                        .post(period + "/release", Map.of("gross", 6000))
                        .codes())
                .containsExactly("file-in-review");
        story.tso.post(STAFF + "/files/G3/2027-04/versions/1/decision", GRANT).ok();
        assertThat(story.colleague
                        .post(period + "/release", Map.of("gross", 6000))
                        .codes())
                .containsExactly("draft-outdated");
        assertThat(story.tso
                        .post(period + "/draft", Map.of())
                        .json()
                        .get("remuneration")
                        .asDecimal())
                .isEqualByComparingTo("9000");
    }

    @Test
    void anOlderFileThatComesLaterDoesNotCountAndAVersionCanBeTakenBack() {
        ProviderStory story = new ProviderStory(SERVICE, "order");
        story.offeredBattery("V1", "basic", "2027-06-01", "2027-06-30");
        story.on("2027-07-02");
        String file = OWN + "/files/V1/2027-06";
        String second = OWN + "/files?name=202706_V1_v2.csv";
        byte[] corrected = month("V1", "2027-06", day -> day <= 10 ? 45 : 0).toCsv();

        JsonNode preview =
                story.provider.post(second + "&preview=true", corrected).json();
        assertThat(preview.at("/versions/0/available/positive").asInt()).isEqualTo(20 * 96);
        assertThat(story.provider.get(file).json().get("versions")).isEmpty();

        story.provider.post(second, corrected).ok();
        JsonNode both = story.deliver(month("V1", "2027-06", day -> 0)).json();
        assertThat(both.get("countedVersion").asInt()).isEqualTo(1);
        assertThat(both.at("/versions/1/findings/checks/0").asString()).isEqualTo("older-version");

        assertThat(story.provider
                        .post(file + "/versions/2/withdrawal")
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("accepted");
        assertThat(story.provider.post(file + "/versions/2/withdrawal").codes()).containsExactly("wrong-state");
        JsonNode none = story.provider.post(file + "/versions/1/withdrawal").json();
        assertThat(none.get("status").asString()).isEqualTo("awaited");
        assertThat(none.hasNonNull("countedVersion")).isFalse();

        story.provider.post(second, corrected).ok();
        story.on("2027-08-02");
        assertThat(story.provider.post(file + "/versions/3/withdrawal").codes()).containsExactly("withdrawal-too-late");
    }

    @Test
    void minuteValuesAreComparedWithTheMonthlyFile() {
        ProviderStory story = new ProviderStory(SERVICE, "minutes");
        String period =
                STAFF + "/offers/" + story.offeredBattery("M1", "basic", "2027-10-01", "2027-10-31") + "/periods/2027";
        story.on("2027-11-02");
        DayPeriod longDay = days("2027-10-31", "2027-10-31");
        Map<String, Object> wanted =
                Map.of("unit", "M1", "days", longDay, "stateOfCharge", true, "reasons", "Stichprobe");
        assertThat(story.tso.post(STAFF + "/minute-requests", wanted).codes()).containsExactly("days-not-reported");
        story.deliver(month("M1", "2027-10", day -> 10)).ok();
        String request = "/minute-requests/"
                + story.tso
                        .post(STAFF + "/minute-requests", wanted)
                        .json()
                        .get("id")
                        .asString();
        assertThat(story.tso.post(period + "/draft", Map.of()).codes()).containsExactly("minute-values-still-due");

        Reply template = story.provider.get(OWN + request + "/template");
        assertThat(template.text().lines()).hasSize(2 + 25 * 60);
        assertThat(story.provider
                        .put(OWN + request + "/values", template.bytes())
                        .codes())
                .containsExactly("no-state-of-charge");
        Instant peak = Instant.parse("2027-10-31T12:00:00Z");
        byte[] minutes = OperatingFile.of(
                        "m.csv",
                        new InertiaUnitId("M1"),
                        longDay.span(),
                        OperatingFile.BY_MINUTE,
                        end -> point(end.equals(peak) ? 49 : 10, BigDecimal.TEN))
                .toCsv();
        assertThat(story.provider
                        .put(OWN + request + "/values", minutes)
                        .json()
                        .at("/values/findings/count")
                        .asInt())
                .isEqualTo(1);
        assertThat(story.tso.get(STAFF + request + "/findings").text())
                .contains(";power-differs;" + peak + ";" + peak + ";1;");
        story.tso.post(STAFF + request + "/closure").ok();
        assertThat(story.provider.put(OWN + request + "/values", minutes).status())
                .isEqualTo(409);
    }

    @Test
    void anotherProviderAndAnotherTsoSeeAndChangeNothing() {
        ProviderStory owner = new ProviderStory(SERVICE, "owner");
        ProviderStory other = new ProviderStory(SERVICE, "other");
        String offer = owner.offeredBattery("P1", "basic", "2027-01-01", "2027-01-31");
        owner.on("2027-02-01");
        OperatingFile file = month("P1", "2027-01", day -> 0);
        owner.deliver(file).ok();
        ApiClient amprion = SERVICE.as(Caller.tso("amprion", ControlZone.AMPRION));
        for (String path : List.of(
                "/contracts/" + owner.contract,
                "/units/P1",
                "/offers/" + offer + "/periods/2027",
                "/files/P1/2027-01/versions/1/content")) {
            assertThat(List.of(
                            owner.provider.get(OWN + path),
                            other.provider.get(OWN + path),
                            owner.tso.get(STAFF + path),
                            amprion.get(STAFF + path)))
                    .extracting(Reply::status)
                    .as(path)
                    .containsExactly(200, 404, 200, 404);
        }
        assertThat(other.deliver(file).codes()).containsExactly("not-offered");
        assertThat(other.stateBattery("P1").codes()).containsExactly("already-exists");
        assertThat(amprion.post(STAFF + "/files/P1/2027-01/versions/1/decision", REFUSAL)
                        .status())
                .isEqualTo(404);
        assertThat(amprion.get(STAFF + "/periods").json().get("items")).isEmpty();
    }
}
