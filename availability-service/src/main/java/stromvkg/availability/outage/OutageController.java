package stromvkg.availability.outage;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.register.Participations;
import stromvkg.availability.register.Plants;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.availability.OutageRules;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;

@RestController
class OutageController {
    record Application(PlantId plant, List<YearMonth> months) {}

    record Decision(boolean granted, @Nullable String reason) {}

    record InformationRequest(String reason) {}

    record Information(String text) {}

    record Extension(LocalDate until) {}

    private final Market market;
    private final Commands commands;
    private final Plants plants;
    private final Participations participations;
    private final Outages outages;

    OutageController(Market market, Commands commands, Plants plants, Participations participations, Outages outages) {
        this.market = market;
        this.commands = commands;
        this.plants = plants;
        this.participations = participations;
        this.outages = outages;
    }

    @Operation(summary = "Apply for an outage of a plant")
    @PostMapping("/api/v1/outages")
    @ResponseStatus(HttpStatus.CREATED)
    Outages.Outage apply(Caller caller, @RequestBody Application request) {
        Refusal.ifAny(OutageRules.notOffered(market.rulebook()).stream().toList());
        Plant plant = plants.get(caller, request.plant());
        if (request.months().isEmpty()) {
            throw Refusal.invalid(Finding.of("missing-field", "Name the months of the outage.")
                    .at("months"));
        }
        String section = market.part("availability").section("outage-length");
        YearMonth first = Collections.min(request.months());
        participations.requireObligation(caller.bidder(), plant.id(), first, section);
        DeliveryYear year = DeliveryYear.containing(first);
        if (outages.table.where("plant", plant.id()).list().stream()
                .anyMatch(other -> year.months().contains(other.months().get(0))
                        && (other.status().isOpen() || other.status().isGranted()))) {
            throw Refusal.conflict(Finding.of(
                            "second-outage",
                            "Plant " + plant.id() + " already has an outage in the delivery year " + year + ".")
                    .under(section));
        }
        String id = UUID.randomUUID().toString();
        commands.send(new OutageApplication.Apply(id, caller.bidder(), plant, request.months()));
        return outages.table.get(id);
    }

    @Operation(summary = "List applications for outages, by the day to decide")
    @GetMapping({"/api/v1/outages", "/api/v1/backoffice/outages"})
    Page<Outages.Outage> list(
            Caller caller, @RequestParam(required = false) OutageApplication.@Nullable Status status, Paging paging) {
        return outages.table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("status", status)
                .orderBy("decideBy")
                .page(paging, "plant", "bidder");
    }

    @Operation(summary = "An application for an outage")
    @GetMapping({"/api/v1/outages/{id}", "/api/v1/backoffice/outages/{id}"})
    Outages.Outage get(Caller caller, @PathVariable String id) {
        return outages.table.get(id, outage -> caller.maySee(outage.bidder(), outage.zone()));
    }

    @Operation(summary = "Agree to more time for the decision")
    @PostMapping("/api/v1/outages/{id}/extension")
    Outages.Outage extend(Caller caller, @PathVariable String id, @RequestBody Extension request) {
        return change(caller, id, new OutageApplication.Extend(id, request.until()));
    }

    @Operation(summary = "Give the information that the TSO has asked for")
    @PostMapping("/api/v1/outages/{id}/information")
    Outages.Outage inform(Caller caller, @PathVariable String id, @RequestBody Information request) {
        return change(caller, id, new OutageApplication.Inform(id, request.text()));
    }

    @Operation(summary = "Withdraw an undecided application")
    @PostMapping("/api/v1/outages/{id}/withdrawal")
    Outages.Outage withdraw(Caller caller, @PathVariable String id) {
        return change(caller, id, new OutageApplication.Withdraw(id));
    }

    @Operation(summary = "Grant an outage, or refuse it with a reason")
    @PostMapping("/api/v1/backoffice/outages/{id}/decision")
    Outages.Outage decide(Caller caller, @PathVariable String id, @RequestBody Decision request) {
        return change(caller, id, new OutageApplication.Decide(id, request.granted(), request.reason()));
    }

    @Operation(summary = "Say that wrong or missing information prevents a decision, so that no approval is deemed")
    @PostMapping("/api/v1/backoffice/outages/{id}/information-request")
    Outages.Outage requestInformation(Caller caller, @PathVariable String id, @RequestBody InformationRequest request) {
        return change(caller, id, new OutageApplication.RequestInformation(id, request.reason()));
    }

    private Outages.Outage change(Caller caller, String id, Object command) {
        get(caller, id);
        commands.send(command);
        return outages.table.get(id);
    }
}
