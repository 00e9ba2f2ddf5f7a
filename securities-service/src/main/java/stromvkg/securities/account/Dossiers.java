package stromvkg.securities.account;

import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.events.securities.SecurityUsed;
import stromvkg.events.securities.TopUpDone;
import stromvkg.events.securities.TopUpDue;
import stromvkg.formats.bank.PaymentReference;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.securities.Holder;
import stromvkg.rules.securities.SecurityRules;
import stromvkg.securities.ledger.Purpose;

/** The dossier of each bid, and what each payment reference stands for. */
@Projection
public class Dossiers {
    /** A dossier with the fields by which it is looked for. */
    record Filed(@Nullable BidderId bidder, @Nullable RoundId round, List<Holder> holders, Dossier dossier) {}

    /** § 45(1): what a payment is for, and whose it is. */
    public record Target(BidId bid, Purpose purpose, BidderId party) {
        public PaymentReference reference() {
            return PaymentReference.of("securities", bid.value(), purpose.code(), party.value());
        }
    }

    private final SecurityRules rules;
    private final ViewTable<Filed> bids;
    private final ViewTable<Target> references;

    Dossiers(JdbcClient jdbc, SecurityRules rules) {
        this.rules = rules;
        bids = new ViewTable<>(jdbc, "view_bid", Filed.class);
        references = new ViewTable<>(jdbc, "view_reference", Target.class);
    }

    public Optional<Dues> find(BidId bid) {
        return bids.find(bid).map(this::dues);
    }

    /** A bid for which the holder is or was owed something. Any other is refused like one that does not exist. */
    public Dues get(BidId bid, Holder holder) {
        return dues(bids.get(bid, filed -> filed.holders().contains(holder)));
    }

    public Optional<Target> target(PaymentReference reference) {
        return references.find(reference);
    }

    ViewQuery<Filed> of(BidderId bidder) {
        return bids.where("bidder", bidder);
    }

    List<Dues> awarded() {
        return bids.all().list().stream()
                .filter(filed -> filed.dossier().award != null)
                .map(this::dues)
                .toList();
    }

    ViewQuery<Filed> heldBy(Holder holder) {
        return bids.all().whereSql("body->'holders' @> to_jsonb(?::text)", holder.code());
    }

    Dues dues(Filed filed) {
        return new Dues(rules, filed.dossier());
    }

    @EventHandler
    void on(AccountEvent event) {
        Dues dues = fold(event.bid(), event);
        if (event instanceof Fact || event instanceof AccountEvent.TransferMade) {
            dues.dossier()
                    .terms()
                    .ifPresent(terms -> dues.purposes().stream()
                            .map(purpose -> new Target(event.bid(), purpose, terms.bidder()))
                            .forEach(target -> references.put(target.reference(), target)));
        }
    }

    @EventHandler
    void on(SecurityPosted event) {
        fold(event.bid(), event);
    }

    @EventHandler
    void on(SecurityFoundMissing event) {
        fold(event.bid(), event);
    }

    @EventHandler
    void on(SecurityUsed event) {
        fold(event.bid(), event);
    }

    @EventHandler
    void on(TopUpDue event) {
        fold(event.bid(), event);
    }

    @EventHandler
    void on(TopUpDone event) {
        fold(event.bid(), event);
    }

    private Dues fold(BidId bid, Object event) {
        Dues dues = find(bid).orElseGet(() -> new Dues(rules, new Dossier(bid)));
        dues.dossier().apply(event);
        bids.put(
                bid,
                dues.dossier()
                        .terms()
                        .map(terms -> new Filed(
                                terms.bidder(),
                                terms.round(),
                                dues.purposes().stream()
                                        .map(dues::holder)
                                        .distinct()
                                        .toList(),
                                dues.dossier()))
                        .orElse(new Filed(null, null, List.of(), dues.dossier())));
        return dues;
    }
}
