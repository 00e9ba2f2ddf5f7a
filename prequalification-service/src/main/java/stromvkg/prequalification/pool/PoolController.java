package stromvkg.prequalification.pool;

import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.formats.text.Faults;
import stromvkg.prequalification.plant.PlantRecord;
import stromvkg.prequalification.plant.PlantRegistration;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.prequalification.plant.Plants;
import stromvkg.prequalification.pool.PoolViews.PoolView;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.Pools;

@RestController
class PoolController {
    private static final int MAX_PLANTS = 10_000;

    record PoolRequest(String name, List<PlantId> plants) {}

    private final Commands commands;
    private final PoolViews pools;
    private final Plants plants;
    private final PlantRegistration registration;
    private final Market market;

    PoolController(Commands commands, PoolViews pools, Plants plants, PlantRegistration registration, Market market) {
        this.commands = commands;
        this.pools = pools;
        this.plants = plants;
        this.registration = registration;
        this.market = market;
    }

    @Operation(summary = "Form a pool of one's plants, or change its members")
    @PutMapping("/api/v1/pools/{id}")
    PoolView compose(
            Caller caller,
            @PathVariable PoolId id,
            @RequestParam(defaultValue = "false") boolean endPrequalification,
            @RequestBody PoolRequest request) {
        Optional<PoolView> known = pools.table.find(id);
        if (known.filter(pool -> !pool.bidder().equals(caller.bidder())).isPresent()) {
            throw Refusal.conflict(Finding.of("id-taken", "The id " + id + " is taken.")
                    .at("id")
                    .withRemedy("Choose another."));
        }
        List<PlantView> members = members(caller, id, request);
        List<PlantId> ids = members.stream().map(PlantView::id).toList();
        Pool.Composed composition = new Pool.Composed(
                id, caller.bidder(), request.name(), members.get(0).details().controlZone(), ids, caller.subject());
        commands.send(
                known.isEmpty()
                        ? new Pool.Form(id, composition)
                        : new Pool.Recompose(
                                id, caller.bidder(), request.name(), composition.controlZone(), ids, caller.subject()));
        Set<PlantId> staying = new HashSet<>(ids);
        release(
                caller,
                known.stream()
                        .flatMap(pool -> pool.plants().stream())
                        .filter(plant -> !staying.contains(plant))
                        .toList(),
                endPrequalification);
        members.stream()
                .filter(plant -> plant.pool() == null)
                .forEach(plant -> commands.send(
                        new PlantRecord.AssignPool(plant.id(), id, endPrequalification, caller.subject())));
        return pools.table.get(id);
    }

    @Operation(
            summary =
                    "Register the plants of a table and add them to a pool, which is formed if it is new; all or none")
    @PostMapping("/api/v1/pools/{id}/plant-imports")
    PoolView importPlants(
            Caller caller,
            @PathVariable PoolId id,
            @RequestParam(defaultValue = "plants") String name,
            @RequestParam(defaultValue = "false") boolean endPrequalification,
            @RequestBody byte[] content) {
        Optional<PoolView> known = pools.table.find(id);
        List<PlantId> members = new ArrayList<>(known.map(PoolView::plants).orElse(List.of()));
        members.addAll(registration.importAll(caller, name, content, endPrequalification));
        return compose(
                caller,
                id,
                endPrequalification,
                new PoolRequest(known.map(PoolView::name).orElse(id.value()), members));
    }

    @Operation(summary = "Dissolve a pool")
    @DeleteMapping("/api/v1/pools/{id}")
    PoolView dissolve(
            Caller caller, @PathVariable PoolId id, @RequestParam(defaultValue = "false") boolean endPrequalification) {
        PoolView pool = pools.visible(caller, id);
        commands.send(
                new Pool.Recompose(id, pool.bidder(), pool.name(), pool.controlZone(), List.of(), caller.subject()));
        release(caller, pool.plants(), endPrequalification);
        return pools.table.get(id);
    }

    @Operation(summary = "One's pools; for a TSO, those of its zone")
    @GetMapping({"/api/v1/pools", "/api/v1/backoffice/pools"})
    Page<PoolView> all(Caller caller, Paging paging) {
        return pools.table
                .all()
                .whereSql("body->'plants' <> '[]'")
                .whereGiven("bidder", caller.organisation())
                .whereGiven("controlZone", caller.zone())
                .page(paging, "name", "bidder");
    }

    @Operation(summary = "A pool")
    @GetMapping({"/api/v1/pools/{id}", "/api/v1/backoffice/pools/{id}"})
    PoolView one(Caller caller, @PathVariable PoolId id) {
        return pools.visible(caller, id);
    }

    private List<PlantView> members(Caller caller, PoolId id, PoolRequest request) {
        if (request.plants().size() > MAX_PLANTS) {
            throw Refusal.tooLarge(Finding.of("too-large", "A pool has at most " + MAX_PLANTS + " plants.")
                    .at("plants"));
        }
        Faults faults = new Faults();
        if (request.name().isBlank() || request.name().length() > DetailsForm.MAX_TEXT) {
            faults.add(Finding.of(
                            "missing-detail", "A pool has a name of at most " + DetailsForm.MAX_TEXT + " characters.")
                    .at("name"));
        }
        List<PlantView> members = request.plants().stream()
                .distinct()
                .flatMap(plant -> faults.attempt(() -> plants.visible(caller, plant)).stream())
                .toList();
        members.stream()
                .filter(plant -> plant.pool() != null && !plant.pool().equals(id))
                .forEach(plant -> faults.add(
                        Finding.of("in-another-pool", plant.id() + " belongs to the pool " + plant.pool() + ".")
                                .under(market.part("prequalification").section("one-pool"))
                                .at("plants")));
        new Pools(market)
                .faults(members.stream().map(PlantView::dossier).toList())
                .forEach(faults::add);
        faults.refuseIfAny();
        return members;
    }

    private void release(Caller caller, List<PlantId> leaving, boolean mayEnd) {
        leaving.forEach(plant -> commands.send(new PlantRecord.AssignPool(plant, null, mayEnd, caller.subject())));
    }
}
