package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidderId;

/** A bid in the demo's open round, a new round, and the closed one up to its result. It makes awards, so it runs last. */
@Order(Integer.MAX_VALUE)
@OnSharedDemo
class AuctionJourneyIT {
    private static final Caller FLEX = Caller.bidder(new BidderId("Beispiel Flexpool GmbH"));
    private static final Caller NORTH = Caller.bidder(new BidderId("Beispiel Nordkraft GmbH"));
    private static final String NAME = "<img src=x onerror=alert(1)>\"'&amp;";

    @Test
    void aBidIsCheckedAsItIsTypedThenPlacedWithdrawnAndPlacedAsAPool() {
        Browser browser = Browser.as(FLEX)
                .click("Gebot abgeben")
                .click("Bieten")
                .sees("Batterie-Tal", "10,5 rMW", "141.750,00 €", "Es fehlt noch der Gebotswert")
                .form("bid.place")
                .fill("plants[0].nominalMw", "40")
                .fill("value", "95.000")
                .sees("14 rMW", "über dem Höchstwert", "übersteigt die installierte", "§ 49 Abs. 1 Nr. 7")
                .audit("bid-form-defects")
                .fill("plants[0].nominalMw", "30")
                .fill("id", NAME)
                .submit()
                .sees("Ihr Gebot ist eingegangen", NAME, "95.000,00 €", "So würde das Gebot ausgeschlossen")
                .audit("bid-with-warning")
                .form("bid.withdraw")
                .submit()
                .sees("Zurückgenommen", "Quittung der Rücknahme");

        browser.click("KA2").click("Für einen Pool bieten").form("bid.place");
        assertThat(browser.valueOf("plants")).contains("Batterie-Tal; 30; 0,35; 4", "Biomasse-Hang; 12; 0,83");
        browser.fill("plants", "Batterie-Tal; 30; 0,35\nBiomasse-Hang; zehn; 0,83")
                .sees("Line 2")
                .fill("plants", "Batterie-Tal; 30; 0,20; 2\n\nBiomasse-Hang; 10,5; 0,83;")
                .fill("value", "49.000,50")
                .fill("termYears", 7)
                .sees("14,715 rMW", "331.087,50 €", "721.042,36 €", "keinen Mangel")
                .submit()
                .sees("Abgegeben", "49.000,50 €", "Biomasse-Hang")
                .open("/me")
                .sees("Gebote, an die Sie gebunden sind", "14,715 rMW");

        assertThat(Browser.as(Personas.regulator(1))
                        .open("/admin/rounds/KA2/bids")
                        .sees("14,715 rMW", NAME, "versiegelt")
                        .text())
                .doesNotContain("49.000");
    }

    @Test
    void aRoundIsPreparedFromAModelAndAnnounced(@TempDir Path folder) throws IOException {
        Browser browser = Browser.as(Personas.regulator(1))
                .open("/admin/volume-calculations")
                .form("calculator.volume.run");
        Map.of(
                        "capacityRound", "1",
                        "earlierAwardsRmw", "1.000",
                        "notBiddingRmw", "400",
                        "safetyMargin", "0,25",
                        "periods[0].referenceCapacity", "9.000",
                        "periods[0].adjustmentCapacity", "1.000",
                        "periods[0].aboveEmissionLimit", "500",
                        "periods[0].otherwiseFunded", "300",
                        "periods[0].entryCapacity", "200")
                .forEach(browser::fill);
        browser.submit().sees("5.700 rMW").audit("volume-calculated").click("Reduktionsfaktoren (Anlage 3)");
        Path model = Files.writeString(
                folder.resolve("model.json"), "\uFEFF" + browser.one("pre").getText());
        browser.form("calculator.factors.run")
                .fill("kind", "generation")
                .fill("modelResults", model)
                .submit()
                .sees("Gas- und Dampfturbinenkraftwerk", "0,86", "0,74");

        browser.open("/admin/rounds")
                .form("draft.statutory.create")
                .submit()
                .sees("EZ1", "LZ3")
                .form("draft.create")
                .fill("round", "EZ1")
                .fill("kind", "capacity")
                .fill("bidDate", "2032-09-01")
                .submitRefusable()
                .sees("schon vergeben")
                .fill("round", "KA3")
                .submit()
                .sees(
                        "Volumen: Die Angabe fehlt",
                        "Höchstwerte: Die Angabe fehlt",
                        "Reduktionsfaktoren: Die Angabe fehlt")
                .form("draft.save")
                .fill("volumeRmw", "5.700")
                .fill("max1", "90.000")
                .fill("baselineMethod", Browser.MARKUP)
                .fill("entryCapacityRmw", "fr; 250")
                .submit()
                .form("classes.from-model")
                .fill("capacityRound", 1)
                .fill("modelResults", model)
                .submit()
                .click("Ändern")
                .audit("draft-class")
                .form("classes.set")
                .fill("availability", "0,9")
                .submit()
                .form("classes.publish")
                .submit()
                .sees("Es fehlen Werte für: Batterie")
                .audit("draft")
                .open("/public/rounds")
                .click("Faktoren")
                .sees("KA3", "0,86", "0,9", "4 h: 0,74")
                .audit("factors")
                .open("/admin/rounds/EZ1")
                .form("draft.discard")
                .submit()
                .click("KA3")
                .form("classes.remove")
                .submit()
                .form("announce")
                .submit()
                .click("Zur öffentlichen Seite")
                .sees("Gebote möglich", "5.700 rMW", "13.500,00 €", "FR", "250 rMW", Browser.MARKUP);
        assertThat(browser.text()).contains("Batterie").doesNotContain("Dampfturbinen");
        assertThat(browser.open("/admin/rounds").text()).doesNotContain("EZ1");
    }

