package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Language;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import tools.jackson.databind.JsonNode;

/** A visitor's back-test, and what a provider and its TSO do about one plant's availability. */
@OnSharedDemo
class AvailabilityJourneyIT {
    private static final String BID = "LZ1-Nord-1";
    private static final String PLANT = "GuD-Marsch";
    private static final Caller TSO = Caller.tso("tennet-1", ControlZone.TENNET);
    private static final Caller PROVIDER = Caller.bidder(AuctionCase.bidderId("Beispiel Nordkraft GmbH"));

    @TempDir
    Path folder;

    @Test
    void aVisitorSeesThePricesAndBacktestsAPlant() {
        JsonNode expected = SharedDemo.platform()
                .as(TSO)
                .get("/api/v1/public/backtest?year=2030&technology=ccgt&nominalMw=100&bidValue=120000")
                .json();
        Browser browser = Browser.anonymous()
                .open("/")
                .sees("Aktivierungspreis heute")
                .click("Rückrechnung")
                .form("calculate")
                .fill("technology", "battery")
                .fill("nominalMw", "100")
                .fill("bidValue", "120.000")
                .submitRefusable();
        assertThat(browser.one("[name=maxHours]").getDomAttribute("aria-invalid"))
                .isEqualTo("true");

        // 100 MW × 0.85 × 120,000 €
        browser.fill("technology", "ccgt")
                .submit()
                .sees(
                        "10.200.000,00 €",
                        new Formats(Language.GERMAN)
                                .money(expected.path("clawback").asDecimal())
                                .replace('\u00a0', ' '))
                .audit("backtest-result");
        assertThat(browser.session()
                        .get(browser.one("a[href*='backtest.html']").getDomAttribute("href"))
                        .ok()
                        .text())
                .contains("Back-test 2030/31", "10,200,000.00");
    }

    private void anImplausibleFileIsReviewedAndTakenBack() throws IOException {
        Path file = Files.writeString(folder.resolve("Einheit.csv"), "start,mw\n2032-02-01T12:00Z,400000\n");
        String page = Browser.as(PROVIDER)
                .open("/bidder/meter-data?plant=" + PLANT)
                .form("upload")
                .fill("file", file)
                .submitPreviewed("erreicht 400.000 MW")
                .sees("Wartet auf Prüfung")
                .path();
        Browser.as(TSO)
                .sees("Dateien, die auf die Prüfung warten")
                .click("Einheit.csv")
                .audit("upload-review")
                .form("upload.accept")
                .fill("reason", "Geprüft.")
                .submitPreviewed("400.000 MW")
                .sees("Die Datei ist angenommen");
        Browser.as(PROVIDER)
                .open(page)
                .form("upload.take-back")
                .fill("reason", "Es waren kW.")
                .submitPreviewed("400 MW")
                .sees("Die Datei ist zurückgenommen", "Geprüft.")
                .audit("upload-taken-back")
                .click(PLANT)
                .sees("Wahrer Wert")
                .audit("meter-statuses");
    }

    @Test
    void missingValuesAreDeliveredAndAWindowIsDeclared() throws IOException {
        Path file = Files.writeString(
                folder.resolve("Lastgang.csv"),
                Span.ofDays(LocalDate.of(2032, 2, 1), LocalDate.of(2032, 2, 9)).stream()
                        .map(start -> start + ";400000,0\n")
                        .collect(Collectors.joining("", "Beginn;Wert\n", "")));
        Browser browser = Browser.as(PROVIDER)
                .sees("Fehlende Messwerte")
                .click("Messdaten hochladen")
                .form("upload")
                .fill("plant", PLANT)
                .fill("file", file)
                .submitRefusable()
                .sees("Die Datei nennt keine Einheit")
                .audit("meter-refused")
                .fill("unit", "kW")
                .fill("file", file)
                .submit()
                .sees("Noch ist nichts gespeichert", "Indikator danach", "1,176471")
                .audit("meter-preview")
                .submit()
                .sees("Import von Lastgang.csv", "864 quarter-hours")
                .audit("meter-report");
        anImplausibleFileIsReviewedAndTakenBack();
        assertThat(browser.open("/bidder/missing-meter-data").text()).doesNotContain(PLANT);

        // With its whole 400 MW the plant reaches the cap of 1/δ.
        browser.open("/bidder/quantities/2032-02/" + BID + "/preview").sees("1,176471");
        browser.click("Funktionsnachweis")
                .click(BID)
                .form("test.declare-best")
                .submit()
                .sees("Der benannte Messzeitraum ist der beste", "340 rMW")
                .audit("function-test-declared");

        Files.writeString(
                file,
                Span.ofDay(LocalDate.of(2031, 1, 15)).stream()
                        .map(start -> start + ",60\n")
                        .collect(Collectors.joining("", "start,mw\n", "")));
        browser.open("/bidder/backtest")
                .form("calculate")
                .fill("nominalMw", "100")
                .fill("bidValue", "120.000")
                .fill("file", file)
                .submit()
                .sees("Wie die Anlage gefahren ist", "51 rMW")
                .audit("backtest-metered");

        String plant = prequalifiedPlant();
        browser.open("/bidder/indicative-bids/new")
                .form("indicative.place")
                .fill("id", plant)
                .fill("lastMonth", "2032-04")
                .tick()
                .fill("plants[0].plant", plant)
                .fill("plants[0].nominalMw", "401")
                .submitRefusable()
                .sees("So viel Leistung ist nicht frei")
                .fill("plants[0].nominalMw", "50")
                .submit()
                .sees("März 2032, April 2032")
                .audit("indicative-bids")
                .click(plant)
                .sees("Es ist noch kein Messzeitraum benannt");
    }

