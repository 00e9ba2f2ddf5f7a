package stromvkg.securities.payout;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.EventLog;
import stromvkg.formats.bank.BankTransaction;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.bank.ExpectedDebits;

/** Finds a debit among the released pay-outs: by a transfer's own id, or as all that is awaited of a batch. */
@Component
class Executions implements ExpectedDebits {
    private final Payouts payouts;
    private final EventLog log;

    Executions(Payouts payouts, EventLog log) {
        this.payouts = payouts;
        this.log = log;
    }

    @Override
    public Money tickOff(Holder holder, BankTransaction debit) {
        Money gross = debit.amount().negate();
        for (List<Payouts.Awaited> meant : candidates(holder, debit)) {
            Money sum = Money.sum(meant.stream().map(Payouts.Awaited::amount));
            if (sum.equals(gross) || sum.plus(debit.charges()).equals(gross)) {
                String payout = meant.get(0).payout();
                log.record(
                        "payout",
                        payout,
                        new Payout.Confirmed(
                                payout, meant.stream().map(Payouts.Awaited::id).toList(), debit.id()));
                return sum;
            }
        }
        return Money.ZERO;
    }

    /** For each pay-out that the debit names, the awaited transfers that it may stand for. */
    private Collection<List<Payouts.Awaited>> candidates(Holder holder, BankTransaction debit) {
        String id = debit.endToEndId();
        Stream<Payouts.Awaited> named = id != null
                ? payouts.awaited.find(id).stream().filter(transfer -> transfer.holder() == holder)
                : payouts.awaited.where("holder", holder).list().stream()
                        .filter(transfer -> transfer.payout().equals(debit.batchId())
                                || debit.text().contains(transfer.payout()));
        return named.collect(Collectors.groupingBy(Payouts.Awaited::payout, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
