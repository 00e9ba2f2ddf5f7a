package stromvkg.launcher.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.util.HtmlUtils;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.SampleStatement;
import stromvkg.formats.document.German;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.securities.account.BidSecurities;
import stromvkg.securities.account.Position;
import stromvkg.securities.ledger.Purpose;

/** One § 44 security of the demo goes from cash to a guarantee and back, through the pages of its bidder and its TSO. */
@OnSharedDemo
class SecuritiesJourneyIT {
    private static final Caller BIDDER = Caller.bidder(new BidderId("Beispiel Flexpool GmbH"));

    private final BidSecurities bid =
            SharedDemo.platform().as(BIDDER).getAll("/api/v1/securities/bids", BidSecurities.class).stream()
                    .filter(one -> held(one).isPresent() && one.guarantees().isEmpty())
                    .findFirst()
                    .orElseThrow();
    private final Position position = held(bid).orElseThrow();
    private final ControlZone zone = position.holder().zone().orElseThrow();
    private final String page = ApiClient.path("/securities/bids/{}", bid.bid());
    private final LocalDate today = MarketTime.dayOf(SampleMarket.TODAY);

    @Test
    void aGuaranteeReplacesCashAndCashTheInsolventGuarantor(@TempDir Path folder) throws IOException {
        recordAGuarantee();
        payTheCashBack();

        staff(1).open("/backoffice/securities/guarantees")
                .form("record-insolvency")
                .fill("guarantor", Browser.MARKUP)
                .submit()
                .sees("zum Ersatz aufgefordert")
                .audit("securities-guarantees");
        Browser.as(BIDDER)
                .click("Zu den Sicherheiten")
                .sees(position.reference().spaced())
                .audit("securities-due")
                .click(bid.bid().value())
                .sees("Zu ersetzen", "falls Samstage und Landesfeiertage mitzählen", Browser.MARKUP)
                .audit("securities-replacement");

        importAndAssign(Files.writeString(folder.resolve("statement.xml"), statementWithoutReference()));

        Browser bidder = Browser.as(BIDDER).open("/bidder" + page);
        assertThat(bidder.text()).doesNotContain("Zu ersetzen");
        bidder.open("/bidder/securities")
                .click("Kontoauszug")
                .form("show")
                .fill("from", today)
                .submit()
                .sees("Bürgschaft hinterlegt", "Auszahlung angewiesen", "Zahlungseingang")
                .audit("securities-statement");
    }

    private void recordAGuarantee() {
        Browser browser = staff(1).open("/backoffice" + page)
                .form("record-guarantee")
                .fill("purpose", position.purpose().code())
                .fill("deed.guarantor", Browser.MARKUP)
                .fill("deed.number", "AV-1")
                .fill("deed.licence", "credit-institution")
                .fill("deed.amount", German.number(position.amount().euros()))
                .fill("deed.expiresOn", today)
                .submitRefusable()
                .sees("läuft zu früh ab", "fehlt eine vorgeschriebene Klausel")
                .audit("securities-guarantee-refused");
        assertThat(browser.valueOf("deed.guarantor")).isEqualTo(Browser.MARKUP);
        browser.fill("deed.expiresOn", Objects.requireNonNull(position.guaranteeUntil()))
                .tick()
                .submit()
                .sees("ist angenommen", "§ 45 Abs. 5");
    }

    private void payTheCashBack() {
        Browser preparer = staff(1).click("Sicherheiten")
                .click("Auszahlungen")
                .audit("securities-refunds")
                .form("prepare-payout")
                .submit()
                .sees("Freigeben muss sie eine zweite Person");
        assertThat(preparer.all("form[data-form=release-payout]")).isEmpty();
        String payout = preparer.path();
        Browser releaser = staff(2).open(payout)
                .form("release-payout")
                .submit()
                .sees("Zahlungsdatei")
                .audit("securities-payout");
        assertThat(releaser.session()
                        .get(releaser.one("a.download").getDomAttribute("href"))
                        .text())
                .contains("pain.001.001.09", ">" + position.amount() + "<");
    }

    private void importAndAssign(Path statement) {
        Browser browser = staff(1).open("/backoffice/securities/books")
                .form("import-statement")
                .fill("file", statement)
                .submit()
                .sees(Browser.MARKUP, "Kein gültiger Verwendungszweck")
                .audit("securities-queue")
                .click(German.date(today))
                .audit("securities-transaction");
        String transaction = browser.path();
        browser.form("classify")
                .fill("as", "own-funds")
                .fill("note", "Eigenes Geld")
                .submit()
                .sees("Eigene Mittel")
                .form("reverse")
                .fill("note", "Irrtum")
                .submit()
                .sees("Zuordnung storniert")
                .form("assign")
                .fill("bid", bid.bid())
                .fill("purpose", position.purpose().code())
                .fill("note", "Beim Bieter erfragt")
                .submit()
                .sees("Die Zahlung ist zugeordnet");
        assertThat(browser.path()).isEqualTo(transaction);
        assertThat(browser.open("/backoffice/securities/books").text()).doesNotContain(Browser.MARKUP);
    }

    private String statementWithoutReference() {
        byte[] xml = new SampleStatement(Objects.requireNonNull(position.payTo()), today)
                .credit(position.amount(), BankAccount.sample("PAYER", 7), "Sicherheit")
                .toXml();
        return new String(xml, StandardCharsets.UTF_8).replace("PAYER", HtmlUtils.htmlEscapeDecimal(Browser.MARKUP));
    }

    private Browser staff(int person) {
        return Browser.as(Caller.tso(zone.code() + "-" + person, zone));
    }

    private static Optional<Position> held(BidSecurities bid) {
        return bid.positions().stream()
                .filter(position ->
                        position.purpose() == Purpose.PERFORMANCE_SECURITY && position.status() == Position.Status.HELD)
                .findAny();
    }
}
