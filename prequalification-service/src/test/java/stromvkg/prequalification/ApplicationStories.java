package stromvkg.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.prequalification.Applicant.*;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.Party;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.RegisterEntry;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;

abstract class ApplicationStories extends Stories {
    ApplicationStories(ServiceUnderTest service) {
        super(service);
    }

    @Test
    void aFullApplicationIsCuredComparedWithTheRegisterAndGranted() {
        on("2029-02-28");
        Applicant bidder = register(service, "Wasser AG");
        String number = Identifier.withMastrCheckDigit("SEE90000000001");
        bidder.tso()
                .post(
                        "/api/v1/backoffice/register-imports?name=list.csv",
                        ("EinheitMastrNummer;Nettonennleistung_MW;Ort;Energietraeger\n" + number
                                        + ";7,5;Ingolstadt;Wasser\n")
                                .getBytes(StandardCharsets.UTF_8))
                .ok();
        assertThat(bidder.api()
                        .get("/api/v1/register-entries/{}", number)
                        .as(RegisterEntry.class)
                        .city())
                .isEqualTo("Ingolstadt");
        bidder.api()
                .put("/api/v1/plants/W1", plant().put("mastrNumber", number))
                .ok();
        assertThat(bidder.api()
                        .put("/api/v1/plants/W1b", plant().put("mastrNumber", number))
                        .codes())
                .containsExactly("listed-elsewhere");
        assertThat(bidder.apply("plant", "W1", "full", "2029-10-01").codes()).containsExactly("outside-window");

        on("2029-03-01");
        String application = bidder.applied("plant", "W1", "full", "2029-10-01");
        assertThat(bidder.apply("plant", "W1", "full", "2029-10-01").codes()).containsExactly("already-applied");
        assertThat(bidder.decide(application, GRANT).codes()).containsExactly("missing-evidence", "missing-evidence");
        assertThat(bidder.step(application, "cure-period", "2029-03-14").codes())
                .containsExactly("wrong-cure-period");
        bidder.step(application, "cure-period", "2029-03-15").ok();
        assertThat(bidder.decide(application, REFUSE).codes()).containsExactly("cure-period-running");
        assertThat(last(DutyDue.class, duty -> duty.party().equals(Party.of(bidder.id())))
                        .dueOn())
                .isEqualTo("2029-03-15");

        assertThat(bidder.upload("W1", "technology", "<script>".getBytes(StandardCharsets.UTF_8))
                        .codes())
                .containsExactly("wrong-file-type");
        assertThat(bidder.upload("W1", "load-profile", profile("2029-03-01", "2029-03-02", 8))
                        .codes())
                .containsExactly("not-measured");
        JsonNode document = bidder.upload("W1", "technology", PDF).json().get("evidence");
        assertThat(bidder.tso()
                        .get("/api/v1/backoffice/plants/W1/evidence/" + Sha256.of(PDF))
                        .bytes())
                .isEqualTo(PDF);
        assertThat(document.get("sha256").asString()).isEqualTo(Sha256.of(PDF));
        bidder.upload("W1", "load-profile", profile("2028-03-01", "2029-02-28", 8))
                .ok();
        bidder.api()
                .post("/api/v1" + application + "/responses", Map.of("text", "Uploaded."))
                .ok();
        assertThat(bidder.decide(application, Map.of("grant", true, "reasons", "Fine.", "version", 1))
                        .codes())
                .containsExactly("changed-meanwhile");
        assertThat(bidder.decide(application, Map.of("grant", true, "reasons", "Fine."))
                        .findings())
                .extracting(Finding::place)
                .containsExactly("plants/W1/installedMw");
        bidder.step(application, "inspection-refused", null).ok();
        assertThat(bidder.decide(application, GRANT).codes()).containsExactly("inspection-refused");
        bidder.step(application, "inspection-done", null).ok();
        assertThat(bidder.decide(application, GRANT)
                        .json()
                        .at("/application/decision/by")
                        .asString())
                .isEqualTo("clerk");

        on("2029-10-03");
        bidder.api()
                .put("/api/v1/plants/W1?endPrequalification=true", plant().put("installedMw", 9))
                .ok();
        assertThat(close("as of the bid date", "2029-10-01"))
                .containsEntry(new PlantId("W1"), PrequalificationKind.FULL);
        assertThat(close("a later round", "2030-10-01")).doesNotContainKey(new PlantId("W1"));
    }

    @Test
    void aProvisionalGrantHoldsForItsRoundAndAChangeReopensIt() {
        on("2027-06-01");
        Applicant bidder = register(service, "Neubau AG");
        bidder.api().put("/api/v1/plants/N1", plant()).ok();
        String application = bidder.applied("plant", "N1", "provisional", "2027-12-01");
        bidder.decide(application, GRANT).ok();

        on("2027-08-01");
        bidder.api().put("/api/v1/plants/N1", plant().put("name", "Renamed")).ok();
        assertThat(bidder.api()
                        .put("/api/v1/plants/N1", plant().put("installedMw", 9))
                        .codes())
                .containsExactly("ends-prequalification");
        bidder.api()
                .put("/api/v1/plants/N1?endPrequalification=true", plant().put("installedMw", 9))
                .ok();
        JsonNode reopened = bidder.api().get("/api/v1" + application).json().get("application");
        assertThat(reopened.get("status").asString() + " "
                        + reopened.get("lastChange").asString())
                .isEqualTo("open should");
        bidder.decide(application, GRANT).ok();

        service.as(Caller.staff("regulator", Role.REGULATOR))
                .post(
                        "/api/v1/admin/prequalification-windows",
                        Map.of("bidDate", "2027-12-15", "replaces", "2027-12-01"))
                .ok();
        assertThat(close("moved", "2027-12-15")).containsEntry(new PlantId("N1"), PrequalificationKind.PROVISIONAL);
        assertThat(close("next", "2029-10-01")).doesNotContainKey(new PlantId("N1"));
    }

