package stromvkg.formats.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.xml.XmlElement;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Sha256;

/**
 * One booked entry (Ntry) of a statement. A batch is split into its transactions, which always sum to the entry.
 *
 * @param seen how often each content has occurred in the statement, which tells equal transactions apart
 */
record CamtEntry(CamtValues values, String account, XmlElement entry, Map<String, Integer> seen) {

    List<BankTransaction> transactions(List<Finding> warnings) {
        Money booked = values.signedAmount(entry);
        List<XmlElement> details = entry.all("NtryDtls", "TxDtls");
        if (details.size() <= 1) {
            XmlElement only = details.isEmpty() ? entry : details.get(0);
            Money charges = isBankCharge() && booked.signum() < 0
                    ? booked.negate()
                    : charges(entry).max(charges(only));
            return List.of(transaction(only, booked, charges));
        }
        return split(details, booked).orElseGet(() -> {
            warnings.add(Finding.of(
                            "batch-differs",
                            "The " + details.size() + " transactions of a batch do not add up to its " + booked
                                    + ", so it is given as one.")
                    .at(values.place(entry)));
            return List.of(transaction(entry, booked, Money.ZERO));
        });
    }

    /** Banks state a batch's transactions net of charges, or gross with the charges at each of them or at the entry. */
    private Optional<List<BankTransaction>> split(List<XmlElement> details, Money booked) {
        List<Money> stated = details.stream()
                .flatMap(detail -> statedAmount(detail).stream())
                .toList();
        if (stated.size() < details.size()) {
            return Optional.empty();
        }
        Money gap = Money.sum(stated.stream()).minus(booked);
        boolean chargedEach =
                gap.signum() != 0 && gap.equals(Money.sum(details.stream().map(this::charges)));
        boolean chargedOnce = gap.signum() != 0 && !chargedEach && gap.equals(charges(entry));
        if (gap.signum() != 0 && !chargedEach && !chargedOnce) {
            return Optional.empty();
        }
        List<BankTransaction> transactions = new ArrayList<>();
        for (int i = 0; i < details.size(); i++) {
            Money charges = chargedOnce ? Money.ZERO : charges(details.get(i));
            transactions.add(
                    transaction(details.get(i), chargedEach ? stated.get(i).minus(charges) : stated.get(i), charges));
        }
        if (chargedOnce) {
            transactions.add(transaction(entry, gap.negate(), gap));
        }
        return Optional.of(transactions);
    }

    private Optional<Money> statedAmount(XmlElement detail) {
        boolean credit = values.isCredit(detail.first("CdtDbtInd").orElse(values.required(entry, "CdtDbtInd")));
        return Stream.of(
                        detail.first("Amt"),
                        detail.first("AmtDtls", "TxAmt", "Amt"),
                        detail.first("AmtDtls", "CntrValAmt", "Amt"),
                        detail.first("AmtDtls", "InstdAmt", "Amt"))
                .flatMap(Optional::stream)
                .filter(amount -> CamtValues.currency(amount).equals(currency()))
                .findFirst()
                .map(values::amount)
                .map(amount -> credit ? amount : amount.negate());
    }

    /** Version 2 repeats Chrgs; version 8 has records, which say whether a charge is part of the entry. */
    private Money charges(XmlElement parent) {
        return Money.sum(parent.all("Chrgs").stream().flatMap(charges -> {
            List<XmlElement> records = charges.first("Rcrd").isPresent() ? charges.all("Rcrd") : List.of(charges);
            return records.stream()
                    .filter(charge -> !Set.of("false", "0")
                            .contains(charge.textAt("ChrgInclInd").orElse("true")))
                    .flatMap(charge -> charge.first("Amt").or(() -> charge.first("TtlChrgsAndTaxAmt")).stream())
                    .filter(amount -> CamtValues.currency(amount).equals(currency()))
                    .map(values::amount);
        }));
    }

    private boolean isBankCharge() {
        return entry.textAt("BkTxCd", "Domn", "Fmly", "SubFmlyCd")
                .filter(Set.of("CHRG", "FEES", "COMM")::contains)
                .isPresent();
    }

    private String currency() {
        return CamtValues.currency(values.required(entry, "Amt"));
    }

    private BankTransaction transaction(XmlElement detail, Money amount, Money charges) {
        LocalDate bookedOn = values.day(values.required(entry, "BookgDt"));
        String structured = texts(detail.all("RmtInf", "Strd", "CdtrRefInf", "Ref"));
        String free = texts(detail.all("RmtInf", "Ustrd"));
        String text = Stream.of(
                        structured,
                        free,
                        texts(detail.all("RmtInf", "Strd", "AddtlRmtInf")),
                        texts(detail.all("AddtlTxInf")),
                        entry.all("NtryDtls", "TxDtls").size() > 1
                                        && !detail.name().equals("Ntry")
                                ? ""
                                : texts(entry.all("AddtlNtryInf")))
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "));
        String side = amount.signum() < 0 ? "Cdtr" : "Dbtr";
        Optional<XmlElement> parties = detail.first("RltdPties");
        String iban = parties.flatMap(found -> CamtValues.accountNumber(found, side + "Acct"))
                .orElse(null);
        String endToEndId = detail.textAt("Refs", "EndToEndId")
                .filter(id -> !id.equals("NOTPROVIDED"))
                .orElse(null);
        String reference = structured.isEmpty() ? free : structured;
        String content = String.join(
                "\n",
                account,
                bookedOn.toString(),
                amount.toString(),
                entry.textAt("AcctSvcrRef").orElse(""),
                reference.replace(" ", ""),
                String.valueOf(iban),
                String.valueOf(endToEndId));
        return new BankTransaction(
                Sha256.of(content + "\n" + seen.merge(content, 1, Integer::sum)).substring(0, 24),
                account,
                bookedOn,
                amount,
                currency(),
                charges,
                reference,
                text,
                parties.flatMap(found -> found.textAt(side, "Nm").or(() -> found.textAt(side, "Pty", "Nm")))
                        .orElse(null),
                iban,
                endToEndId,
                detail.textAt("Refs", "PmtInfId")
                        .or(() -> entry.textAt("NtryDtls", "Btch", "PmtInfId"))
                        .orElse(null),
                entry.textAt("RvslInd").filter(Set.of("true", "1")::contains).isPresent());
    }

    private static String texts(List<XmlElement> elements) {
        return elements.stream()
                .map(XmlElement::text)
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ")
                .strip();
    }
}
