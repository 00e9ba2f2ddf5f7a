package stromvkg.prequalification.completion;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Calculation;
import stromvkg.formats.json.Json;
import stromvkg.prequalification.application.Applications;
import stromvkg.prequalification.plant.Plants;
import stromvkg.prequalification.review.Step;
import stromvkg.prequalification.review.Verdict;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Assessment;
import stromvkg.rules.prequalification.CompletionCheck;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.prequalification.Dossier;
import stromvkg.rules.prequalification.InertiaSource;
import stromvkg.rules.prequalification.Investment;
import stromvkg.rules.prequalification.Lookups;

@RestController
class CompletionController {
    /** The figures of the auditor's attestation and of the report on inertia. Details and evidence are the plants'. */
    record CompletionRequest(List<Investment> investments, List<InertiaSource> inertia) {}

    /**
     * A completion with its security and what the checks find.
     *
     * @param submitted the figures of the latest submission
     */
    record CompletionFile(
            CompletionView completion,
            boolean needsSecurity,
            @Nullable LocalDate securityPostedOn,
            @Nullable CompletionRequest submitted,
            @Nullable Assessment assessment) {}

    private final Commands commands;
    private final Completions completions;
    private final Holdings holdings;
    private final CompletionDrafts drafts;
    private final Applications applications;
    private final EventLog log;
    private final Plants plants;
    private final Blobs blobs;
    private final CompletionCheck check;
    private final Market market;
    private final MarketClock clock;

    CompletionController(
            Commands commands,
            Completions completions,
            Holdings holdings,
            CompletionDrafts drafts,
            Applications applications,
            EventLog log,
            Plants plants,
            Blobs blobs,
            Lookups lookups,
            Market market,
            MarketClock clock) {
        this.commands = commands;
        this.completions = completions;
        this.holdings = holdings;
        this.drafts = drafts;
        this.applications = applications;
        this.log = log;
        this.plants = plants;
        this.blobs = blobs;
        this.check = new CompletionCheck(market, lookups);
        this.market = market;
        this.clock = clock;
    }

    @Operation(
            summary =
                    "The completions of one's awards; for a TSO its work queue, by the day on which a decision is due")
    @GetMapping({"/api/v1/completions", "/api/v1/backoffice/completions"})
    Page<CompletionView> all(
            Caller caller, Paging paging, @RequestParam(required = false) Completion.@Nullable Status status) {
        return completions
                .table
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("controlZone", caller.zone())
                .whereGiven("status", status)
                .orderBy("decisionBy")
                .page(paging, "bidder")
                .map(view -> view.withLastDays(new CompletionTimetable(market)));
    }

    @Operation(summary = "A completion with all that the checks find in its latest submission")
    @GetMapping({"/api/v1/completions/{bid}", "/api/v1/backoffice/completions/{bid}"})
    CompletionFile one(Caller caller, @PathVariable BidId bid) {
        CompletionView view = visible(caller, bid);
        Optional<CompletionCheck.Application> content = submitted(view);
        Optional<Assessment> assessment = Optional.ofNullable(view.reasons())
                .map(Completion.Reasoned::assessment)
                .or(() -> content.map(check::assess));
        CompletionTimetable timetable = new CompletionTimetable(market);
        return new CompletionFile(
                view.withLastDays(timetable),
                timetable.needsSecurity(),
                holdings.security(bid).postedOn(),
                content.map(submitted -> new CompletionRequest(submitted.investments(), submitted.inertia()))
                        .orElse(null),
                assessment.orElse(null));
    }

    @Operation(summary = "The figures that were last saved or submitted for a completion")
    @GetMapping("/api/v1/completions/{bid}/draft")
    CompletionRequest draft(Caller caller, @PathVariable BidId bid) {
        return drafts.sha256Of(visible(caller, bid).bid(), caller.bidder())
                .map(sha256 -> Json.MAPPER.readValue(blobs.get(sha256), CompletionRequest.class))
                .orElse(new CompletionRequest(List.of(), List.of()));
    }

    @Operation(summary = "Save the figures for a completion without submitting them")
    @PutMapping("/api/v1/completions/{bid}/draft")
    CompletionRequest saveDraft(Caller caller, @PathVariable BidId bid, @RequestBody CompletionRequest request) {
        Refusal.ifAny(CompletionCheck.faults(
                visible(caller, bid).award().obligation(), request.investments(), request.inertia()));
        String sha256 = blobs.put(Json.MAPPER.writeValueAsBytes(request));
        log.record("completion-draft", bid, new CompletionDrafts.Saved(bid, caller.bidder(), sha256, caller.subject()));
        return request;
    }

