package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.document.German;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prequalification.Identifier;

/** § 13k EnWG: a unit applies and is registered, tomorrow's volume finds the boiler, and a month is corrected. */
@OnSharedDemo
class CurtailmentJourneyIT {
    private static final LocalDate TOMORROW =
            MarketTime.dayOf(SampleMarket.TODAY).plusDays(1);
    private static final Caller PREPARER = Caller.tso("tennet-1", ControlZone.TENNET);

    @TempDir
    Path folder;

    @Test
    void aUnitAppliesAndIsRegistered() throws IOException {
        Browser browser = Browser.as(Personas.bidder())
                .open("/bidder/curtailment")
                .click("Anlage anmelden")
                .form("unit.save")
                .fill("id", "Kessel Süd")
                .fill("name", Browser.MARKUP)
                .fill("district", "Leer")
                .fill("zone", "amprion")
                .fill("commissionedOn", "2030-05-01")
                .fill("ratedKw", "2.500")
                .fill("marketLocation", Identifier.withMarketLocationCheckDigit("5131300001"))
                .fill("meteringLocation", "DE0000000000000000000000000131301")
                .fill("marketPartnerId", "9900000000001")
                .fill("bidPrice", "24,50")
                .fill("charges.variable", "120")
                .fill("charges.fixed", "20.000")
                .tick()
                .submitRefusable()
                .sees("anderen Regelzone")
                .form("unit.save")
                .fill("zone", "tennet")
                .submit()
                .sees("fehlen diese Nachweise: Fähigkeit zum Datenaustausch", "2.500 kW", Browser.MARKUP)
                .form("document.upload")
                .fill("kind", "metering-concept")
                .fill("file", Files.writeString(folder.resolve("Messkonzept.txt"), "Ein Zähler"))
                .submit()
                .audit("curtailment-application");
        assertThat(browser.download("Herunterladen").text()).isEqualTo("Ein Zähler");
        for (String kind :
                List.of("data-exchange", "additionality", "grid-operator-confirmation", "operating-concept")) {
            SharedDemo.platform()
                    .as(Personas.bidder())
                    .put(ApiClient.path("/api/v1/curtailment/units/{}/documents/{}", "Kessel Süd", kind), new byte[] {1
                    })
                    .ok();
        }
        browser.open(browser.path()).form("unit.submit").submit().sees("Eingereicht");

        Browser.as(PREPARER)
                .open("/backoffice/curtailment")
                .click("Kessel Süd")
                .form("unit.register")
                .fill("frameworkContract", "RV-13")
                .tick()
                .submit()
                .sees("Registriert", "April 2032");
        Browser.as(Personas.bidder())
                .open("/bidder/curtailment/units/Kessel%20S%C3%BCd/offers")
                .form("bid.place")
                .fill("month", "2032-05")
                .fill("price", "20")
                .submitRefusable()
                .sees("unter dem Mindestpreis")
                .form("bid.place")
                .fill("price", "26,75")
                .submit()
                .sees("26,75 €/MWh", "24,5 €/MWh");
    }

    @Test
    void aGroupGainsALoadAndItsOperatorGivesNotice() {
        Browser.as(Personas.bidder())
                .open("/bidder/curtailment/units/Pumpen-Holstein")
                .form("load.add")
                .fill("id", "WP-9")
                .fill("district", "Segeberg")
                .fill("ratedKw", "11,5")
                .fill("marketLocation", Identifier.withMarketLocationCheckDigit("5131300002"))
                .fill("meteringLocation", "DE0000000000000000000000000131302")
                .submit()
                .sees("11,5 kW", "01.04.2032")
                .form("unit.terminate")
                .fill("from", "2032-07-01")
                .submit()
                .sees("Kündigung", "01.07.2032")
                .audit("curtailment-group");
    }

