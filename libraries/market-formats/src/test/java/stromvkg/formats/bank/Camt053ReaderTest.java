package stromvkg.formats.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;

class Camt053ReaderTest {
    private static final String CHARGE = "<Chrgs><Rcrd><Amt Ccy='EUR'>1.50</Amt></Rcrd></Chrgs>";

    @Test
    void aBatchIsSplitInEitherVersion() {
        String version2 =
                "<TxDtls><AmtDtls><TxAmt><Amt Ccy='EUR'>60</Amt></TxAmt></AmtDtls><RmtInf><Ustrd>a</Ustrd></RmtInf></TxDtls>";
        assertThat(rows(entry("100", "DBIT", "", version2 + detail("40", "b", ""))))
                .containsExactly("-60.00 a", "-40.00 b");
    }

    @Test
    void chargesAtEachTransactionAreTakenOffIt() {
        assertThat(read(entry("98.50", "CRDT", "", detail("60", "a", CHARGE) + detail("40", "b", "")))
                        .transactions())
                .extracting(BankTransaction::amount, BankTransaction::charges)
                .containsExactly(tuple(Money.of("58.50"), Money.of("1.50")), tuple(Money.of("40"), Money.ZERO));
    }

    @Test
    void chargesOfAWholeBatchAreATransactionOfTheirOwn() {
        String batch = entry(
                "101.50",
                "DBIT",
                "<Chrgs><Amt Ccy='EUR'>1.50</Amt></Chrgs>",
                detail("60", "a", "") + detail("40", "b", ""));
        assertThat(rows(batch)).containsExactly("-60.00 a", "-40.00 b", "-1.50 ");
        assertThat(read(batch).transactions())
                .extracting(BankTransaction::onlyCharges)
                .containsExactly(false, false, true);
    }

    @Test
    void aSingleTransactionHasTheAmountThatWasBooked() {
        assertThat(rows(entry("98.50", "CRDT", "", detail("100", "a", CHARGE)))).containsExactly("98.50 a");
    }

    @Test
    void aBatchThatDoesNotAddUpStaysWhole() {
        BankStatements read = read(entry("90", "CRDT", "", detail("60", "a", "") + detail("40", "b", "")));
        assertThat(read.transactions()).extracting(BankTransaction::amount).containsExactly(Money.of("90"));
        assertThat(read.warnings()).extracting(Finding::code).containsExactly("batch-differs");
    }

    @Test
    void aPendingEntryIsLeftOutWithAWarning() {
        BankStatements read = read(entry("1", "CRDT", "", "").replace("BOOK", "PDNG"));
        assertThat(read.transactions()).isEmpty();
        assertThat(read.warnings()).extracting(Finding::code).containsExactly("not-booked");
    }

    @Test
    void aTimeIsBookedOnItsDayInGermany() {
        String late = entry("1", "CRDT", "", "").replace("<Dt>2026-09-08</Dt>", "<DtTm>2026-09-08T22:30:00Z</DtTm>");
        assertThat(read(late).transactions().get(0).bookedOn()).isEqualTo("2026-09-09");
    }

    @Test
    void equalPaymentsInOneStatementAreTwoAndARepeatedStatementAddsNone() throws IOException {
        String twice = entry("5", "CRDT", "", detail("5", "a", "")).repeat(2);
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            for (String name : List.of("a.xml", "b.XML")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(statement(twice).bytes());
            }
        }
        assertThat(Camt053Reader.read(new InputFile("s.zip", archive.toByteArray()))
                        .transactions())
                .hasSize(2)
                .isEqualTo(read(twice).transactions());
    }

    @Test
    void everyBadEntryIsNamedWithItsLine() {
        String entries = entry("1,50", "CRDT", "", "")
                + entry("1", "IN", "", "")
                + entry("1", "CRDT", "", "").replace("09-08", "02-30");
        assertThatThrownBy(() -> read(entries))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.findings())
                                .extracting(Finding::code, Finding::place)
                                .containsExactly(
                                        tuple("bad-amount", "s.xml, line 2"),
                                        tuple("bad-direction", "s.xml, line 3"),
                                        tuple("bad-date", "s.xml, line 4")));
        assertThatThrownBy(() -> Camt053Reader.read(InputFile.of("r.xml", "<Document><BkToCstmrAcctRpt/></Document>")))
                .hasMessageContaining("camt.053");
    }

    @ParameterizedTest
    @CsvSource({
        "valid_example.xml, -2.00 -3.00 1.00 -3.50 -2.50",
        "valid_example_with_batch.xml, -4753.74 2688.00 5000.00",
        "valid_example_v8.xml, 474.40 88.85 -20.97",
        "camt053.v8.xml, 8.85"
    })
    void readsTheBanksSamples(String name, String amounts) {
        Path file = Path.of(System.getProperty("stromvkg.shared", ""), "data/banking", name);
        assumeTrue(Files.exists(file), "the shared statements are absent");
        assertThat(Camt053Reader.read(InputFile.of(file)).transactions())
                .extracting(transaction -> transaction.amount().toString())
                .containsExactly(amounts.split(" ", -1));
    }

    private static List<String> rows(String entries) {
        return read(entries).transactions().stream()
                .map(row -> row.amount() + " " + row.reference())
                .toList();
    }

    private static BankStatements read(String entries) {
        return Camt053Reader.read(statement(entries));
    }

    private static InputFile statement(String entries) {
        return InputFile.of(
                "s.xml",
                "<Document><BkToCstmrStmt><Stmt><Acct><Id><IBAN>DE02</IBAN></Id></Acct>" + entries
                        + "</Stmt></BkToCstmrStmt></Document>");
    }

    private static String entry(String amount, String direction, String charges, String details) {
        return "\n<Ntry><Amt Ccy='EUR'>" + amount + "</Amt><CdtDbtInd>" + direction
                + "</CdtDbtInd><Sts><Cd>BOOK</Cd></Sts>" + "<BookgDt><Dt>2026-09-08</Dt></BookgDt>" + charges
                + "<NtryDtls>" + details + "</NtryDtls></Ntry>";
    }

    private static String detail(String amount, String text, String charges) {
        return "<TxDtls><Amt Ccy='EUR'>" + amount + "</Amt>" + charges + "<RmtInf><Ustrd>" + text
                + "</Ustrd></RmtInf></TxDtls>";
    }
}
