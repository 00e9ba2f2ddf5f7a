package stromvkg.settlement.payment;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.formats.bank.BankStatements;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.formats.bank.Camt053Reader;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.ControlZone;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.document.Entry;
import stromvkg.settlement.setup.Setup;

@RestController
@RequestMapping("/api/v1/backoffice/settlement")
class PaymentController {
    /**
     * What a bank statement brought.
     *
     * @param known the transactions that an earlier import had booked
     * @param skipped the debits, which are the TSO's own payments and the bank's charges
     */
    record ImportReport(int matched, int unmatched, int known, int skipped, List<Finding> warnings) {}

    record NewPayment(
            Money amount,
            LocalDate bookedOn,
            String text,
            @Nullable String payer) {}

    record NewAssignment(String number, @Nullable Money amount) {}

    record Reason(String note) {}

    private final Cashier cashier;
    private final Payments payments;
    private final Documents documents;
    private final Setup setup;
    private final Commands commands;
    private final Clock clock;

    PaymentController(
            Cashier cashier, Payments payments, Documents documents, Setup setup, Commands commands, Clock clock) {
        this.cashier = cashier;
        this.payments = payments;
        this.documents = documents;
        this.setup = setup;
        this.commands = commands;
        this.clock = clock;
    }

    @Operation(summary = "Import a camt.053 statement of the issuer's account; a transaction is booked only once")
    @PostMapping("/bank-statements")
    @BodyLimit(megabytes = 32)
    ImportReport importStatement(Caller caller, @RequestBody byte[] file) {
        ControlZone zone = caller.ownZone();
        BankStatements statements = Camt053Reader.read(new InputFile("bank statement", file));
        Refusal.ifAny(defects(statements, setup.issuer(zone).iban()));
        List<Finding> warnings = new ArrayList<>(statements.warnings());
        List<PaymentView> booked = new ArrayList<>();
        int known = 0;
        for (BankTransaction transaction : statements.transactions()) {
            String id = Sha256.of(zone.code() + "/" + transaction.id()).substring(0, 20);
            if (!transaction.inEuros()) {
                warnings.add(Finding.of(
                        "not-in-euros",
                        "A transaction of " + transaction.bookedOn() + " is in " + transaction.currency()
                                + ", and was skipped."));
            } else if (payments.table.find(id).isPresent()) {
                known++;
            } else if (transaction.amount().signum() > 0
                    || (transaction.reversal() && transaction.amount().signum() < 0)) {
                booked.add(cashier.receive(
                        new Payment.Receipt(
                                id,
                                zone,
                                Entry.Means.PAYMENT,
                                transaction.amount(),
                                transaction.bookedOn(),
                                transaction.counterparty(),
                                transaction.counterpartyIban(),
                                transaction.text()),
                        transaction.paymentReferences()));
            }
        }
        int matched = (int) booked.stream()
                .filter(payment -> payment.status() == PaymentView.Status.ASSIGNED)
                .count();
        return new ImportReport(
                matched,
                booked.size() - matched,
                known,
                statements.transactions().size() - booked.size() - known,
                warnings);
    }

    @Operation(
            summary =
                    "Enter a payment that no imported statement will show; its text is searched for payment references")
    @PostMapping("/payments")
    @ResponseStatus(HttpStatus.CREATED)
    PaymentView enter(Caller caller, @RequestBody NewPayment request) {
        List<Finding> defects = new ArrayList<>();
        if (request.amount().signum() <= 0) {
            defects.add(Finding.of("invalid-value", "An amount is above 0.").at("amount"));
        }
        future(request.bookedOn()).ifPresent(defect -> defects.add(defect.at("bookedOn")));
        Refusal.ifAny(defects);
        ControlZone zone = caller.ownZone();
        return cashier.receive(
                new Payment.Receipt(
                        payments.nextId(zone),
                        zone,
                        Entry.Means.PAYMENT,
                        request.amount(),
                        request.bookedOn(),
                        request.payer(),
                        null,
                        request.text()),
                PaymentReference.findIn(request.text()));
    }

    @Operation(summary = "The payments that came in; the status unmatched is the queue for staff")
    @GetMapping("/payments")
    Page<PaymentView> list(
            Caller caller, Paging paging, @RequestParam(required = false) PaymentView.@Nullable Status status) {
        return payments.table
                .all()
                .whereGiven("zone", caller.zone())
                .whereGiven("status", status)
                .orderByDescending("bookedOn")
                .page(paging, "payer", "text");
    }

    @Operation(summary = "Assign a payment, or a part of it, to a document")
    @PostMapping("/payments/{id}/assignments")
    PaymentView assign(Caller caller, @PathVariable String id, @RequestBody NewAssignment request) {
        cashier.assign(
                own(caller, id),
                documents.account(documents.visibleTo(caller, request.number()).number()),
                request.amount());
        return payments.table.get(id);
    }

    @Operation(summary = "Send the rest of a payment back with the next payment file")
    @PostMapping("/payments/{id}/refund")
    PaymentView refund(Caller caller, @PathVariable String id) {
        commands.send(new Payment.Dispose(own(caller, id).id(), PaymentView.Status.TO_REFUND, null));
        return payments.table.get(id);
    }

    @Operation(summary = "Take the rest of a payment out of the queue, as no matter of the settlement")
    @PostMapping("/payments/{id}/set-aside")
    PaymentView setAside(Caller caller, @PathVariable String id, @RequestBody Reason request) {
        if (request.note().isBlank()) {
            throw Refusal.invalid(
                    Finding.of("missing-field", "A reason is required.").at("note"));
        }
        commands.send(new Payment.Dispose(own(caller, id).id(), PaymentView.Status.SET_ASIDE, request.note()));
        return payments.table.get(id);
    }

    private PaymentView own(Caller caller, String id) {
        return payments.table.get(id, payment -> payment.zone() == caller.ownZone());
    }

    private List<Finding> defects(BankStatements statements, String iban) {
        return Stream.concat(
                        statements.accounts().stream()
                                .filter(account -> !account.equals(iban))
                                .map(account -> Finding.of(
                                        "other-account",
                                        "The statement is for " + account + ", but invoices are paid to " + iban
                                                + ".")),
                        statements.transactions().stream()
                                .map(BankTransaction::bookedOn)
                                .distinct()
                                .flatMap(day -> future(day).stream()))
                .toList();
    }

    private Optional<Finding> future(LocalDate bookedOn) {
        return Optional.of(bookedOn)
                .filter(MarketTime.dayOf(clock.instant())::isBefore)
                .map(day -> Finding.of("booked-in-future", "The booking date " + day + " has not come yet."));
    }
}
