package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.launcher.play.Parties;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** Momentanreserve from the framework contract to the credit note. The demo's turbine stands in where months must pass. */
@OnSharedDemo
class InertiaJourneyIT {
    private static final Caller TSO = Caller.tso("tennet-1", ControlZone.TENNET);
    private static final Caller COLLEAGUE = Caller.tso("tennet-2", ControlZone.TENNET);
    private static final InertiaUnitId TURBINE = new InertiaUnitId("DE-90000001");
    private static final OperatingPoint SYNCHRONISED = new OperatingPoint(null, true, 0, null, null, null);
    private static final LocalDate TODAY = MarketTime.dayOf(SampleMarket.TODAY);

    @Test
    void aProviderContractsRegistersAndOffers() {
        String id = "inertia-" + UUID.randomUUID().toString().substring(0, 8);
        Caller provider = Caller.bidder(new BidderId(id));
        Stage stage = new Stage(SharedDemo.platform().address());
        Parties.register(stage, provider.bidder(), "Beispiel Schwungmasse GmbH");
        stage.sync();

        String contract = Browser.as(provider)
                .open("/bidder/inertia")
                .click("Rahmenverträge")
                .form("inertia.contract.request")
                .fill("zone", "tennet")
                .submit()
                .sees("Angefragt")
                .path();
        Browser.as(TSO)
                .open(atTso(contract))
                .form("inertia.contract.conclude")
                .submit()
                .sees("Geschlossen");
        String unit = Browser.as(provider)
                .open("/bidder/inertia/units")
                .form("inertia.unit.register")
                .fill("id", id)
                .fill("name", Browser.MARKUP)
                .fill("zone", "tennet")
                .fill("kind", "converter")
                .fill("inertiaMws", "120,5")
                .fill("maxMw", "50")
                .fill("minMw", "-50")
                .fill("reservedMw", "8")
                .submit()
                .sees(Browser.MARKUP, "120,5 MWs")
                .path();
        Browser.as(TSO)
                .open(atTso(unit))
                .form("inertia.unit.confirm-data")
                .submit()
                .sees("Bestätigt")
                .open("/backoffice/inertia/prices")
                .form("inertia.prices.publish")
                .fill("days.firstDay", TODAY.plusYears(5))
                .fill("days.lastDay", TODAY.plusYears(6))
                .fill("prices.basic.base", "70,5")
                .fill("prices.basic.variable", "25")
                .fill("prices.premium.base", "700")
                .fill("prices.premium.variable", "75")
                .submit()
                .sees("70,5 + 25", "700 + 75");

        Browser.as(provider)
                .open("/bidder/inertia/new-offer")
                .form("inertia.offer.submit")
                .fill("unit", id)
                .fill("product", "premium")
                .fill("direction", "negative")
                .fill("term.firstDay", TODAY.plusDays(1))
                .fill("term.lastDay", TODAY.plusYears(2))
                .sees("96.400,00 €", "107.245,00 €")
                .submit()
                .sees("Festpreise sind gesichert", "800 €/MWs/a", "Premiumprodukt, negativ");
    }

    @Test
    void aFileIsRefusedThenReviewedAndCounts(@TempDir Path folder) throws IOException {
        OperatingFile month = OperatingFile.ofMonth(
                TURBINE,
                YearMonth.from(TODAY).minusMonths(1),
                each -> each.day().getDayOfMonth() == 1 ? OperatingPoint.UNREPORTED : SYNCHRONISED);
        Path complete = Files.write(folder.resolve(month.name()), month.toCsv());
        month.rows().pollLastEntry();
        Path cutOff = Files.write(Files.createDirectory(folder.resolve("cut")).resolve(month.name()), month.toCsv());

        Browser browser = Browser.as(Personas.bidder())
                .open("/bidder/inertia/files")
                .form("inertia.file.upload")
                .fill("file", cutOff)
                .submitRefusable()
                .sees("Es fehlen Zeitstempel")
                .form("inertia.file.upload")
                .fill("file", complete)
                .submit()
                .sees("Noch ist nichts gespeichert", "Viertelstunden verfügbar, positiv")
                .audit("inertia-preview")
                .submit()
                .sees("In Prüfung", "Werte fehlen");
        assertThat(browser.download("Rückmeldung als CSV").text()).contains(";values-missing;", ";96;");
        String file = browser.path();

        Browser.as(TSO)
                .open(atTso(file))
                .form("inertia.file.accept")
                .submit()
                .sees("Angenommen")
                .form("inertia.minutes.request")
                .fill("reasons", "Stichprobe")
                .submit()
                .sees("Minutenwerte MW-");
        Browser.as(Personas.bidder())
                .open("/bidder/inertia?status=running")
                .click(TURBINE.value())
                .sees("96,77 %", "Auf Kurs");

        JsonNode again = program()
                .withHeader("Content-Type", "text/csv")
                .post(
                        "/api/v1/inertia/files?name=" + month.name(),
                        OperatingFile.ofMonth(TURBINE, YearMonth.from(TODAY).minusMonths(1), each -> SYNCHRONISED)
                                .toCsv())
                .json();
        assertThat(again.get("countedVersion").asInt()).isEqualTo(2);
    }

    @Test
    void twoPeopleIssueTheCreditNote() {
        Browser browser = Browser.as(TSO)
                .open("/me")
                .click("Abrechnen (1)")
                .click(TURBINE.value())
                .form("inertia.prepare")
                .submit()
                .sees("Zur Freigabe");
        String period = browser.path();
        String statement = Browser.as(COLLEAGUE)
                .open(period)
                .form("inertia.release")
                .submit()
                .sees("Gutschrift MR-TENNET-")
                .path();

        browser = Browser.as(Personas.bidder())
                .open(statement.replace("/backoffice/", "/bidder/"))
                .sees("Gesamtbetrag", TURBINE.value());
        assertThat(browser.download("PDF").text()).startsWith("%PDF");
    }

    /** The provider's program, signed in with an API credential. */
    private static ApiClient program() {
        JsonNode credential = SharedDemo.platform()
                .as(Personas.bidder())
                .post("/api/v1/me/credentials", Map.of("name", "Leitsystem"))
                .json();
        String form = ApiClient.path(
                "grant_type=client_credentials&client_id={}&client_secret={}",
                credential.get("clientId"),
                credential.get("clientSecret"));
        ApiClient api = new ApiClient(SharedDemo.platform().address());
        JsonNode token = api.withHeader("Content-Type", "application/x-www-form-urlencoded")
                .post("/oauth2/token", form.getBytes(StandardCharsets.UTF_8))
                .json();
        return api.withToken(token.get("access_token").asString());
    }

    private static String atTso(String providersPage) {
        return providersPage.replace("/bidder/", "/backoffice/");
    }
}
