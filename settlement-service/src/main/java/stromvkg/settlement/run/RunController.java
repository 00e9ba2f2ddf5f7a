package stromvkg.settlement.run;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.document.Draft;
import stromvkg.settlement.document.Position;

@RestController
@RequestMapping("/api/v1/backoffice/settlement")
class RunController {
    /** A clawback run names its month, an interest run nothing, and every other its year. */
    record NewRun(
            Scope.Kind kind,
            @Nullable YearMonth month,
            @Nullable DeliveryYear year) {}

    /** A position whose amount a run moves. */
    record Change(BidId bid, BidderId bidder, DocumentKind document, Position position) {}

    private final Commands commands;
    private final RunDesk desk;
    private final Runs runs;
    private final Agenda agenda;
    private final Market market;
    private final Clock clock;

    RunController(Commands commands, RunDesk desk, Runs runs, Agenda agenda, Market market, Clock clock) {
        this.commands = commands;
        this.desk = desk;
        this.runs = runs;
        this.agenda = agenda;
        this.market = market;
        this.clock = clock;
    }

    @Operation(summary = "The runs that are due, the most urgent first")
    @GetMapping("/agenda")
    Page<Agenda.Task> agenda(Caller caller, Paging paging) {
        return paging.of(agenda.tasks(caller.zone()));
    }

    @Operation(summary = "Prepare a run for the caller's zone; nothing is issued yet")
    @PostMapping("/runs")
    @ResponseStatus(HttpStatus.CREATED)
    RunView prepare(Caller caller, @RequestBody NewRun request) {
        return runs.table.get(desk.prepareNow(scope(caller.ownZone(), request), caller.subject()));
    }

    @Operation(summary = "Have a run prepared in the background")
    @PostMapping("/run-requests")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunRequest requestPreparation(Caller caller, @RequestBody NewRun request) {
        return desk.requestPreparation(scope(caller.ownZone(), request), caller.subject());
    }

    @Operation(summary = "Have a run that someone else prepared released in the background")
    @PostMapping("/runs/{id}/release-requests")
    @ResponseStatus(HttpStatus.ACCEPTED)
    RunRequest requestRelease(Caller caller, @PathVariable String id) {
        return desk.requestRelease(one(caller, id), caller.subject());
    }

    @Operation(summary = "What became of the latest request to prepare or release a run")
    @GetMapping("/runs/{id}/request")
    RunRequest latestRequest(Caller caller, @PathVariable String id) {
        return desk.latestRequest(caller, id);
    }

    @Operation(summary = "The runs, the newest first")
    @GetMapping("/runs")
    Page<RunView> list(Caller caller, Paging paging, @RequestParam(required = false) RunView.@Nullable Status status) {
        return runs.table
                .all()
                .whereGiven("scope.zone", caller.zone())
                .whereGiven("status", status)
                .orderByDescending("preparedAt")
                .page(paging, "scope.kind", "scope.month", "scope.year");
    }

    @Operation(summary = "A run")
    @GetMapping("/runs/{id}")
    RunView one(Caller caller, @PathVariable String id) {
        return runs.table.get(
                id, run -> caller.zone() == null || caller.zone() == run.scope().zone());
    }

    @Operation(
            summary = "What a run bills: for each position the new total, what was billed before, and the difference")
    @GetMapping("/runs/{id}/drafts")
    Page<Draft> drafts(Caller caller, @PathVariable String id, Paging paging) {
        return runs.drafts
                .where("run", one(caller, id).id())
                .page(paging, "draft.bid", "draft.bidder")
                .map(Runs.DraftRow::draft);
    }

    @Operation(summary = "The same as one list of the positions that move")
    @GetMapping("/runs/{id}/changes")
    Page<Change> changes(Caller caller, @PathVariable String id, Paging paging) {
        String wanted = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(runs.drafts.where("run", one(caller, id).id()).list().stream()
                .map(Runs.DraftRow::draft)
                .filter(draft -> (draft.bid() + " " + draft.bidder())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .flatMap(draft -> draft.positions().stream()
                        .filter(position -> position.amount().signum() != 0)
                        .map(position -> new Change(draft.bid(), draft.bidder(), draft.kind(), position)))
                .toList());
    }

    @Operation(summary = "Release a run that someone else prepared, and so issue its documents")
    @PostMapping("/runs/{id}/release")
    RunView release(Caller caller, @PathVariable String id) {
        desk.releaseNow(one(caller, id), caller.subject());
        return runs.table.get(id);
    }

    @Operation(summary = "Discard a prepared run")
    @PostMapping("/runs/{id}/discard")
    RunView discard(Caller caller, @PathVariable String id) {
        commands.send(new Run.Discard(one(caller, id).id(), caller.subject()));
        return runs.table.get(id);
    }

    private Scope scope(ControlZone zone, NewRun request) {
        boolean monthly = request.kind() == Scope.Kind.CLAWBACK;
        boolean yearly = !monthly && request.kind() != Scope.Kind.INTEREST;
        List<Finding> defects = new ArrayList<>();
        Map.of("month", monthly == (request.month() != null), "year", yearly == (request.year() != null))
                .forEach((field, right) -> {
                    if (!right) {
                        defects.add(Finding.of(
                                        "invalid-value",
                                        "A run of the kind " + request.kind().code() + " names "
                                                + (monthly
                                                        ? "a month and no year."
                                                        : yearly
                                                                ? "a year and no month."
                                                                : "neither a month nor a year."))
                                .at(field));
                    }
                });
        DeliveryYear year = request.month() != null ? DeliveryYear.containing(request.month()) : request.year();
        if (year != null && year.compareTo(market.firstDeliveryYear()) < 0) {
            defects.add(Finding.of(
                            "before-first-year",
                            "The market's first delivery year is " + market.firstDeliveryYear() + ".")
                    .at(monthly ? "month" : "year"));
        }
        Refusal.ifAny(defects);
        return new Scope(zone, request.kind(), request.month(), year, today());
    }

    private LocalDate today() {
        return MarketTime.dayOf(clock.instant());
    }
}
