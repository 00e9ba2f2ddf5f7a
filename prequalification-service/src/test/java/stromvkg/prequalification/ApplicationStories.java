package stromvkg.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.prequalification.Applicant.*;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.Party;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.events.prequalification.PrequalificationEnded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Evidence;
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
        Evidence document = bidder.upload("W1", "technology", PDF).as(Evidence.class);
        assertThat(bidder.tso()
                        .get("/api/v1/backoffice/plants/W1/evidence/" + Sha256.of(PDF))
                        .bytes())
                .isEqualTo(PDF);
        assertThat(document.sha256()).isEqualTo(Sha256.of(PDF));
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
