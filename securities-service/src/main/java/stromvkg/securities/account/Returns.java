package stromvkg.securities.account;

import java.util.Comparator;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Ground;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;

/** §§ 45(5) and 46(1): gives back whatever is held beyond what is required. */
record Returns(Desk desk) {

    void writeOffExpiredGuarantees() {
        desk.deposits()
                .open(Book.DEPOSITS)
                .forEach((lot, amount) -> desk.dues()
                        .expiry(lot)
                        .filter(desk.today().date()::isAfter)
                        .ifPresent(lastDay -> desk.post(
                                lastDay.plusDays(1),
                                lot,
                                Account.of(Book.GUARANTEES),
                                amount,
                                Posting.Cause.of(Reason.GUARANTEE_EXPIRED, null))));
    }

    void returnWhatIsNotNeeded(Purpose purpose) {
        Ground closed = desk.dossier().closed.get(purpose);
        if (closed != null) {
            desk.deposits().lots(purpose).forEach((lot, amount) -> desk.giveBack(lot, amount, closed));
            return;
        }
        desk.deposits().newest(purpose).map(Posting::credit).ifPresent(newest -> {
            releaseReplacedGuarantees(purpose, newest);
            refundSpareCash(purpose, newest);
        });
    }

    /** A deed goes back whole, once the rest suffices without it. The one given last is never the one replaced. */
    private void releaseReplacedGuarantees(Purpose purpose, Account newest) {
        desk.deposits().lots(purpose).forEach((lot, amount) -> {
            boolean sound = desk.deposits().isSound(lot);
            if (!lot.inCash()
                    && !(sound && lot.equals(newest))
                    && spare(purpose).compareTo(sound ? amount : Money.ZERO) >= 0) {
                desk.giveBack(lot, amount, Ground.REPLACED);
            }
        });
    }

    /** A predecessor's cash goes back before that of the present party. */
    private void refundSpareCash(Purpose purpose, Account newest) {
        desk.deposits().lots(purpose).entrySet().stream()
                .filter(lot -> lot.getKey().inCash())
                .sorted(Comparator.comparing(
                        lot -> desk.bidder().equals(lot.getKey().party())))
                .forEachOrdered(lot -> desk.giveBack(
                        lot.getKey(),
                        spare(purpose).min(lot.getValue()).max(Money.ZERO),
                        lot.getKey().equals(newest) ? Ground.EXCESS : Ground.REPLACED));
    }

    private Money spare(Purpose purpose) {
        return desk.deposits().sound(purpose).minus(desk.dues().required(purpose));
    }
}
