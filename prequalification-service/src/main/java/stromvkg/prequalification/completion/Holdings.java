package stromvkg.prequalification.completion;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.securities.SecurityFoundMissing;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.obligation.Transfers;
import stromvkg.rules.securities.SecurityKind;

/** The awards and their parts, and their § 44 securities, of which word may come before the award. */
@Projection
class Holdings {
    /** The securities of parts are shares, each rounded to the cent. */
    private static final Money ROUNDING = Money.of("1");

    private final ViewTable<Holding> table;
    private final ViewTable<SecurityPosted> posted;
    private final ViewTable<SecurityFoundMissing> missing;
    private final Transfers transfers;

    Holdings(JdbcClient jdbc, Market market) {
        table = new ViewTable<>(jdbc, "view_holding", Holding.class);
        posted = new ViewTable<>(jdbc, "view_performance_security", SecurityPosted.class);
        missing = new ViewTable<>(jdbc, "view_missing_security", SecurityFoundMissing.class);
        transfers = new Transfers(market);
    }

    /** All that stem from the same award as this one, each after the one that it has left. */
    List<Holding> familyOf(BidId bid) {
        return table.find(bid)
                .map(holding -> table.where("award", holding.award()).list())
                .orElse(List.of());
    }

    Security security(BidId bid) {
        return new Security(
                posting(bid).map(SecurityPosted::postedOn).orElse(null),
                missing.find(bid).map(SecurityFoundMissing::day).orElse(null));
    }

    /** A part takes along its share of a security that was posted for it too. */
    private Optional<SecurityPosted> posting(BidId bid) {
        return posted.find(bid)
                .or(() -> table.find(bid)
                        .map(Holding::parent)
                        .flatMap(parent -> posting(parent.bid())
                                .filter(whole -> whole.amount().plus(ROUNDING).compareTo(parent.security()) > 0)));
    }

    @EventHandler
    void on(BidAwarded event) {
        BidId bid = event.obligation().bid();
        if (table.find(bid).isEmpty()) {
            table.put(bid, Holding.awarded(event.obligation(), event.publishedOn()));
        }
    }

    @EventHandler
    void on(ObligationsReplaced event, @Timestamp Instant approvedAt) {
        LocalDate since = transfers.takesEffectOn(event.from(), MarketTime.dayOf(approvedAt));
        table.find(event.bid()).ifPresent(before -> {
            for (Obligation successor : event.successors()) {
                table.put(successor.bid(), before.succeededBy(successor, since));
            }
        });
    }

    @EventHandler
    void on(SecurityPosted event) {
        if (event.kind() == SecurityKind.PERFORMANCE && posted.find(event.bid()).isEmpty()) {
            posted.put(event.bid(), event);
        }
    }

    @EventHandler
    void on(SecurityFoundMissing event) {
        if (missing.find(event.bid())
                .filter(known -> known.day().isAfter(event.day()))
                .isEmpty()) {
            missing.put(event.bid(), event);
        }
    }
}
