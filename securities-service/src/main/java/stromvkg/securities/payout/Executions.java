package stromvkg.securities.payout;

import java.util.List;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Commands;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.bank.ExpectedDebits;

/** Finds a debit among the released pay-outs: by a transfer's own id, or as all that is awaited of a batch. */
@Component
class Executions implements ExpectedDebits {
    private final Payouts payouts;
    private final Commands commands;

    Executions(Payouts payouts, Commands commands) {
        this.payouts = payouts;
        this.commands = commands;
    }

    @Override
    public Money tickOff(Holder holder, BankTransaction debit) {
        Money gross = debit.amount().negate();
        for (Payouts.PayoutView payout : payouts.table
                .where("holder", holder)
                .where("status", Payouts.Status.RELEASED)
                .list()) {
            List<PaymentOrder.Transfer> meant = payout.awaited().stream()
                    .filter(transfer -> debit.endToEndId() != null
                            ? transfer.endToEndId().equals(debit.endToEndId())
                            : payout.id().equals(debit.batchId())
                                    || debit.text().contains(payout.id()))
                    .toList();
            Money sum = Money.sum(meant.stream().map(PaymentOrder.Transfer::amount));
            if (!meant.isEmpty()
                    && (sum.equals(gross) || sum.plus(debit.charges()).equals(gross))) {
                commands.send(new Payout.Confirm(
                        payout.id(),
                        meant.stream().map(PaymentOrder.Transfer::endToEndId).toList(),
                        debit.id()));
                return sum;
            }
        }
        return Money.ZERO;
    }
}
