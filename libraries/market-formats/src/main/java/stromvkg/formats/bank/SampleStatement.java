package stromvkg.formats.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Sha256;

/** A made-up statement of one day in camt.053.001.08, which stands in for the bank where a market is simulated. */
public final class SampleStatement {
    private record Entry(String id, Money amount, BankAccount counterparty, String text, String endToEndId) {}

    private final BankAccount account;
    private final LocalDate day;
    private final List<Entry> entries = new ArrayList<>();

    public SampleStatement(BankAccount account, LocalDate day) {
        this.account = account;
        this.day = day;
    }

    public SampleStatement credit(Money amount, BankAccount payer, String text) {
        return add(amount, payer, text, "NOTPROVIDED");
    }

    /** The execution of one transfer of a payment order. */
    public SampleStatement debit(PaymentOrder.Transfer transfer) {
        return add(transfer.amount().negate(), transfer.creditor(), transfer.text(), transfer.endToEndId());
    }

    public byte[] toXml() {
        String id = "SAMPLE-" + day;
        return IsoWriter.message(
                "camt.053.001.08",
                xml -> xml.group("BkToCstmrStmt", () -> {
                    xml.group("GrpHdr", () -> {
                        xml.text("MsgId", id);
                        xml.text("CreDtTm", MarketTime.endOf(day));
                        xml.text("AddtlInf", "Generated sample data");
                    });
                    xml.group("Stmt", () -> {
                        xml.text("Id", id);
                        xml.text("Acct/Id/IBAN", account.iban());
                        balance(xml, "OPBD", Money.ZERO);
                        balance(xml, "CLBD", Money.sum(entries.stream().map(Entry::amount)));
                        entries.forEach(entry -> xml.group("Ntry", () -> entry(xml, entry)));
                    });
                }));
    }

    private SampleStatement add(Money amount, BankAccount counterparty, String text, String endToEndId) {
        entries.add(new Entry(
                Sha256.of(day + text + amount + endToEndId).substring(0, 20), amount, counterparty, text, endToEndId));
        return this;
    }

    private void balance(IsoWriter xml, String type, Money amount) {
        xml.group("Bal", () -> {
            xml.text("Tp/CdOrPrtry/Cd", type);
            signed(xml, amount);
            xml.text("Dt/Dt", day);
        });
    }

    private void entry(IsoWriter xml, Entry entry) {
        String side = entry.amount().signum() < 0 ? "Cdtr" : "Dbtr";
        signed(xml, entry.amount());
        xml.text("Sts/Cd", "BOOK");
        xml.text("BookgDt/Dt", day);
        xml.text("AcctSvcrRef", entry.id());
        xml.text("BkTxCd/Prtry/Cd", "NTRF");
        xml.group("NtryDtls/TxDtls", () -> {
            xml.text("Refs/EndToEndId", entry.endToEndId());
            xml.group("RltdPties", () -> {
                xml.text(side + "/Pty/Nm", IsoWriter.sepa(entry.counterparty().name(), 70));
                xml.text(side + "Acct/Id/IBAN", entry.counterparty().iban());
            });
            xml.text("RmtInf/Ustrd", IsoWriter.sepa(entry.text(), 140));
        });
    }

    private static void signed(IsoWriter xml, Money amount) {
        xml.euros("Amt", amount.max(amount.negate()));
        xml.text("CdtDbtInd", amount.signum() < 0 ? "DBIT" : "CRDT");
    }
}
