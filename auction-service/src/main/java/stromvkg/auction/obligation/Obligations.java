package stromvkg.auction.obligation;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.securities.NonRealisationPenaltyPaid;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;

/** The register of obligations. */
@Projection
public class Obligations {
    private final ViewTable<RegisterEntry> table;

    Obligations(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_obligation", RegisterEntry.class);
    }

    public Optional<RegisterEntry> find(BidId id) {
        return table.find(id);
    }

    public RegisterEntry get(BidId id) {
        return table.get(id);
    }

    /** The obligation and the parts that stem from the same award. */
    public List<RegisterEntry> ofAward(BidId award) {
        return table.where("award", award).list();
    }

    /** Those that one of the plants fulfils, has fulfilled or will. */
    public List<RegisterEntry> withPlants(Collection<PlantId> plants) {
        return plants.stream()
                .flatMap(plant ->
                        table.all().whereSql("body->'plants' @> to_jsonb(?::text)", plant.value()).list().stream())
                .distinct()
                .toList();
    }

    RegisterEntry visible(Caller caller, BidId id) {
        return table.get(id, entry -> !entry.tenuresOf(caller).isEmpty());
    }

    List<RegisterEntry> visible(Caller caller) {
        ViewQuery<RegisterEntry> query = table.all();
        BidderId organisation = caller.organisation();
        if (organisation != null) {
            query = query.whereSql("body->'holders' @> to_jsonb(?::text)", organisation.value());
        }
        return query.list().stream()
                .filter(entry -> !entry.tenuresOf(caller).isEmpty())
                .toList();
    }

    @EventHandler
    void on(ObligationEvent.Registered event) {
        table.put(event.bid(), RegisterEntry.of(event));
    }

    @EventHandler
    void on(ObligationEvent.TenureAdded event) {
        table.update(event.bid(), entry -> entry.with(entry.life().with(event.tenure())));
    }

    @EventHandler
    void on(ObligationEvent.CompletionNoted event) {
        table.update(event.bid(), entry -> entry.with(entry.life().with(event.completion())));
    }

    @EventHandler
    void on(ObligationEvent.EndRecorded event) {
        table.update(
                event.bid(),
                entry -> entry.ended(
                        event.ending(),
                        event.decision() == null ? null : event.decision().reasons()));
    }

    @EventHandler
    void on(NonRealisationPenaltyClaimed event, @Timestamp Instant at) {
        LocalDate day = MarketTime.dayOf(at);
        table.update(event.bid(), entry -> {
            Optional<RegisterEntry.PenaltyState> before = entry.penaltyOn(LocalDate.MAX);
            LocalDate dueOn = before.filter(state -> state.claimed().equals(event.total()))
                    .map(RegisterEntry.PenaltyState::dueOn)
                    .orElse(event.dueOn());
            return entry.with(new RegisterEntry.PenaltyState(
                            day,
                            event.total(),
                            dueOn,
                            event.last(),
                            Money.ZERO,
                            Money.ZERO,
                            event.total(),
                            event.derivation())
                    .settled(
                            day,
                            before.map(RegisterEntry.PenaltyState::paid).orElse(Money.ZERO),
                            before.map(RegisterEntry.PenaltyState::taken).orElse(Money.ZERO)));
        });
    }

    @EventHandler
    void on(NonRealisationPenaltyPaid event) {
        find(event.bid())
                .ifPresent(entry -> entry.penaltyOn(LocalDate.MAX)
                        .ifPresent(state -> table.put(
                                entry.id(),
                                entry.with(state.settled(
                                        Collections.max(List.of(event.on(), state.since())),
                                        event.paid(),
                                        event.taken())))));
    }
}