    @Operation(summary = "List every defect of an application for completion before it is made")
    @Calculation
    @PostMapping("/api/v1/completions/{bid}/checks")
    Assessment dryRun(Caller caller, @PathVariable BidId bid, @RequestBody CompletionRequest request) {
        return check.assess(content(visible(caller, bid), request));
    }

    @Operation(summary = "Apply for completion with the plants' present details and evidence, or submit again (§ 61)")
    @PostMapping("/api/v1/completions/{bid}/submissions")
    @ResponseStatus(HttpStatus.CREATED)
    CompletionFile submit(Caller caller, @PathVariable BidId bid, @RequestBody CompletionRequest request) {
        CompletionView view = visible(caller, bid);
        CompletionCheck.Application content = content(view, request);
        commands.send(new Completion.Submit(
                bid,
                content,
                blobs.put(Json.MAPPER.writeValueAsBytes(content)),
                submitted(view).orElse(null),
                caller.subject()));
        saveDraft(caller, bid, request);
        return one(caller, bid);
    }

    @Operation(summary = "Set a cure period, ask for evidence or an inspection, or record how one went (§ 63(1))")
    @PostMapping("/api/v1/backoffice/completions/{bid}/steps")
    CompletionFile step(Caller caller, @PathVariable BidId bid, @RequestBody Step.Request request) {
        commands.send(new Completion.TakeStep(
                visible(caller, bid).bid(), request.take(market, clock.today(), caller.subject())));
        return one(caller, bid);
    }

    @Operation(summary = "Accept or refuse a completion, with reasons (§ 63)")
    @PostMapping("/api/v1/backoffice/completions/{bid}/decision")
    CompletionFile decide(Caller caller, @PathVariable BidId bid, @RequestBody Verdict verdict) {
        Optional<CompletionCheck.Application> submitted = submitted(visible(caller, bid));
        if (verdict.grant()) {
            submitted.ifPresent(this::refuseIfAltered);
        }
        commands.send(
                new Completion.Decide(bid, verdict, submitted.orElse(null), holdings.security(bid), caller.subject()));
        return one(caller, bid);
    }

    private Optional<CompletionCheck.Application> submitted(CompletionView view) {
        return Optional.ofNullable(view.submission())
                .map(submission -> Json.MAPPER.readValue(
                        blobs.get(submission.contentSha256()), CompletionCheck.Application.class));
    }

    /** An acceptance prequalifies the plants (§ 61(3)), so they have to be what was submitted. */
    private void refuseIfAltered(CompletionCheck.Application submitted) {
        for (Dossier dossier : submitted.plants()) {
            if (plants.table.get(dossier.plant()).details().altersPrequalified(dossier.details())) {
                throw Refusal.conflict(Finding.of(
                                "changed-meanwhile",
                                "The details of " + dossier.plant() + " have changed since the last submission.")
                        .withRemedy("Ask the bidder to submit again."));
            }
        }
    }

    private CompletionCheck.Application content(CompletionView view, CompletionRequest request) {
        Completion.Award award = view.award();
        award.requirePapers();
        Refusal.ifAny(CompletionCheck.faults(award.obligation(), request.investments(), request.inertia()));
        List<Dossier> dossiers = award.obligation().members().stream()
                .map(member -> plants.table.get(member.plant().id()).dossier())
                .toList();
        Map<PlantId, LocalDate> appliedOn = new LinkedHashMap<>();
        dossiers.forEach(dossier -> applications
                .provisionallyAppliedOn(dossier.plant(), award.bidDate())
                .ifPresent(day -> appliedOn.put(dossier.plant(), day)));
        return new CompletionCheck.Application(
                award.obligation(),
                award.bidDate(),
                appliedOn,
                award.awardedOn(),
                award.sites(),
                clock.today(),
                dossiers,
                request.investments(),
                request.inertia());
    }

    private CompletionView visible(Caller caller, BidId bid) {
        return completions.table.get(bid, view -> caller.maySee(view.bidder(), view.controlZone()));
    }
}