    @Test
    void aDisputeIsAnsweredAndTheMonthAccepted() {
        String month = "/bidder/quantities/2032-01/" + BID;
        Browser.as(PROVIDER)
                .open(month)
                .form("quantities.dispute")
                .fill("reason", Browser.MARKUP)
                .submit()
                .sees("Beanstandet");

        Browser tso = Browser.as(TSO)
                .open("/backoffice/disputes")
                .sees(Browser.MARKUP)
                .audit("disputes");
        tso.open("/backoffice/corrections")
                .form("corrections.report")
                .fill("corrections[0].plant", PLANT)
                .fill("corrections[0].kind", "balancing-down-called")
                .fill("corrections[0].start", "2032-01-20T03:00")
                .fill("corrections[0].end", "2032-01-20T04:00")
                .fill("corrections[0].mw", "12,5")
                .submit()
                .sees("12,5 MW");
        tso.open(month.replace("bidder", "backoffice"))
                .form("quantities.answer")
                .fill("reason", "Der Abruf ist nachgetragen.")
                .submit();

        Browser.as(PROVIDER)
                .open(month)
                .sees("Der Abruf ist nachgetragen.")
                .form("quantities.accept")
                .submit()
                .sees("Die Werte sind bestätigt")
                .audit("month-accepted")
                .open(month + "/versions/1")
                .sees("Soll und erbrachte Energie")
                .audit("month-version");
    }

    @Test
    void theTsoDecidesOnAnOutageAndOnForceMajeure() {
        Browser provider = Browser.as(PROVIDER)
                .click("Nichtverfügbarkeit")
                .form("outages.apply")
                .fill("plant", PLANT)
                .fill("firstMonth", "2034-09")
                .fill("lastMonth", "2034-10")
                .submitRefusable()
                .sees("außerhalb der zulässigen Jahreszeit")
                .fill("lastMonth", "")
                .submit()
                .sees("Ohne Entscheidung bis zum 10.03.2032");
        String outage = provider.path();
        String notice = provider.open("/bidder/force-majeure")
                .form("force-majeure.give")
                .fill("plant", PLANT)
                .fill("share", "25")
                .fill("start", "2032-02-08T02:00")
                .fill("end", "2032-02-08T05:00")
                .fill("knownOn", "2032-02-08")
                .fill("evidence", Browser.MARKUP)
                .submit()
                .sees("25,0 %", Browser.MARKUP)
                .path();

        Browser.as(TSO)
                .open(notice.replace("bidder", "backoffice"))
                .form("force-majeure.recognise")
                .submit()
                .sees("Anerkannt")
                .open(outage.replace("bidder", "backoffice"))
                .form("outage.ask")
                .fill("reason", "Welcher Block?")
                .submit();
        Browser.as(PROVIDER)
                .open(notice)
                .form("force-majeure.amend")
                .fill("end", "2032-02-08T07:00")
                .submit()
                .sees("Weiterhin anerkannt", "Frühere Fassungen", "25,0 %")
                .audit("force-majeure-amended");
        String twice = Browser.as(PROVIDER)
                .open("/bidder/force-majeure")
                .form("force-majeure.give")
                .fill("plant", PLANT)
                .fill("start", "2032-02-08T04:00")
                .fill("end", "2032-02-08T06:00")
                .fill("knownOn", "2032-02-08")
                .fill("evidence", "Brand.")
                .submit()
                .sees("Überschneidung mit anderen Anzeigen")
                .path();
        Browser.as(TSO)
                .open(twice.replace("bidder", "backoffice"))
                .form("force-majeure.recognise")
                .fill("cause", "Trafobrand")
                .submit()
                .sees("Trafobrand", "Anerkennung aufheben")
                .audit("force-majeure-overlap");
        Browser.as(PROVIDER).open(twice).form("force-majeure.withdraw").submit().sees("Die Anzeige ist zurückgenommen");
        Browser.as(PROVIDER)
                .open(outage)
                .sees("Welcher Block?")
                .form("outage.inform")
                .fill("text", "Block 2.")
                .submit();
        Browser.as(TSO)
                .open(outage.replace("bidder", "backoffice"))
                .sees("Block 2.")
                .form("outage.grant")
                .submit()
                .sees("Genehmigt");
    }

