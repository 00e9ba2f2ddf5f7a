package stromvkg.securities.bank;

import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.account.Accounts;
import stromvkg.securities.account.Dossiers;
import stromvkg.securities.account.Instruction;
import stromvkg.securities.bank.Transactions.Transaction;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Journal;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;
import stromvkg.securities.party.Staff;

/** The work of staff on what did not match, and on what was booked by mistake. */
@RestController
@RequestMapping({Staff.ADMIN, Staff.BACK_OFFICE})
class QueueController {
    /** A credit is for a purpose of a bid, or comes from the guarantor of a called guarantee; by default all that is open. */
    record Assignment(
            BidId bid,
            @Nullable Purpose purpose,
            @Nullable String guarantee,
            @Nullable Money amount,
            String note) {}

    /** What a transaction that belongs to no bid is. */
    enum Nature implements Coded {
        SEND_BACK(Book.REFUNDS),
        BANK_CHARGES(Book.BANK_CHARGES),
        OWN_FUNDS(Book.OWN_FUNDS);

        private final Book book;

        Nature(Book book) {
            this.book = book;
        }
    }

    record Classification(Nature as, String note) {}

    record Reversal(String note) {}

    private final Commands commands;
    private final Transactions transactions;
    private final Matching matching;
    private final Accounts accounts;
    private final Dossiers dossiers;
    private final Journal journal;

    QueueController(
            Commands commands,
            Transactions transactions,
            Matching matching,
            Accounts accounts,
            Dossiers dossiers,
            Journal journal) {
        this.commands = commands;
        this.transactions = transactions;
        this.matching = matching;
        this.accounts = accounts;
        this.dossiers = dossiers;
        this.journal = journal;
    }

    @Operation(summary = "A holder's bank transactions; with status=unmatched, the queue")
    @GetMapping("/transactions")
    Page<Transaction> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable Holder holder,
            @RequestParam(required = false) Transactions.@Nullable Status status,
            @RequestParam(defaultValue = "false") boolean newestFirst) {
        ViewQuery<Transaction> found = transactions
                .table
                .where("holder", Staff.reading(caller, holder))
                .whereGiven("status", status);
        return (newestFirst ? found.orderByDescending("bank.bookedOn") : found)
                .page(paging, "bank.text", "bank.counterparty", "bank.counterpartyIban", "bank.amount");
    }

    @Operation(summary = "One bank transaction")
    @GetMapping("/transactions/{id}")
    Transaction get(Caller caller, @PathVariable String id) {
        return transactions.table.get(id, row -> Staff.mayRead(caller, row.holder()));
    }

    @Operation(summary = "Assign a credit, or a part of it, to a bid; it counts from the bank's booking date")
    @PostMapping("/transactions/{id}/assignments")
    Transaction assign(Caller caller, @PathVariable String id, @RequestBody Assignment request) {
        Transaction transaction = open(caller, id);
        Money amount = Objects.requireNonNullElse(request.amount(), transaction.open());
        List<Finding> defects = new ArrayList<>(Staff.checkText("note", request.note()));
        if (amount.signum() <= 0) {
            defects.add(Finding.of("no-credit", "Only a credit, or a part of one above 0, can be assigned to a bid.")
                    .at("amount"));
        }
        if ((request.purpose() == null) == (request.guarantee() == null)) {
            defects.add(Finding.of("purpose-or-guarantee", "Name either the purpose or the guarantee that was called.")
                    .at("purpose"));
        }
        Refusal.ifAny(defects);
        BidderId bidder =
                dossiers.get(request.bid(), transaction.holder()).terms().bidder();
        Instruction.Receipt receipt = new Instruction.Receipt(
                transaction.holder(), id, amount, transaction.bank().bookedOn(), request.note());
        matching.assign(
                request.bid(),
                receipt,
                request.purpose() != null
                        ? new Instruction.Pay(request.purpose(), bidder, receipt)
                        : new Instruction.PayAsGuarantor(Objects.requireNonNull(request.guarantee()), receipt));
        return get(caller, id);
    }

    @Operation(summary = "Settle what is open of a transaction that belongs to no bid")
    @PostMapping("/transactions/{id}/classification")
    Transaction classify(Caller caller, @PathVariable String id, @RequestBody Classification request) {
        Transaction transaction = open(caller, id);
        List<Finding> defects = new ArrayList<>(Staff.checkText("note", request.note()));
        if (request.as() == Nature.SEND_BACK
                && (transaction.open().signum() < 0 || transaction.bank().counterpartyIban() == null)) {
            defects.add(Finding.of("no-payer", "Only a credit whose payer's IBAN the statement shows can be sent back.")
                    .at("as"));
        }
        Refusal.ifAny(defects);
        commands.send(new BankItem.Move(
                id,
                Book.SUSPENSE,
                request.as().book,
                transaction.open(),
                Posting.Cause.of(Reason.CLASSIFIED, id).noting(request.note())));
        return get(caller, id);
    }

    @Operation(
            summary = "Reverse the entry of a payment, a guarantee or a classification; money goes back to the queue")
    @PostMapping("/postings/{id}/reversal")
    Posting reverse(Caller caller, @PathVariable String id, @RequestBody Reversal request) {
        Refusal.ifAny(Staff.checkText("note", request.note()));
        Posting wrong = journal.get(id, Staff.own(caller));
        BidId bid = wrong.credit().bid();
        if (wrong.cause().reason() == Reason.CLASSIFIED) {
            commands.send(
                    new BankItem.Reverse(Objects.requireNonNull(wrong.cause().source()), id, request.note()));
        } else if (bid != null) {
            accounts.instruct(bid, new Instruction.Reverse(wrong.holder(), id, request.note()));
            if (wrong.debit().book() == Book.SUSPENSE) {
                commands.send(new BankItem.Assign(
                        Objects.requireNonNull(wrong.cause().source()),
                        wrong.amount().negate()));
            }
        } else {
            throw Refusal.conflict(Finding.of(
                    "not-reversible", "What the bank has booked, or the law has decided, cannot be reversed."));
        }
        return journal.postings(wrong.holder(), null, null)
                .where("cause.source", id)
                .first()
                .orElseThrow();
    }

    private Transaction open(Caller caller, String id) {
        Transaction transaction = transactions.table.get(id, row -> row.holder() == Staff.own(caller));
        if (transaction.open().signum() == 0) {
            throw Refusal.conflict(Finding.of("nothing-open", "Nothing of this transaction is open."));
        }
        return transaction;
    }
}
