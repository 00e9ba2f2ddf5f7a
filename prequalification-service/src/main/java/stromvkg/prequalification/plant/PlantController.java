package stromvkg.prequalification.plant;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.prequalification.bidder.Bidders;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.Origin;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.prequalification.RegisterComparison;

@RestController
class PlantController {
    /**
     * What the checks say of a plant.
     *
     * @param missingForBid what a bid in a long-duration or generation round would lack (§ 38(3))
     * @param listedByOthers for staff: the plant's numbers that another bidder has listed too
     */
    record PlantCheck(
            List<Finding> missingForBid,
            PlantFacts facts,
            List<RegisterComparison.Field> register,
            List<Origin.EndProduct> endProducts,
            List<String> listedByOthers) {}

    private final PlantRegistration registration;
    private final Plants plants;
    private final Bidders bidders;
    private final Market market;
    private final Lookups lookups;

    PlantController(PlantRegistration registration, Plants plants, Bidders bidders, Market market, Lookups lookups) {
        this.registration = registration;
        this.plants = plants;
        this.bidders = bidders;
        this.market = market;
        this.lookups = lookups;
    }

    @Operation(summary = "Register a plant or change its details; gaps are allowed until an application")
    @PutMapping("/api/v1/plants/{id}")
    PlantView give(
            Caller caller,
            @PathVariable PlantId id,
            @RequestParam(defaultValue = "false") boolean endPrequalification,
            @RequestBody PlantDetails details) {
        return registration.give(caller, id, details, endPrequalification);
    }

    @Operation(summary = "Register or replace many plants from a CSV file or a workbook, all or none")
    @PostMapping("/api/v1/plant-imports")
    List<PlantId> importPlants(
            Caller caller,
            @RequestParam(defaultValue = "plants") String name,
            @RequestParam(defaultValue = "false") boolean endPrequalification,
            @RequestBody byte[] content) {
        return registration.importAll(caller, name, content, endPrequalification);
    }

    @Operation(summary = "One's plants; for a TSO, those of its zone")
    @GetMapping({"/api/v1/plants", "/api/v1/backoffice/plants"})
    Page<PlantView> all(Caller caller, Paging paging, @RequestParam(required = false) @Nullable PoolId pool) {
        return plants.table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("details.controlZone", caller.zone())
                .whereGiven("pool", pool)
                .page(paging, "bidder", "details.name", "details.mastrNumber", "details.city");
    }

    @Operation(summary = "A plant with its evidence and prequalifications")
    @GetMapping({"/api/v1/plants/{id}", "/api/v1/backoffice/plants/{id}"})
    PlantView one(Caller caller, @PathVariable PlantId id) {
        return plants.visible(caller, id);
    }

    @Operation(summary = "A plant against the register, field by field, and what it lacks for a bid")
    @GetMapping({"/api/v1/plants/{id}/check", "/api/v1/backoffice/plants/{id}/check"})
    PlantCheck check(Caller caller, @PathVariable PlantId id) {
        PlantView plant = plants.visible(caller, id);
        PlantDetails details = plant.details();
        ApplicationCheck check = new ApplicationCheck(market, lookups);
        return new PlantCheck(
                check.missingForBid(plant.dossier()),
                check.facts(plant.dossier(), plant.pool()),
                new RegisterComparison(lookups)
                        .compare(
                                details,
                                plant.pool() == null
                                        ? bidders.registered(plant.bidder()).details()
                                        : null),
                new Origin(market).endProducts(details.technology(), details.gaseousFuel()),
                caller.role() == Role.BIDDER ? List.of() : plants.numbersSharedWithOthers(id));
    }
}