    @Test
    void tomorrowsVolumeIsAllocatedConfirmedAndPublished() {
        String day = "/bidder/curtailment/units/Kessel-Heide/days/" + TOMORROW;
        Browser.as(Personas.bidder())
                .open(day)
                .form("potential.report")
                .fill("mw", "8")
                .submit();
        Browser.as(PREPARER)
                .open("/backoffice/curtailment/tenders/" + TOMORROW + "/T5")
                .form("tender.allocate")
                .submit()
                .sees("Ergebnis veröffentlicht");
        Browser.as(Personas.bidder())
                .open(day)
                .sees("192 MWh", "Unbestätigt")
                .form("allocation.confirm")
                .submit()
                .sees("Bestätigt am")
                .audit("curtailment-allocation");
        Browser visitor = Browser.anonymous()
                .open("/public/curtailment")
                .click(German.date(TOMORROW))
                .sees("Region T5", "Zugeteilt");
        assertThat(visitor.download("CSV").text().lines()).hasSize(25);
    }

    @Test
    void aLateMeterValueIsBilledAsADifference() throws IOException {
        Path meter = Files.writeString(
                folder.resolve("Lastgang.csv"), "Von;Kessel-Heide [kW]\n15.12.2031 09:00;0\n15.12.2031 10:00;0\n");
        Browser preparer = Browser.as(PREPARER)
                .open("/backoffice/curtailment/data")
                .form("meters.upload")
                .fill(
                        "file",
                        Files.writeString(
                                folder.resolve("Falsch.csv"),
                                "Von;Kessel-Heide [MW]\n15.12.2031 09:00;-8000\n15.12.2031 10:00;0\n"))
                .submitPreviewed("erreicht 8.000 MW")
                .open("/backoffice/curtailment/data?status=waiting");
        preparer.open(preparer.one("tbody a").getDomAttribute("href"))
                .sees("Falsch.csv", "Wartet auf Prüfung")
                .audit("relief-upload")
                .form("upload.accept")
                .fill("reason", "Versehen")
                .submitPreviewed("-8.000")
                .form("upload.take-back")
                .fill("reason", "Doch kW")
                .submitPreviewed("-8.000")
                .sees("Zurückgenommen")
                .open("/backoffice/curtailment/data")
                .form("meters.upload")
                .fill("file", meter)
                .submit()
                .sees("Neue oder geänderte Werte: 8")
                .audit("relief-preview")
                .submit()
                .click("Abrechnungen")
                .form("statements.submit")
                .fill("period", "2031-12")
                .submit()
                .sees("Neue Entwürfe: 1. Unverändert: 2.");
        String id = SharedDemo.platform()
                .as(PREPARER)
                .get("/api/v1/backoffice/curtailment/statements?status=draft&period=2031-12")
                .json()
                .at("/items/0/id")
                .asString();
        preparer.open("/backoffice/curtailment/statements/" + id).sees("zweite Person", "Bisher");
        Browser.as(Caller.tso("tennet-2", ControlZone.TENNET))
                .open("/backoffice/curtailment/statements/" + id)
                .form("statement.release")
                .submit();
        Browser participant = Browser.as(Personas.bidder())
                .open("/bidder/curtailment/statements/" + id)
                .explain("Finanzielle Erstattung")
                .sees("13K-TENNET-", "Gebotspreis", "15.12.2031")
                .audit("curtailment-statement");
        assertThat(participant.download("PDF").text()).startsWith("%PDF");
    }

    @Test
    void theCalculatorsLeadToNextYearsParameters() {
        Browser.as(PREPARER)
                .open("/public/curtailment/calculators")
                .form("calculate.minimum-price")
                .fill("coalPrice", "13")
                .fill("co2Price", "80")
                .submit()
                .sees("21,68 €/MWh", "80,44 €/MWh")
                .open("/backoffice/curtailment/parameters")
                .form("parameters.save")
                .fill("year", "2033")
                .fill("limits.priceCap", "410")
                .fill("operatingHours.T5", "1,5 2 3 4 5 6 7 8 9 10 11 12")
                .submit()
                .open("/public/curtailment/parameters")
                .sees("Kalenderjahr 2033", "410 €/MWh", "1,5; 2; 3");
    }
}