    @Test
    void fourPeopleTakeARoundFromItsOpeningToItsResultAndACourtAddsAnAward(@TempDir Path folder) throws IOException {
        Browser.as(Personas.regulator(2))
                .click("Zu zweit öffnen")
                .form("bids.open")
                .submit()
                .sees("eine andere Person");
        Browser.as(Personas.regulator(1))
                .open("/admin/rounds/LZ2")
                .click("Als 2. Person öffnen")
                .form("clear")
                .submit()
                .sees(
                        "1.153,5 rMW",
                        "1.157,8 rMW",
                        "Grenzgebot",
                        "Südbonus",
                        "Über dem Höchstwert",
                        "eine andere Person")
                .audit("trial-clearing")
                .click("LZ2-Nord-4")
                .form("exclude.bidder")
                .fill("ground", "collusion")
                .fill("reasons", "Verdacht")
                .fill("evidence", "Hinweis")
                .submit()
                .form("exclusion.lift")
                .fill("reasons", "Ausgeräumt")
                .submit()
                .sees("Aufgehoben: Beispiel Nordkraft GmbH", "Ausgeräumt")
                .open("/admin/bids/LZ2-Sued-3")
                .form("exclude.bid")
                .fill("ground", "abusive-bid")
                .fill("reasons", Browser.MARKUP)
                .fill("evidence", "Vermerk 1")
                .submit()
                .form("exclusion.attach")
                .fill("file", Files.writeString(folder.resolve("Vermerk 1.txt"), "Beispiel"))
                .submit()
                .sees("hat sich etwas geändert", Browser.MARKUP, "Vermerk 1.txt")
                .audit("exclusions")
                .form("clear.again")
                .submit()
                .sees("Missbräuchliches Gebot");
        Browser.as(Personas.regulator(3)).open("/admin/rounds/LZ2/clearing").click("Als 1. Person freigeben");
        Browser.as(Personas.regulator(4))
                .open("/admin/rounds/LZ2/clearing")
                .click("Als 2. Person freigeben")
                .form("publish")
                .submit()
                .sees("LZ2-Z0005", "128.000,00 €", "163.000,00 €")
                .open("/admin/bids/LZ2-Nord-3")
                .form("order.record")
                .fill("court", "Beispielgericht")
                .fill("fileNumber", "1 B 2")
                .fill("finalSince", MarketTime.dayOf(SampleMarket.TODAY))
                .fill("reasons", Browser.MARKUP)
                .submit()
                .form("order.confirm")
                .submitRefusable()
                .sees("eine andere Person")
                .audit("court-order");
        Browser.as(Personas.regulator(1))
                .open("/admin/bids/LZ2-Nord-3")
                .form("order.confirm")
                .submit()
                .open("/admin/ownership-requests")
                .form("ownership.ask")
                .fill("bidder", NORTH.bidder().value())
                .fill("documents", "Gesellschafterliste")
                .submit()
                .click("Eingang vermerken")
                .sees("Gespeichert");

        Browser winner = Browser.as(NORTH)
                .click("Unterlagen zur Beteiligungsstruktur")
                .sees("Gesellschafterliste", "24.02.2032")
                .audit("ownership")
                .open("/bidder/bids/LZ2-Nord-3")
                .sees("LZ2-Z0006", "gerichtlichen Entscheidung");
        assertThat(winner.download("Bescheid (PDF)").text()).startsWith("%PDF");
        declarationsAreCheckedInALongDurationRound(winner);
    }

    /** Such a round can be announced only once the one before it has its result. */
    private static void declarationsAreCheckedInALongDurationRound(Browser bidder) {
        ApiClient staff = SharedDemo.platform().as(Personas.regulator(1));
        staff.put("/api/v1/admin/rounds/LZ3", Map.of("kind", "long-duration", "bidDate", "2032-06-01"))
                .ok();
        staff.post("/api/v1/admin/rounds/LZ3/announcement").ok();
        bidder.open("/bidder/rounds/LZ3/plants/GuD-Sund/bid")
                .form("bid.place")
                .fill("value", "200.000")
                .sees("vergleichbaren Projekt ist nicht bestätigt", "Erklärung des Gebots fehlt")
                .tick(
                        "declarations.registerEntriesMade",
                        "declarations.comparableProject",
                        "declarations.climateNeutrality")
                .sees("keinen Mangel");
    }
}
