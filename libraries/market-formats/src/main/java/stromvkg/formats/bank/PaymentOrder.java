package stromvkg.formats.bank;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;

/**
 * An order for SEPA credit transfers from one account.
 *
 * @param id 1 to 35 letters, digits and hyphens; the bank's statement gives it back as the batch's id
 */
public record PaymentOrder(
        String id, Instant createdAt, LocalDate executeOn, BankAccount debtor, List<Transfer> transfers) {
    /** The most that one SEPA credit transfer carries. */
    public static final Money MAX_AMOUNT = Money.of("999999999.99");

    /** One credit transfer. Its id is formed like the order's, and the statement gives it back. */
    public record Transfer(String endToEndId, BankAccount creditor, Money amount, String text) {}

    public Money total() {
        return Money.sum(transfers.stream().map(Transfer::amount));
    }

    /** Why a bank would reject the order. */
    public List<Finding> defects() {
        List<Finding> defects = new ArrayList<>(debtor.defects());
        if (transfers.isEmpty()) {
            defects.add(Finding.of("no-transfer", "A payment order needs at least one transfer."));
        }
        Stream.concat(Stream.of(id), transfers.stream().map(Transfer::endToEndId))
                .filter(name -> !name.matches("[A-Za-z0-9-]{1,35}"))
                .forEach(name -> defects.add(
                        Finding.of("bad-id", Faults.quote(name) + " is not 1 to 35 letters, digits and hyphens.")));
        for (Transfer transfer : transfers) {
            transfer.creditor().defects().forEach(defect -> defects.add(defect.at(transfer.endToEndId())));
            if (transfer.amount().signum() <= 0 || transfer.amount().compareTo(MAX_AMOUNT) > 0) {
                defects.add(Finding.of(
                                "bad-amount",
                                "A transfer carries 0.01 to " + MAX_AMOUNT + " EUR, not " + transfer.amount() + ".")
                        .at(transfer.endToEndId()));
            }
        }
        return defects;
    }

    /** The order as pain.001.001.09, or a {@link Refusal} with its defects. */
    public byte[] toPain001() {
        Refusal.ifAny(defects());
        return IsoWriter.message(
                "pain.001.001.09",
                xml -> xml.group("CstmrCdtTrfInitn", () -> {
                    xml.group("GrpHdr", () -> {
                        xml.text("MsgId", id);
                        xml.text("CreDtTm", createdAt.truncatedTo(ChronoUnit.SECONDS));
                        totals(xml);
                        xml.text("InitgPty/Nm", IsoWriter.sepa(debtor.name(), 70));
                    });
                    xml.group("PmtInf", () -> payment(xml));
                }));
    }

    private void payment(IsoWriter xml) {
        xml.text("PmtInfId", id);
        xml.text("PmtMtd", "TRF");
        totals(xml);
        xml.text("PmtTpInf/SvcLvl/Cd", "SEPA");
        xml.text("ReqdExctnDt/Dt", executeOn);
        xml.text("Dbtr/Nm", IsoWriter.sepa(debtor.name(), 70));
        xml.text("DbtrAcct/Id/IBAN", debtor.iban());
        String bic = debtor.bic();
        xml.text(
                bic == null ? "DbtrAgt/FinInstnId/Othr/Id" : "DbtrAgt/FinInstnId/BICFI",
                bic == null ? "NOTPROVIDED" : bic);
        xml.text("ChrgBr", "SLEV");
        transfers.forEach(transfer -> xml.group("CdtTrfTxInf", () -> {
            xml.text("PmtId/EndToEndId", transfer.endToEndId());
            xml.euros("Amt/InstdAmt", transfer.amount());
            Optional.ofNullable(transfer.creditor().bic())
                    .ifPresent(code -> xml.text("CdtrAgt/FinInstnId/BICFI", code));
            xml.text("Cdtr/Nm", IsoWriter.sepa(transfer.creditor().name(), 70));
            xml.text("CdtrAcct/Id/IBAN", transfer.creditor().iban());
            xml.text("RmtInf/Ustrd", IsoWriter.sepa(transfer.text(), 140));
        }));
    }

    private void totals(IsoWriter xml) {
        xml.text("NbOfTxs", transfers.size());
        xml.text("CtrlSum", total());
    }
}