    @Test
    void aChangeOfTheBidderEndsWhatWouldHaveLasted() {
        on("2028-02-01");
        Applicant bidder = register(service, "Alt AG");
        bidder.api().put("/api/v1/plants/A1", plant()).ok();
        bidder.prequalify("A1");
        bidder.api().put("/api/v1/bidder", details("Alt AG")).ok();
        assertThat(bidder.apply("plant", "A1", "full", null).codes()).containsExactly("already-prequalified");
        bidder.api().put("/api/v1/bidder", details("Umbenannt AG")).ok();
        assertThat(service.published(PrequalificationEnded.class))
                .anyMatch(ended -> ended.plant().value().equals("A1"));
        assertThat(last(BidderRecorded.class, recorded -> recorded.bidder().equals(bidder.id()))
                        .name())
                .isEqualTo("Umbenannt AG");
    }

    @Test
    void aPlantAbroadWaitsForAnAgreement() {
        on("2028-02-01");
        Applicant bidder = register(service, "Grenze SA");
        bidder.api()
                .put("/api/v1/plants/F1", plant().put("country", "fr").putNull("state"))
                .ok();
        assertThat(bidder.apply("plant", "F1", "full", null).codes()).containsExactly("no-cross-border-agreement");
        bidder.tso()
                .put("/api/v1/backoffice/cross-border-agreements/FR", Map.of("reference", "Sample agreement"))
                .ok();
        assertThat(service.published(PlantRecorded.class))
                .filteredOn(recorded -> recorded.plant().id().value().equals("F1"))
                .extracting(recorded -> recorded.facts().crossBorderConditionsMet())
                .containsExactly(false, true);
    }

    @Test
    void aLoadProfileIsReportedWithItsGapsAndALoadsDrawIsNegative() {
        on("2028-02-01");
        Applicant bidder = register(service, "Last AG");
        bidder.api()
                .put(
                        "/api/v1/plants/L1",
                        plant().put("technology", "load").put("maxHours", 1).put("maxHoursMw", 6))
                .ok();
        assertThat(bidder.api().get("/api/v1/plants/L1/load-profile").status()).isEqualTo(404);
        byte[] file = """
                start,power [MW]
                2028-01-10T00:00+01:00,8
                2028-01-10T00:15+01:00,2
                2028-01-10T00:30+01:00,1
                2028-01-10T01:15+01:00,2
                """.getBytes(StandardCharsets.UTF_8);

        assertThat(bidder.upload("L1", "load-profile&consumptionPositive=true", file)
                        .json()
                        .at("/report/gaps"))
                .hasSize(1);

        JsonNode shown =
                bidder.tso().get("/api/v1/backoffice/plants/L1/load-profile").json();
        assertThat(Stream.of(
                                "/values",
                                "/missing",
                                "/gaps/0/quarterHours",
                                "/highestMw",
                                "/lowestMw",
                                "/longestRunHours")
                        .map(field -> Decimals.plain(shown.at(field).asDecimal())))
                .containsExactly("4", "2", "2", "-1", "-8", "0.5");
    }

    @Test
    void aStorageCapacityHasThreePlaces() {
        Applicant bidder = register(service, "Genau AG");
        assertThat(bidder.api()
                        .put("/api/v1/plants/Z1", plant().put("storageMwh", new BigDecimal("1.0005")))
                        .codes())
                .containsExactly("too-many-places");
        bidder.api()
                .put("/api/v1/plants/Z1", plant().put("storageMwh", new BigDecimal("1.0050")))
                .ok();
    }

    @Test
    void aLaterRequirementOnEvidenceReplacesTheEarlierInPublic() {
        Applicant bidder = register(service, "Leser AG");
        String path = "/api/v1/backoffice/evidence-requirements/emissions-report";
        assertThat(bidder.tso().put(path, Map.of("text", " ")).codes()).containsExactly("missing-detail");
        Stream.of("First", "Second")
                .forEach(text -> bidder.tso().put(path, Map.of("text", text)).ok());
        assertThat(bidder.api()
                        .get("/api/v1/public/evidence-requirements")
                        .json()
                        .findValuesAsString("text"))
                .containsExactly("Second");
    }

    @Test
    void plantsAreImportedFromATableAllOrNone() {
        on("2028-02-01");
        Applicant bidder = register(service, "Viele AG");
        String table = """
plant;name;technology;installed_mw;grid_mw;control_zone;market_location_id;declarations
V1;Eins;solar;1,5;1,5;TenneT;41373559241;no-earlier-award smart-meter
V2;Zwei;solar;2;2;TenneT;%s;
""";
        assertThat(bidder.api()
                        .post(
                                "/api/v1/plant-imports?name=p.csv",
                                table.formatted("41373559242").getBytes(StandardCharsets.UTF_8))
                        .findings())
                .singleElement()
                .extracting(Finding::place)
                .asString()
                .contains("p.csv, line 3");
        assertThat(bidder.api().get("/api/v1/plants/V1").status()).isEqualTo(404);
        bidder.api()
                .post("/api/v1/plant-imports", table.formatted("").getBytes(StandardCharsets.UTF_8))
                .ok();
        JsonNode details = bidder.api().get("/api/v1/plants/V1").json().get("details");
        assertThat(details.get("installedMw") + " " + details.get("declarations"))
                .isEqualTo("1.5 [\"no-earlier-award\",\"smart-meter\"]");
    }
}