    @Test
    void theTsoPublishesADayCorrectsItAndTakesItBack() throws IOException {
        Browser browser = Browser.as(TSO);
        for (List<String> quote : List.of(
                List.of("gas", "Gastag;EUR/MWh\n30.06.2030;32"), List.of("co2", "Handelstag;EUR/t\n29.06.2030;65"))) {
            browser.click("Täglicher Preislauf")
                    .form("cycle.upload-quotes")
                    .fill("commodity", quote.get(0))
                    .fill("file", Files.writeString(folder.resolve(quote.get(0) + ".csv"), quote.get(1)))
                    .submitPreviewed("1 quotes");
        }
        browser.open("/public/activation-prices/2030-07-01").sees("331,19 €/MWh");
        String day = "/public/prices?from=2030-07-01&to=2030-07-01";
        assertThat(browser.open(day)
                        .sees("noch nicht veröffentlicht")
                        .audit("prices-unpublished")
                        .text())
                .doesNotContain("gibt es keine");

        Span whole = Span.ofDay(LocalDate.of(2030, 7, 1));
        String first = choosePrices(browser, whole, 90)
                .submitPreviewed("Erstmals veröffentlichte Tage")
                .path();
        browser.open(day).sees("In diesem Zeitraum gibt es keine.");
        String second = choosePrices(browser, Span.of(whole.start(), 2), 12_000)
                .submitPreviewed("ist unplausibel", "12.000")
                .form("upload.accept")
                .fill("reason", "Geprüft.")
                .submitPreviewed("Geänderte Tage", "Korrigiert")
                .audit("prices-corrected")
                .path();
        browser.open("/public/price-corrections?from=2030-07-01&to=2030-07-01")
                .audit("price-corrections")
                .click("Alt und neu")
                .sees("90 €/MWh", "12.000 €/MWh", "Hinzugekommen")
                .audit("price-correction");
        for (String upload : List.of(first, second)) {
            browser.open(upload)
                    .form("upload.take-back")
                    .fill("reason", "Falscher Tag.")
                    .submitPreviewed("Alter Preis");
        }
        browser.open(day).sees("noch nicht veröffentlicht");
    }

    private Browser choosePrices(Browser browser, Span span, int price) throws IOException {
        String table = span.stream()
                .map(start -> start + ";" + price + "\n")
                .collect(Collectors.joining("", "Beginn;DE-LU [EUR/MWh]\n", ""));
        return browser.open("/backoffice/daily-cycle")
                .form("cycle.upload-prices")
                .fill("file", Files.writeString(folder.resolve("preise.csv"), table));
    }

    /** A copy of the plant, without an obligation. */
    private static String prequalifiedPlant() {
        String plant = "Indikativ-1";
        ApiClient provider = SharedDemo.platform().as(PROVIDER);
        provider.put(
                        "/api/v1/plants/" + plant,
                        provider.get("/api/v1/plants/" + PLANT).json().findValue("details"))
                .ok();
        provider.post("/api/v1/plants/" + plant + "/placeholder-evidence").ok();
        JsonNode application = provider.post(
                        "/api/v1/applications", Map.of("plant", plant, "kind", "full", "consent", true))
                .json();
        SharedDemo.platform()
                .as(TSO)
                .post(
                        ApiClient.path(
                                "/api/v1/backoffice/applications/{}/decision", application.at("/application/id")),
                        Map.of("grant", true, "reasons", "Beispiel", "doubtsSettledBy", "Beispiel"))
                .ok();
        provider.post("/api/v1/me/sync").ok();
        return plant;
    }
}
