package stromvkg.settlement.payment;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.Document;
import stromvkg.settlement.document.Documents;
import stromvkg.settlement.document.Entry;

/** Books money that comes in on the claims that it names. What is left waits for staff. */
@Reaction
class Cashier {
    private final Commands commands;
    private final Documents documents;
    private final Payments payments;
    private final SettlementRules rules;

    Cashier(Commands commands, Documents documents, Payments payments, SettlementRules rules) {
        this.commands = commands;
        this.documents = documents;
        this.payments = payments;
        this.rules = rules;
    }

    PaymentView receive(Payment.Receipt receipt, List<PaymentReference> references) {
        commands.send(new Payment.Receive(receipt.id(), receipt));
        for (PaymentReference reference : references) {
            PaymentView payment = payments.table.get(receipt.id());
            documents
                    .accounts()
                    .where("paymentReference", reference)
                    .where("zone", receipt.zone())
                    .first()
                    .filter(account ->
                            account.open().signum() < 0 && payment.unassigned().signum() > 0)
                    .ifPresent(account -> assign(payment, account, null));
        }
        return payments.table.get(receipt.id());
    }

    /**
     * Money in pays a claim. On a credit note it is a payout that came back; and money that the bank took back opens a
     * claim again.
     *
     * @param amount without a sign; as much as fits if none is given
     */
    void assign(PaymentView payment, Account account, @Nullable Money amount) {
        boolean incoming = payment.amount().signum() > 0;
        boolean pays = incoming && account.isClaim();
        Entry.Means means = account.isClaim() ? payment.means() : Entry.Means.PAYOUT;
        Money room = pays
                ? account.outstanding()
                : Money.sum(account.entries().stream()
                        .filter(entry -> entry.means() == means)
                        .map(Entry::amount));
        Money part = amount != null
                ? amount
                : room.min(
                        incoming ? payment.unassigned() : payment.unassigned().negate());
        if ((!incoming && !account.isClaim()) || part.signum() <= 0 || part.compareTo(room) > 0) {
            throw Refusal.conflict(Finding.of(
                    "amount-does-not-fit",
                    "The document " + account.number() + " takes " + (incoming || account.isClaim() ? room : Money.ZERO)
                            + " EUR of this payment at most, and more than 0."));
        }
        commands.send(new Payment.Assign(
                payment.id(), new PaymentView.Assignment(account.number(), incoming ? part : part.negate())));
        commands.send(new Document.Book(
                account.number(), new Entry(means, pays ? part : part.negate(), payment.bookedOn(), payment.id())));
    }

    /** § 47(3). If the provider has paid meanwhile, what was taken too much waits for staff like any excess. */
    @EventHandler
    void on(SecurityUsed event) {
        if (event.claim() == null || event.amount().signum() <= 0) {
            return;
        }
        documents
                .accounts()
                .whereSql("id = ?", event.claim())
                .first()
                .ifPresent(account -> receive(
                        new Payment.Receipt(
                                payments.nextId(account.zone()),
                                account.zone(),
                                Entry.Means.SECURITY,
                                event.amount(),
                                event.usedOn(),
                                account.provider(),
                                null,
                                account.number() + ", " + rules.section("recourse")),
                        List.of(account.paymentReference())));
    }
}
