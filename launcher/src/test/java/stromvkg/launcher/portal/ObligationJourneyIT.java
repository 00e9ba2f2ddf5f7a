package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** Transfers take effect years after the demo's day, and the award that is revoked keeps its past months. */
@OnSharedDemo
class ObligationJourneyIT {
    private static final Caller NORTH = Caller.bidder(new BidderId("Beispiel Nordkraft GmbH"));
    private static final Caller SOUTH = Caller.bidder(new BidderId("Beispiel Südwerke AG"));
    private static final Caller TENNET = Caller.tso("tennet-1", ControlZone.TENNET);

    @Test
    void aPartIsOfferedAcceptedAndApproved(@TempDir Path folder) throws IOException {
        Browser giver = Browser.as(NORTH)
                .click("Verpflichtungen")
                .click("LZ1-Nord-1")
                .click("Übertragen")
                .form("transfer.apply")
                .fill("acquirer", SOUTH.bidder())
                .fill("from", 2040)
                .fill("reducedMw", "0,5")
                .submitRefusable()
                .sees("Einer der beiden Teile wäre zu klein")
                .audit("transfer-refused");
        String transfer = giver.fill("reducedMw", "40,5")
                .submit()
                .sees("Wartet auf Zustimmung", "40,5 rMW")
                .path()
                .replaceFirst(".*/", "");

        Path proof = Files.writeString(folder.resolve("Bürgschaft & Anlage.pdf"), "%PDF-1.7 made up");
        Browser.as(SOUTH)
                .click("Fristen")
                .click("Antrag " + transfer
                        + " auf Übertragung von LZ1-Nord-1 ab 2040/41: Bitte zustimmen oder ablehnen.")
                .audit("transfer-consent")
                .form("transfer.consent")
                .tick()
                .submit()
                .sees("Ein Nachweis fehlt")
                .form("transfer.upload")
                .fill("kind", "securities")
                .fill("file", proof)
                .submit()
                .sees("Bürgschaft & Anlage.pdf");

        Browser.as(TENNET)
                .open("/me")
                .sees("Übertragungen zur Entscheidung")
                .click(transfer)
                .audit("transfer-decision")
                .form("transfer.approve")
                .submit()
                .sees("Genehmigt", "LZ1-Nord-1~")
                .click("LZ1-Nord-1")
                .sees("Ab 2040/41 verbleiben")
                .audit("obligation-transferred")
                .form("obligations.show-day")
                .fill("asOf", "2040-11-01")
                .submit()
                .sees("Sie sehen den Stand am 01.11.2040", "299,5 rMW");

        Browser acquirer = Browser.as(SOUTH)
                .click("Verpflichtungen")
                .sees("LZ1-Nord-1~", "Künftig")
                .click("Posteingang")
                .sees("ab 2040/41: Genehmigt.", "ungelesen")
                .form("inbox.mark-read")
                .submit();
        assertThat(acquirer.text()).doesNotContain("ungelesen");
    }

    @Test
    void anAcquirerAppliesAndTheTsoRefuses() {
        String transfer = Browser.as(NORTH)
                .click("Übertragungen")
                .click("Verpflichtung übernehmen")
                .form("transfer.apply")
                .fill("obligation", "LZ1-Sued-1")
                .fill("from", 2041)
                .tick()
                .submit()
                .path()
                .replaceFirst(".*/", "");
        Browser.as(SOUTH)
                .click("Übertragungen")
                .click(transfer)
                .form("transfer.consent")
                .submit()
                .sees("Wartet auf Entscheidung");
        Browser.as(TENNET)
                .open("/backoffice/transfers/" + transfer)
                .form("transfer.refuse")
                .fill("ground", "conditions-unmet")
                .fill("reasons", Browser.MARKUP)
                .submit()
                .sees("Abgelehnt", Browser.MARKUP)
                .audit("transfer-closed");
    }

    @Test
    void aReplacementIsToldEveryDefect() {
        Browser browser = Browser.as(SOUTH)
                .open("/bidder/obligations/LZ1-Sued-2")
                .click("Anlage ersetzen")
                .form("transfer.apply")
                .fill("from", 2033)
                .fill("replacements[0].plant", "GuD-Donau")
                .submitRefusable()
                .sees("Die installierte Leistung reicht nicht aus", "§ 59 Abs. 1", "Eine Erklärung fehlt")
                .audit("replacement-refused");
        assertThat(browser.valueOf("replacements[0].plant")).isEqualTo("GuD-Donau");
    }

    @Test
    void theRegulatorRevokesAnAward() {
        Browser.as(Personas.regulator(1))
                .click("Verpflichtungen")
                .click("KA1-Sued-1")
                .form("end.revoke")
                .fill("revocation.bidderCountry", "DE")
                .fill("revocation.foreignCountry", "FR")
                .fill("revocation.ministryAgreement", "Az. 1")
                .fill("reasons", Browser.MARKUP)
                .submitRefusable()
                .sees("Dieser Staat gehört zur Union")
                .audit("revocation-refused")
                .fill("revocation.foreignCountry", "AQ")
                .submit()
                .sees("Bestätigen muss den Vorschlag eine zweite Person");
        Browser second = Browser.as(Personas.regulator(2))
                .sees("Vorgeschlagene Enden")
                .click("KA1-Sued-1")
                .audit("obligation-end-proposed")
                .form("end.confirm")
                .submit()
                .sees("Ende des Zuschlags", "§ 54", Browser.MARKUP)
                .audit("obligation-revoked");
        assertThat(second.download("Schreiben als PDF").text()).startsWith("%PDF");
    }

    @Test
    void aCalendarIsSubscribedToAndRevoked() {
        Browser browser = Browser.as(NORTH)
                .click("Fristen")
                .click("Als Kalender abonnieren")
                .form("feed.create")
                .submit()
                .sees("nur dieses eine Mal")
                .audit("calendar-address");
        String address = browser.one("pre").getText();
        ApiClient anyone = new ApiClient(SharedDemo.platform().address());
        assertThat(anyone.get(address).ok().text())
                .startsWith("BEGIN:VCALENDAR")
                .contains("(Simulation)");

        browser.open("/me/subscriptions").form("feed.revoke").submit().sees("Die Adresse ist widerrufen");

        assertThat(anyone.get(address).status()).isEqualTo(404);
    }
}
