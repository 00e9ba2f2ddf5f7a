package stromvkg.auction.obligation;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.notice.Wording;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.securities.NonRealisationPenaltyPaid;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Transfers;
import stromvkg.rules.rulebook.RulebookPart;

/** Each obligation's history, in words. */
@Projection
public class ObligationHistory {
    /**
     * One thing that happened.
     *
     * @param on the day on which it was recorded
     * @param kind {@code awarded}, {@code split-off}, {@code changed}, {@code completion-accepted}, {@code
     *     completion-refused}, {@code penalty-claimed}, {@code penalty-settled} or {@code ended}
     */
    public record Happening(BidId obligation, LocalDate on, String kind, Wording text, String section) {}

    private final ViewTable<Happening> table;
    private final RulebookPart law;

    ObligationHistory(JdbcClient jdbc, Market market) {
        table = new ViewTable<>(jdbc, "view_obligation_history", Happening.class);
        law = market.part(Transfers.PART);
    }

    List<Happening> of(BidId obligation, LocalDate until) {
        return table.where("obligation", obligation).list().stream()
                .filter(happening -> !happening.on().isAfter(until))
                .toList();
    }

    @EventHandler
    void on(ObligationEvent.Registered event, @Timestamp Instant at) {
        boolean part = event.splitFrom() != null;
        add(
                event.bid(),
                at,
                part ? "split-off" : "awarded",
                ObligationTexts.registered(event),
                law.section(part ? "minimum-part" : "award"));
    }

    @EventHandler
    void on(ObligationEvent.TenureAdded event, @Timestamp Instant at) {
        add(event.bid(), at, "changed", ObligationTexts.tenureAdded(event), law.section("transfer"));
    }

    @EventHandler
    void on(ObligationEvent.CompletionNoted event, @Timestamp Instant at) {
        if (event.completion().isDecided()) {
            add(
                    event.bid(),
                    at,
                    "completion-" + event.completion().state().code(),
                    ObligationTexts.completion(event.completion()),
                    law.section("completion"));
        }
    }

    @EventHandler
    void on(ObligationEvent.EndRecorded event, @Timestamp Instant at) {
        add(
                event.bid(),
                at,
                "ended",
                ObligationTexts.ended(event.bid(), event.ending()),
                event.ending().section());
    }

    @EventHandler
    void on(NonRealisationPenaltyClaimed event, @Timestamp Instant at) {
        add(event.bid(), at, "penalty-claimed", ObligationTexts.claimed(event), law.section("penalty"));
    }

    @EventHandler
    void on(NonRealisationPenaltyPaid event, @Timestamp Instant at) {
        add(event.bid(), at, "penalty-settled", ObligationTexts.paid(event), law.section("penalty"));
    }

    private void add(BidId bid, Instant at, String kind, Wording text, String section) {
        table.put(
                bid + "/" + table.where("obligation", bid).count(),
                new Happening(bid, MarketTime.dayOf(at), kind, text, section));
    }
}
