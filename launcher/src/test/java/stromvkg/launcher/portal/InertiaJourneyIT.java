package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.launcher.play.Parties;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Momentanreserve from the framework contract to the credit note. The demo's turbine stands in where months must pass. */
class InertiaJourneyIT {
    private static final Caller TSO = Caller.tso("tennet-1", ControlZone.TENNET);
    private static final Caller COLLEAGUE = Caller.tso("tennet-2", ControlZone.TENNET);
    private static final InertiaUnitId TURBINE = new InertiaUnitId("DE-90000001");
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
                .sees("Bestätigt");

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
                each -> new OperatingPoint(null, each.day().getDayOfMonth() == 1 ? null : true, 0, null, null, null));
        Path complete = Files.write(folder.resolve(month.name()), month.toCsv());
        month.rows().pollLastEntry();
        Path cutOff = Files.write(Files.createDirectory(folder.resolve("cut")).resolve(month.name()), month.toCsv());

        Browser browser = Browser.as(Personas.bidder())
                .open("/bidder/inertia/files")
                .form("inertia.file.upload")
                .fill("file", cutOff)
                .submitRefusable()
                .sees("Es fehlen Zeitstempel")
                .audit("inertia-file-refused")
                .form("inertia.file.upload")
                .fill("file", complete)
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
    }

    @Test
    void twoPeopleIssueTheCreditNote() {
        Browser browser = Browser.as(TSO)
                .open("/me")
                .click("Abrechnen (1)")
                .click(TURBINE.value())
                .form("inertia.prepare")
                .submit()
                .sees("Zur Freigabe")
                .audit("inertia-draft");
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

    private static String atTso(String providersPage) {
        return providersPage.replace("/bidder/", "/backoffice/");
    }
}
