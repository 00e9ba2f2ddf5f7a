package stromvkg.securities.bank;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Comparator;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.events.notice.Wording;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.BankStatements;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.formats.bank.Camt053Reader;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Reason;
import stromvkg.securities.party.Holders;
import stromvkg.securities.party.Staff;

@RestController
@RequestMapping({Staff.ADMIN, Staff.BACK_OFFICE})
class StatementImport {
    /**
     * What became of a statement's transactions.
     *
     * @param known those that an earlier import has booked, and that were skipped
     */
    record Report(String statement, int matched, int unmatched, int known, List<Finding> warnings) {}

    private final Commands commands;
    private final Matching matching;
    private final Transactions transactions;
    private final Holders holders;
    private final Blobs blobs;
    private final Notices notices;
    private final MarketClock clock;

    StatementImport(
            Commands commands,
            Matching matching,
            Transactions transactions,
            Holders holders,
            Blobs blobs,
            Notices notices,
            MarketClock clock) {
        this.commands = commands;
        this.matching = matching;
        this.transactions = transactions;
        this.holders = holders;
        this.blobs = blobs;
        this.notices = notices;
        this.clock = clock;
    }

    @Operation(summary = "Import a bank statement: camt.053.001.02 or .08, or a ZIP archive of them")
    @PostMapping("/bank-statements")
    @BodyLimit(megabytes = 32)
    Report importStatement(Caller caller, @RequestBody byte[] file) {
        Holder holder = Staff.own(caller);
        BankAccount account = holders.bankAccount(holder);
        BankStatements read = Camt053Reader.read(new InputFile("statement", file));
        check(read, account);
        String statement = blobs.put(file);
        List<BankTransaction> moving = read.transactions().stream()
                .filter(bank -> bank.amount().signum() != 0)
                .toList();
        List<BankTransaction> fresh = moving.stream()
                .filter(bank -> transactions.table.find(bank.id()).isEmpty())
                .sorted(Comparator.comparing(BankTransaction::bookedOn))
                .toList();
        int unmatched = 0;
        for (BankTransaction bank : fresh) {
            commands.send(new BankItem.Import(bank.id(), holder, bank, statement));
            Reason reason = bank.amount().signum() > 0 ? Reason.BANK_CREDIT : Reason.BANK_DEBIT;
            commands.send(new BankItem.Move(
                    bank.id(), Book.BANK, Book.SUSPENSE, bank.amount(), Posting.Cause.of(reason, bank.id())));
            unmatched += matching.match(holder, bank) ? 0 : 1;
        }
        if (unmatched > 0) {
            notices.tell(
                    Staff.party(holder),
                    new Wording(
                            "Bankumsätze, die auf ihre Zuordnung warten: " + unmatched + ".",
                            "Bank transactions that wait to be assigned: " + unmatched + "."),
                    Staff.routes(holder) + "/transactions?status=unmatched");
        }
        return new Report(
                statement, fresh.size() - unmatched, unmatched, moving.size() - fresh.size(), read.warnings());
    }

    private void check(BankStatements read, BankAccount account) {
        Faults faults = new Faults();
        read.accounts().stream()
                .filter(iban -> !iban.equals(account.iban()))
                .forEach(iban -> faults.add(
                        "other-account",
                        "statement",
                        "The statement is for the account " + Faults.quote(iban) + ".",
                        "Import the statements of " + account.iban() + " only."));
        for (BankTransaction bank : read.transactions()) {
            String which = "The transaction of " + bank.amount() + " on " + bank.bookedOn();
            if (!bank.inEuros()) {
                faults.add(
                        "other-currency",
                        "statement",
                        which + " is in " + Faults.quote(bank.currency()) + ".",
                        "The books are kept in euros.");
            }
            if (bank.bookedOn().isAfter(clock.today())) {
                faults.add(
                        "in-the-future",
                        "statement",
                        which + " is booked in the future.",
                        "Import it from that day on.");
            }
        }
        faults.refuseIfAny();
    }
}
