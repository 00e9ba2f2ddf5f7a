package stromvkg.formats.bank;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.formats.text.Archives;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.xml.SafeXml;
import stromvkg.formats.xml.XmlElement;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;

/** Reads bank statements in camt.053.001.02 and .08, or a ZIP archive of them as banks deliver it. */
public final class Camt053Reader {
    private final Faults faults = new Faults();
    private final Set<String> accounts = new LinkedHashSet<>();
    private final List<BankTransaction> transactions = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();

    private Camt053Reader() {}

    /** The booked transactions in the file's order, or a {@link Refusal} with every fault. */
    public static BankStatements read(InputFile file) {
        return read(List.of(file));
    }

    /** A transaction that stands in several of the files is given once. */
    public static BankStatements read(List<InputFile> files) {
        Camt053Reader reader = new Camt053Reader();
        for (InputFile file : files) {
            for (InputFile document : file.isArchive() ? unzip(file) : List.of(file)) {
                reader.faults
                        .attempt(() -> SafeXml.read(document))
                        .ifPresent(root -> reader.document(document.name(), root));
            }
        }
        reader.faults.refuseIfAny();
        Map<String, BankTransaction> once = new LinkedHashMap<>();
        reader.transactions.forEach(transaction -> once.putIfAbsent(transaction.id(), transaction));
        if (once.size() < reader.transactions.size()) {
            reader.warnings.add(Finding.of(
                    "repeated-transactions",
                    (reader.transactions.size() - once.size())
                            + " transactions stand in more than one statement and count once."));
        }
        return new BankStatements(
                List.copyOf(reader.accounts), List.copyOf(once.values()), List.copyOf(reader.warnings));
    }

    private void document(String file, XmlElement root) {
        List<XmlElement> statements = root.all("BkToCstmrStmt", "Stmt");
        if (statements.isEmpty()) {
            String found = root.children().isEmpty()
                    ? root.name()
                    : root.name() + "/" + root.children().get(0).name();
            faults.add(
                    "not-a-statement",
                    file,
                    "The XML holds " + Faults.quote(found) + " and no bank statement (BkToCstmrStmt/Stmt).",
                    "Export the statement as camt.053.");
        }
        statements.forEach(statement -> statement(file, statement));
    }

    private void statement(String file, XmlElement statement) {
        CamtValues values = new CamtValues(file);
        Optional<String> account = CamtValues.accountNumber(statement, "Acct");
        if (account.isEmpty()) {
            faults.add(
                    "no-account",
                    values.place(statement),
                    "The statement names no account (Acct/Id).",
                    CamtValues.REMEDY);
            return;
        }
        accounts.add(account.get());
        Map<String, Integer> seen = new HashMap<>();
        int first = transactions.size();
        for (XmlElement entry : statement.all("Ntry")) {
            String status = entry.textAt("Sts", "Cd")
                    .or(() -> entry.textAt("Sts", "Prtry"))
                    .or(() -> entry.textAt("Sts"))
                    .orElse("BOOK");
            if (status.equalsIgnoreCase("BOOK")) {
                faults.attempt(() -> new CamtEntry(values, account.get(), entry, seen).transactions(warnings))
                        .ifPresent(transactions::addAll);
            } else {
                warnings.add(Finding.of(
                                "not-booked",
                                "An entry with the status " + Faults.quote(status) + " is not booked and is left out.")
                        .at(values.place(entry)));
            }
        }
        List<BankTransaction> booked = List.copyOf(transactions.subList(first, transactions.size()));
        booked.stream()
                .map(BankTransaction::currency)
                .distinct()
                .filter(currency -> !currency.equals("EUR"))
                .forEach(currency -> warnings.add(Finding.of(
                                "other-currency",
                                "The statement has amounts in " + Faults.quote(currency) + ", not in euros.")
                        .at(values.place(statement))));
        faults.attempt(() -> imbalance(values, statement, booked))
                .flatMap(finding -> finding)
                .ifPresent(warnings::add);
    }

    private static Optional<Finding> imbalance(CamtValues values, XmlElement statement, List<BankTransaction> booked) {
        Optional<Money> opening = balance(values, statement, "OPBD").or(() -> balance(values, statement, "PRCD"));
        Money moved = Money.sum(booked.stream().map(BankTransaction::amount));
        return opening.flatMap(start -> balance(values, statement, "CLBD")
                .filter(end -> !end.equals(start.plus(moved)))
                .map(end -> Finding.of(
                                "balance-differs",
                                "The opening balance of " + start + " and the entries of " + moved
                                        + " do not give the closing balance of " + end + ".")
                        .at(values.place(statement))
                        .withRemedy("Check that the statement is complete.")));
    }

    private static Optional<Money> balance(CamtValues values, XmlElement statement, String type) {
        return statement.all("Bal").stream()
                .filter(balance -> balance.textAt("Tp", "CdOrPrtry", "Cd").equals(Optional.of(type)))
                .findFirst()
                .map(values::signedAmount);
    }

    private static List<InputFile> unzip(InputFile archive) {
        List<InputFile> documents = Archives.members(archive).stream()
                .filter(member -> !archive.isZip() || member.name().matches("(?is).*\\.xml(\\.gz)?"))
                .toList();
        if (documents.isEmpty()) {
            throw Faults.refusal(
                    "not-a-statement",
                    archive.name(),
                    "The archive holds no XML file.",
                    "Export the statement as camt.053.");
        }
        return documents;
    }
}
