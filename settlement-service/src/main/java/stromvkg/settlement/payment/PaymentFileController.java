package stromvkg.settlement.payment;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.bank.BankAccount;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.formats.document.German;
import stromvkg.rules.calendar.WorkingDays;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.Document;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.document.Entry;
import stromvkg.settlement.input.Providers;
import stromvkg.settlement.setup.Issuer;
import stromvkg.settlement.setup.Setup;

/** §§ 74(3) and 79(3): pays out what released runs have credited. */
@RestController
@RequestMapping("/api/v1/backoffice/settlement/payment-files")
class PaymentFileController {
    /**
     * Both may be left out.
     *
     * @param executeOn today, or the next working day, by default
     * @param withhold whether to use the right of § 44(3), as is the default
     */
    record NewFile(@Nullable LocalDate executeOn, @Nullable Boolean withhold) {}

    private final SettlementRules rules;
    private final Documents documents;
    private final Providers providers;
    private final Payments payments;
    private final Setup setup;
    private final Commands commands;
    private final EventLog log;
    private final Blobs blobs;
    private final Clock clock;

    PaymentFileController(
            SettlementRules rules,
            Documents documents,
            Providers providers,
            Payments payments,
            Setup setup,
            Commands commands,
            EventLog log,
            Blobs blobs,
            Clock clock) {
        this.rules = rules;
        this.documents = documents;
        this.providers = providers;
        this.payments = payments;
        this.setup = setup;
        this.commands = commands;
        this.log = log;
        this.blobs = blobs;
        this.clock = clock;
    }

    @Operation(summary = "Order the payment of all open credit notes and refunds")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    PaymentFile create(Caller caller, @RequestBody NewFile request) {
        ControlZone zone = caller.ownZone();
        LocalDate today = MarketTime.dayOf(clock.instant());
        LocalDate executeOn =
                request.executeOn() != null ? request.executeOn() : WorkingDays.BDEW.after(today.minusDays(1), 1);
        if (executeOn.isBefore(today)) {
            throw Refusal.invalid(Finding.of("invalid-value", "The day of execution has passed.")
                    .at("executeOn"));
        }
        boolean withhold = rules.mayWithhold() && !Objects.equals(request.withhold(), false);
        String id =
                "PAY-" + zone.code() + "-" + (payments.files.where("zone", zone).count() + 1);
        List<PaymentOrder.Transfer> transfers = new ArrayList<>();
        List<PaymentView.Assignment> withheld = new ArrayList<>();
        for (Account account : documents
                .accounts()
                .where("zone", zone)
                .where("status", Account.Status.PAYABLE)
                .list()) {
            Money kept = withhold && providers.owesTopUp(account.bid())
                    ? account.remuneration().min(account.open())
                    : Money.ZERO;
            if (kept.signum() > 0) {
                withheld.add(new PaymentView.Assignment(account.number(), kept));
            }
            if (!kept.equals(account.open())) {
                transfers.addAll(payOut(account, account.open().minus(kept), executeOn, id));
            }
        }
        payments.table
                .where("zone", zone)
                .where("status", PaymentView.Status.TO_REFUND)
                .list()
                .forEach(payment -> transfers.add(refund(payment, id)));
        if (transfers.isEmpty()) {
            throw Refusal.conflict(
                    withheld.isEmpty()
                            ? Finding.of("nothing-to-pay", "No credit note or refund is open.")
                            : Finding.of(
                                            "all-withheld",
                                            "All that is open is remuneration withheld until a security is topped up.")
                                    .under(rules.section("withholding")));
        }
        Issuer issuer = setup.issuer(zone);
        PaymentOrder order = new PaymentOrder(
                id, clock.instant(), executeOn, new BankAccount(issuer.name(), issuer.iban(), issuer.bic()), transfers);
        PaymentFile file = new PaymentFile(
                id,
                zone,
                caller.subject(),
                order.createdAt(),
                executeOn,
                order.total(),
                transfers,
                withheld,
                blobs.put(order.toPain001()));
        log.record("payment-file", id, file);
        return file;
    }

    @Operation(summary = "The payment files, the newest first")
    @GetMapping
    Page<PaymentFile> list(Caller caller, Paging paging) {
        return payments.files
                .all()
                .whereGiven("zone", caller.zone())
                .orderByDescending("createdAt")
                .page(paging);
    }

    @Operation(summary = "A payment file as pain.001.001.09")
    @GetMapping("/{id}/pain001")
    ResponseEntity<byte[]> download(Caller caller, @PathVariable String id) {
        PaymentFile file = payments.files.get(id, found -> caller.zone() == null || caller.zone() == found.zone());
        return Download.of(id + ".xml", MediaType.APPLICATION_XML, blobs.get(file.content()));
    }

    /** To the provider's present account, in as many transfers as SEPA's limit makes necessary. */
    private List<PaymentOrder.Transfer> payOut(Account account, Money amount, LocalDate on, String file) {
        commands.send(new Document.Book(account.number(), new Entry(Entry.Means.PAYOUT, amount, on, file)));
        BidderRecorded provider = providers.find(account.bidder()).orElseThrow();
        List<PaymentOrder.Transfer> transfers = new ArrayList<>();
        for (Money left = amount; left.signum() > 0; left = left.minus(PaymentOrder.MAX_AMOUNT)) {
            transfers.add(new PaymentOrder.Transfer(
                    account.number() + "-" + (account.entries().size() + 1) + "-" + (transfers.size() + 1),
                    new BankAccount(provider.name(), provider.iban(), provider.bic()),
                    left.min(PaymentOrder.MAX_AMOUNT),
                    "Gutschrift " + account.number()));
        }
        return transfers;
    }

    private PaymentOrder.Transfer refund(PaymentView payment, String file) {
        commands.send(new Payment.Dispose(payment.id(), PaymentView.Status.REFUNDED, file));
        return new PaymentOrder.Transfer(
                "R-" + payment.id(),
                new BankAccount(
                        Objects.requireNonNullElse(payment.payer(), "Einzahler"),
                        Objects.requireNonNull(payment.payerIban()),
                        null),
                payment.unassigned(),
                "Erstattung Ihrer Zahlung vom " + German.date(payment.bookedOn()));
    }
}
