package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Guarantee;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Book;
import stromvkg.securities.ledger.Purpose;

/**
 * A guarantee as it stands for one bid.
 *
 * @param party who gave it
 * @param held how much of it still stands for the bid
 * @param owedByGuarantor what was called and is not paid yet
 * @param posting the entry by which it came in, which a reversal names
 */
public record HeldGuarantee(
        String id,
        BidId bid,
        Purpose purpose,
        Holder holder,
        BidderId party,
        Guarantee deed,
        LocalDate receivedOn,
        Money held,
        Money owedByGuarantor,
        @Nullable LocalDate insolvencyKnownOn,
        String posting) {

    static List<HeldGuarantee> of(Dues dues) {
        Dossier dossier = dues.dossier();
        return dossier.guarantees.values().stream()
                .sorted(Comparator.comparing(AccountEvent.GuaranteeAccepted::receivedOn))
                .map(accepted -> {
                    Account lot = Account.deposit(accepted.party(), dossier.bid, accepted.purpose(), accepted.id());
                    AccountEvent.InsolvencyRecorded insolvency = dossier.insolvencies.get(accepted.id());
                    return new HeldGuarantee(
                            accepted.id(),
                            dossier.bid,
                            accepted.purpose(),
                            dues.holder(accepted.purpose()),
                            accepted.party(),
                            accepted.deed(),
                            accepted.receivedOn(),
                            dossier.deposits().balance(lot::equals),
                            dossier.deposits()
                                    .balance(lot.in(Book.CALLED_GUARANTEES)::equals)
                                    .negate(),
                            insolvency == null ? null : insolvency.knownOn(),
                            dossier.postings.stream()
                                    .filter(posting -> posting.credit().equals(lot))
                                    .findFirst()
                                    .orElseThrow()
                                    .id());
                })
                .toList();
    }
}
