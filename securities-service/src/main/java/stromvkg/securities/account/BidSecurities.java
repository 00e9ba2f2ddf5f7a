package stromvkg.securities.account;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.Standing;

/** All that is owed and held for a bid, as far as the reader may see it. */
public record BidSecurities(
        BidId bid,
        BidderId bidder,
        RoundId round,
        Standing.Outcome outcome,
        @Nullable LocalDate endedFrom,
        List<Position> positions,
        List<HeldGuarantee> guarantees) {

    static BidSecurities of(Dues dues, Map<Holder, BankAccount> accounts, Predicate<Holder> visible) {
        Dossier dossier = dues.dossier();
        return new BidSecurities(
                dossier.bid,
                dues.terms().bidder(),
                dues.terms().round(),
                dossier.outcome(),
                dossier.endedFrom,
                dues.purposes().stream()
                        .filter(purpose -> visible.test(dues.holder(purpose)))
                        .map(purpose -> Position.of(dues, purpose, accounts.get(dues.holder(purpose))))
                        .toList(),
                HeldGuarantee.of(dues).stream()
                        .filter(guarantee -> visible.test(guarantee.holder()))
                        .toList());
    }

    static String resource(BidId bid) {
        return ApiClient.path("/api/v1/securities/bids/{}", bid);
    }
}
