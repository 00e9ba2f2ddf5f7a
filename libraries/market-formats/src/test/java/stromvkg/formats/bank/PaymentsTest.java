package stromvkg.formats.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.xml.sax.SAXException;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.xml.SafeXml;
import stromvkg.formats.xml.XmlElement;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;

class PaymentsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 9, 8);
    private static final BankAccount HOLDER = BankAccount.sample("Holder", 1);
    private static final PaymentOrder.Transfer REFUND = new PaymentOrder.Transfer(
            "P-1-1",
            new BankAccount("Müller & Söhne <GmbH> " + "x".repeat(80), "de89 3704 0044 0532 0130 00", "cobadeffxxx"),
            Money.of("1234.5"),
            "Rückgabe\u0000 " + "y".repeat(200));
    private static final PaymentOrder ORDER = new PaymentOrder(
            "P-1",
            Instant.parse("2026-09-08T10:00:00Z"),
            DAY,
            HOLDER,
            List.of(REFUND, new PaymentOrder.Transfer("P-1-2", BankAccount.sample("B", 2), Money.of("0.01"), "")));

    @Test
    void checkDigitsAreThoseOfTheStandard() {
        assertThat(Mod97.withCheckDigits("RF", "539007547034")).isEqualTo("RF18539007547034");
        assertThat(REFUND.creditor().defects()).isEmpty();
        assertThat(new BankAccount(" ", "DE89370400440532013001", "X").defects())
                .extracting(Finding::code)
                .containsExactly("bad-name", "bad-iban", "bad-bic");
    }

    @Property(seed = "45", tries = 200)
    void aReferenceIsFoundInAPayersTextUnlessADigitIsWrong(
            @ForAll String key, @ForAll @IntRange(min = 2, max = 19) int at) {
        PaymentReference reference = PaymentReference.of(key);
        assertThat(PaymentReference.findIn("Gebot RF 7, "
                        + reference.spaced().toLowerCase(Locale.ROOT).replace('0', 'o') + " danke"))
                .containsExactly(reference);
        char[] typed = reference.value().toCharArray();
        typed[at] = Character.isDigit(typed[at]) ? (typed[at] == '7' ? '8' : '7') : (typed[at] == 'A' ? 'B' : 'A');
        assertThat(PaymentReference.findIn(new String(typed))).isEmpty();
    }

    @Test
    void anOrderCarriesItsSumsAndOnlySepaCharacters() {
        XmlElement order = SafeXml.read(new InputFile("order", ORDER.toPain001()));
        assertThat(order.textAt("CstmrCdtTrfInitn", "GrpHdr", "CtrlSum")).contains("1234.51");
        assertThat(order.textAt("CstmrCdtTrfInitn", "PmtInf", "CdtTrfTxInf", "Cdtr", "Nm")
                        .orElseThrow())
                .startsWith("Mueller + Soehne .GmbH. x")
                .hasSize(70);
    }

    @Test
    void anOrderThatABankWouldRejectIsRefused() {
        PaymentOrder order = new PaymentOrder(
                "P/1", Instant.EPOCH, DAY, HOLDER, List.of(new PaymentOrder.Transfer("1", HOLDER, Money.ZERO, "")));
        assertThatThrownBy(order::toPain001).hasMessageContaining("P/1").hasMessageContaining("not 0.00");
    }

    @Test
    void aSampleStatementIsReadBack() {
        PaymentReference reference = PaymentReference.of("bid", "fee");
        BankStatements read = Camt053Reader.read(new InputFile(
                "sample",
                new SampleStatement(HOLDER, DAY)
                        .credit(Money.of("956"), REFUND.creditor(), reference.spaced())
                        .debit(REFUND)
                        .toXml()));
        assertThat(read.warnings()).isEmpty();
        assertThat(read.transactions().get(0).paymentReferences()).containsExactly(reference);
        assertThat(read.transactions().get(0).counterpartyIban()).isEqualTo("DE89370400440532013000");
        assertThat(read.transactions().get(1).endToEndId()).isEqualTo("P-1-1");
    }

    @Test
    void whatIsWrittenIsValidAgainstTheSchemas() throws IOException, SAXException {
        validate("pain.001.001.09", ORDER.toPain001());
        validate(
                "camt.053.001.08",
                new SampleStatement(HOLDER, DAY)
                        .credit(Money.of("1"), HOLDER, "a")
                        .debit(REFUND)
                        .toXml());
    }

    private static void validate(String type, byte[] message) throws IOException, SAXException {
        Path schema = Path.of(System.getProperty("stromvkg.shared", ""), "data/banking", type + ".xsd");
        assumeTrue(Files.exists(schema), "the shared schemas are absent");
        SchemaFactory.newDefaultInstance()
                .newSchema(schema.toFile())
                .newValidator()
                .validate(new StreamSource(new ByteArrayInputStream(message)));
    }
}
