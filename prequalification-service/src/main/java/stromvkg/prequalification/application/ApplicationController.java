package stromvkg.prequalification.application;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.web.Calculation;
import stromvkg.formats.json.Json;
import stromvkg.prequalification.application.Application.Status;
import stromvkg.prequalification.application.ApplicationIntake.ApplicationRequest;
import stromvkg.prequalification.plant.PlantView;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.prequalification.PrequalificationKind;

@RestController
class ApplicationController {
    /**
     * An application with what the checks find.
     *
     * @param assessment as of now while the application is open, and as of the decision afterwards
     */
    record Examined(ApplicationView application, Assessment assessment) {}

    /**
     * What the checks find before an application is made.
     *
     * @param obstacles why it could not be submitted today
     */
    record DryRun(List<Finding> obstacles, Assessment assessment) {}

    record Response(String text) {}

    record PublishedResult(
            BidderId bidder,
            List<PlantId> plants,
            PrequalificationKind kind,
            @Nullable LocalDate bidDate,
            Status status) {}

    private final Commands commands;
    private final Applications applications;
    private final ApplicationIntake intake;
    private final Blobs blobs;
    private final Market market;
    private final MarketClock clock;

    ApplicationController(
            Commands commands,
            Applications applications,
            ApplicationIntake intake,
            Blobs blobs,
            Market market,
            MarketClock clock) {
        this.commands = commands;
        this.applications = applications;
        this.intake = intake;
        this.blobs = blobs;
        this.market = market;
        this.clock = clock;
    }

    @Operation(summary = "List every defect of an application before it is made")
    @Calculation
    @PostMapping("/api/v1/application-checks")
    DryRun dryRun(Caller caller, @RequestBody ApplicationRequest request) {
        List<PlantView> members = intake.plantsOf(caller, request);
        return new DryRun(
                intake.obstacles(request, members),
                intake.assess(intake.content(request.kind(), request.bidDate(), clock.today(), members)));
    }

    @Operation(summary = "Apply for the prequalification of a plant or a pool")
    @PostMapping("/api/v1/applications")
    @ResponseStatus(HttpStatus.CREATED)
    Examined submit(Caller caller, @RequestBody ApplicationRequest request) {
        List<PlantView> members = intake.plantsOf(caller, request);
        Refusal.ifAny(intake.obstacles(request, members));
        String id = UUID.randomUUID().toString();
        commands.send(new Application.Submit(
                id,
                new Application.Submitted(
                        id,
                        caller.bidder(),
                        members.get(0).details().controlZone(),
                        request.pool(),
                        members.stream().map(PlantView::id).toList(),
                        request.kind(),
                        request.bidDate(),
                        clock.today(),
                        caller.subject())));
        return one(caller, id);
    }

    @Operation(summary = "Applications, the latest first; the open ones are the work queue, by their deadline")
    @GetMapping({"/api/v1/applications", "/api/v1/backoffice/applications"})
    Page<ApplicationView> all(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable Status status,
            @RequestParam(required = false) @Nullable PlantId plant) {
        ViewQuery<ApplicationView> found = (plant == null ? applications.table.all() : applications.naming(plant))
                .whereGiven("bidder", caller.organisation())
                .whereGiven("controlZone", caller.zone())
                .whereGiven("status", status);
        return (status == Status.OPEN ? found.orderBy("decisionBy") : found.orderByDescending("appliedOn"))
                .page(paging, "bidder", "plants", "pool");
    }

    @Operation(summary = "An application with all that the checks find")
    @GetMapping({"/api/v1/applications/{id}", "/api/v1/backoffice/applications/{id}"})
    Examined one(Caller caller, @PathVariable String id) {
        ApplicationView view = visible(caller, id);
        Application.Decided decision = view.decision();
        if (view.status() == Status.WITHDRAWN) {
            return new Examined(view, new Assessment(List.of(), List.of(), List.of(), List.of()));
        }
        return new Examined(view, decision == null ? intake.assess(intake.contentOf(view)) : decision.assessment());
    }

    @Operation(summary = "Tell the TSO that what it asked for is done")
    @PostMapping("/api/v1/applications/{id}/responses")
    Examined respond(Caller caller, @PathVariable String id, @RequestBody Response response) {
        commands.send(new Application.TakeStep(
                visible(caller, id).id(),
                new Step(Step.Kind.RESPONSE, response.text(), clock.today(), null, caller.subject())));
        return one(caller, id);
    }

    @Operation(summary = "Withdraw an application")
    @DeleteMapping("/api/v1/applications/{id}")
    Examined withdraw(Caller caller, @PathVariable String id) {
        commands.send(new Application.Withdraw(visible(caller, id).id(), caller.subject()));
        return one(caller, id);
    }

    @Operation(summary = "Set a cure period, ask for evidence or an inspection, or record how one went (§ 31)")
    @PostMapping("/api/v1/backoffice/applications/{id}/steps")
    Examined step(Caller caller, @PathVariable String id, @RequestBody Step.Request request) {
        commands.send(new Application.TakeStep(
                visible(caller, id).id(), request.take(market, clock.today(), caller.subject())));
        return one(caller, id);
    }

    @Operation(summary = "Grant or refuse an application, with reasons (§ 32)")
    @PostMapping("/api/v1/backoffice/applications/{id}/decision")
    Examined decide(Caller caller, @PathVariable String id, @RequestBody Verdict verdict) {
        ApplicationCheck.Application examined = intake.contentOf(visible(caller, id));
        commands.send(new Application.Decide(
                id, verdict, examined, blobs.put(Json.MAPPER.writeValueAsBytes(examined)), caller.subject()));
        return one(caller, id);
    }

    @Operation(summary = "The decisions, under a rulebook that has them published")
    @GetMapping("/api/v1/public/prequalification-results")
    Page<PublishedResult> published(Paging paging) {
        if (!market.part("prequalification").figure("decisions-published").flag()) {
            return paging.of(List.of());
        }
        return applications
                .table
                .all()
                .whereSql("body->>'decision' is not null")
                .page(paging, "bidder", "plants")
                .map(view ->
                        new PublishedResult(view.bidder(), view.plants(), view.kind(), view.bidDate(), view.status()));
    }

    private ApplicationView visible(Caller caller, String id) {
        return applications.table.get(id, view -> caller.maySee(view.bidder(), view.controlZone()));
    }
}
