package stromvkg.availability.register;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.PlantPrequalified;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.formats.json.Json;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PrequalificationKind;

/** The registered plants, and which of them are fully prequalified. */
@Projection
public class Plants {
    /**
     * A plant with the names under which its meter data may come.
     *
     * @param acquirers others than its operator to whom an obligation on it was transferred
     */
    public record Known(
            Plant plant,
            String name,
            @Nullable String marketLocationId,
            @Nullable String meteringLocationId,
            List<String> furtherLocationIds,
            List<BidderId> acquirers) {
        public Known {
            furtherLocationIds = Objects.requireNonNullElse(furtherLocationIds, List.of());
        }

        private Stream<BidderId> providers() {
            return Stream.concat(Stream.of(plant.bidder()), acquirers.stream());
        }

        public boolean isVisibleTo(Caller caller) {
            return providers().anyMatch(provider -> caller.maySee(provider, plant.controlZone()));
        }

        public List<String> identifiers() {
            return Stream.concat(Stream.of(plant.id().value()), locations().stream())
                    .toList();
        }

        public List<String> locations() {
            return Stream.concat(Stream.of(marketLocationId, meteringLocationId), furtherLocationIds.stream())
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }
    }

    private final ViewTable<Known> plants;
    private final ViewTable<PlantPrequalified> fullyPrequalified;

    Plants(JdbcClient jdbc) {
        plants = new ViewTable<>(jdbc, "view_plant", Known.class);
        fullyPrequalified = new ViewTable<>(jdbc, "view_full_prequalification", PlantPrequalified.class);
    }

    /** The plant, if it is the caller's business. */
    public Plant get(Caller caller, PlantId id) {
        return known(caller, id).plant();
    }

    public Known known(Caller caller, PlantId id) {
        return plants.get(id, known -> known.isVisibleTo(caller));
    }

    /** The plants of anyone that have one of these as their id, name or location, in any letter case. */
    public List<Known> named(List<String> names) {
        Object lower = names.stream().map(name -> name.toLowerCase(Locale.ROOT)).toArray(String[]::new);
        return plants.all().whereSql("""
                        array[lower(id), lower(body->>'name'), body->>'marketLocationId', lower(body->>'meteringLocationId')]
                            && ?::text[]
                        or jsonb_exists_any(body->'furtherLocationIds', ?)""", lower, names.toArray(String[]::new)).list();
    }

    public List<BidderId> providersOf(PlantId id) {
        return plants.get(id).providers().toList();
    }

    public Plant operatedBy(BidderId operator, PlantId id) {
        return plants.get(id, known -> known.plant().bidder().equals(operator)).plant();
    }

    public List<Known> visibleTo(Caller caller) {
        ViewQuery<Known> query = plants.all().whereGiven("plant.controlZone", caller.zone());
        BidderId provider = caller.organisation();
        if (provider != null) {
            query.whereSql(
                    "body->'plant'->>'bidder' = ? or body->'acquirers' @> ?::jsonb",
                    provider.value(),
                    Json.write(provider));
        }
        return query.list();
    }

    public Map<PlantId, Plant> byId(Caller caller) {
        return visibleTo(caller).stream().map(Known::plant).collect(Collectors.toMap(Plant::id, plant -> plant));
    }

    public boolean isFullyPrequalified(PlantId id) {
        return fullyPrequalified.find(id).isPresent();
    }

    @EventHandler
    void on(PlantRecorded event) {
        plants.put(
                event.plant().id(),
                new Known(
                        event.plant(),
                        event.name(),
                        event.marketLocationId(),
                        event.meteringLocationId(),
                        event.furtherLocationIds(),
                        plants.find(event.plant().id()).map(Known::acquirers).orElse(List.of())));
    }

    @EventHandler
    void on(PlantPrequalified event) {
        if (event.kind() == PrequalificationKind.FULL) {
            fullyPrequalified.put(event.plant(), event);
        }
    }

    @EventHandler
    void on(BidAwarded event) {
        remember(event.obligation());
    }

    @EventHandler
    void on(ObligationsReplaced event) {
        event.successors().forEach(this::remember);
    }

    /** An award may arrive before the record of its plants. */
    private void remember(Obligation obligation) {
        for (Obligation.Member member : obligation.members()) {
            Plant plant = member.plant();
            Known known = plants.find(plant.id())
                    .orElse(new Known(plant, plant.id().value(), null, null, List.of(), List.of()));
            List<BidderId> acquirers = Stream.concat(known.acquirers().stream(), Stream.of(obligation.bidder()))
                    .filter(holder -> !holder.equals(known.plant().bidder()))
                    .distinct()
                    .toList();
            plants.put(
                    plant.id(),
                    new Known(
                            known.plant(),
                            known.name(),
                            known.marketLocationId(),
                            known.meteringLocationId(),
                            known.furtherLocationIds(),
                            acquirers));
        }
    }
}
