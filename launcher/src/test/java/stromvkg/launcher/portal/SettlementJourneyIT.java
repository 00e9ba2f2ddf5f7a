package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.play.Stage;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;
import stromvkg.settlement.document.Account;

/** A late grid fee changes a billed month: two of the TSO's staff bill the difference, and the provider traces it. */
@OnSharedDemo
class SettlementJourneyIT {
    private static final String API = "/api/v1/backoffice/settlement";

    @Test
    void aCorrectionIsPreparedReleasedPaidAndExplained() {
        Caller preparer = Personas.tso(1);
        ApiClient api = SharedDemo.platform().as(preparer);
        List<Account> before = api.getAll(API + "/documents", Account.class);
        Account notice = before.stream()
                .filter(document -> document.month() != null)
                .findFirst()
                .orElseThrow();
        String plant = api.get(API + "/documents/{}/explanation", notice.number())
                .json()
                .at("/0/inputs/0/subject")
                .asString();
        // A quarter-hour of its own for each run on a demo that is kept.
        QuarterHour start = Span.ofMonth(notice.month()).start().plus(2 * before.size());
        String fees = "start," + plant + " [EUR/MWh]\n" + start + ",-1000\n" + start.plus(1) + ",-1000\n";
        api.post("/api/v1/backoffice/grid-fees?name=late.csv", fees.getBytes(StandardCharsets.UTF_8))
                .ok();
        new Stage(SharedDemo.platform().address()).sync();

        String run = Browser.as(preparer)
                .click("Abrechnungsläufe")
                .sees("Korrektur")
                .audit("settlement-agenda")
                .form("run.prepare")
                .submit()
                .sees(
                        "Was sich ändert",
                        "Differenzabrechnung",
                        notice.bid().value(),
                        "Freigeben muss ihn eine andere Person")
                .audit("settlement-preview")
                .path();
        Browser browser = Browser.as(Personas.tso(2))
                .open(run)
                .form("run.release")
                .submit()
                .sees("Die Belege sind ausgestellt");
        Account difference = api.getAll(API + "/documents?run=" + run.replaceFirst(".*/", ""), Account.class)
                .get(0);

        browser.click("Zahlungen der Abrechnung")
                .form("payments.enter")
                .fill("amount", "1,50")
                .fill("bookedOn", difference.issuedOn())
                .fill("text", "ohne Referenz")
                .fill("payer", Browser.MARKUP)
                .submit()
                .sees(Browser.MARKUP)
                .audit("settlement-queue")
                .form("payment.assign")
                .fill("number", difference.number())
                .submit()
                .sees("Alle Eingänge sind zugeordnet");
        browser.click("Auswertungen")
                .form("show")
                .fill("grouping", "by-bid")
                .submit()
                .sees(notice.bid().value())
                .audit("settlement-report");

        browser = Browser.as(Caller.bidder(notice.bidder()))
                .click("Abrechnungsbelege")
                .click(difference.number())
                .sees(
                        "Differenzabrechnung",
                        "1,50 €",
                        difference.paymentReference().value(),
                        notice.number());
        browser.driver()
                .executeScript("document.querySelectorAll('.derivation details').forEach(step => step.open = true)");
        assertThat(browser.text()).contains("Version der Netzentgelte", "− -1000)");
        browser.open("/bidder/settlement/documents/" + difference.number())
                .audit("settlement-difference")
                .click("Laufendes Jahr")
                .click(notice.bid().value())
                .sees("Saldo im ungünstigsten Fall");
    }
}
