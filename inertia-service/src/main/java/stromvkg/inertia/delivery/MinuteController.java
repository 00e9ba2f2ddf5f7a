package stromvkg.inertia.delivery;

import io.swagger.v3.oas.annotations.Operation;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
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
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Download;
import stromvkg.chassis.web.Previewable;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.formats.text.InputFile;
import stromvkg.inertia.delivery.MinuteRequests.MinuteRequestView;
import stromvkg.inertia.party.Held;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.inertia.party.Messenger;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.Anomaly;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import stromvkg.rules.inertia.QualityCheck;

@RestController
class MinuteController {
    record NewMinuteRequest(
            InertiaUnitId unit, DayPeriod days, @Nullable Boolean stateOfCharge, String reasons) {}

    private static final String PATH = "/minute-requests";
    private static final String ONE = PATH + "/{id}";

    private final Commands commands;
    private final MinuteRequests requests;
    private final MonthlyFiles files;
    private final Blobs blobs;
    private final Messenger messenger;
    private final MarketClock clock;

    MinuteController(
            Commands commands,
            MinuteRequests requests,
            MonthlyFiles files,
            Blobs blobs,
            Messenger messenger,
            MarketClock clock) {
        this.commands = commands;
        this.requests = requests;
        this.files = files;
        this.blobs = blobs;
        this.messenger = messenger;
        this.clock = clock;
    }

    @Operation(summary = "Request a unit's minute values for days of a month whose file was delivered")
    @PostMapping(InertiaRoutes.TSO + PATH)
    @ResponseStatus(HttpStatus.CREATED)
    MinuteRequestView request(Caller caller, @RequestBody NewMinuteRequest request) {
        TsoDecision.requireReasons(request.reasons());
        MonthlyFileView file =
                files.get(caller, request.unit(), YearMonth.from(request.days().firstDay()));
        if (file.latest().isEmpty()
                || request.days().lastDay().isAfter(file.month().atEndOfMonth())) {
            throw Refusal.invalid(Finding.of(
                            "days-not-reported",
                            "Minute values are requested for days of one month whose file was delivered.")
                    .at("days"));
        }
        String id = String.format(Locale.ROOT, "MW-%06d", requests.table.all().count() + 1);
        commands.send(new MinuteRequest.Make(
                id, file, request.days(), Boolean.TRUE.equals(request.stateOfCharge()), request.reasons()));
        MinuteRequestView made = one(caller, id);
        String german = "Minutenwerte von " + made.unit() + " sind zu liefern.";
        String english = "Minute values of " + made.unit() + " are to be delivered.";
        messenger.tellProvider(made, made.path(), german, english);
        messenger.due(made, made.path(), made.dueOn(), InertiaRulebook.section("quality-check"), german, english);
        return made;
    }

    @Operation(summary = "Deliver the minute values, which are compared with the month's latest file")
    @PutMapping(InertiaRoutes.PROVIDER + ONE + "/values")
    @BodyLimit(megabytes = 8)
    @Previewable
    MinuteRequestView deliver(Caller caller, @PathVariable String id, @RequestBody byte[] file) {
        MinuteRequestView request = one(caller, id);
        OperatingFile minutes = OperatingFile.read(new InputFile(fileName(request), file), OperatingFile.BY_MINUTE);
        Refusal.ifAny(formalFaults(request, minutes));
        MonthlyFileView month = files.get(caller, request.unit(), request.month());
        FileVersion latest = month.latest()
                .orElseThrow(() -> Refusal.conflict(Finding.of("days-not-reported", "The month's file was taken back.")
                        .withRemedy("Deliver that file first.")));
        OperatingFile reported = OperatingFile.read(
                new InputFile(latest.name(), blobs.get(latest.sha256())), OperatingFile.QUARTER_HOURLY);
        List<Anomaly> anomalies = Stream.concat(
                        QualityCheck.deadline(request.dueOn(), clock.today(), request.values() != null).stream(),
                        new QualityCheck(month.technical(), reported.byQuarterHour())
                                .against(request.days().span(), minutes.rows()).stream())
                .toList();
        commands.send(new MinuteRequest.Answer(
                id,
                new MinuteRequests.MinuteValues(
                        clock.instant(), blobs.put(file), latest.number(), CheckReport.of(minutes, anomalies, blobs))));
        messenger.ended(request.path());
        messenger.tellTso(
                request,
                request.path(),
                "Die Minutenwerte von " + request.unit() + " sind da. Befunde: " + anomalies.size() + ".",
                "The minute values of " + request.unit() + " have come. Findings: " + anomalies.size() + ".");
        return one(caller, id);
    }

    @Operation(summary = "Close a request, answered or not")
    @PostMapping(InertiaRoutes.TSO + ONE + "/closure")
    MinuteRequestView close(Caller caller, @PathVariable String id) {
        MinuteRequestView request = one(caller, id);
        commands.send(new MinuteRequest.Close(id));
        messenger.ended(request.path());
        return one(caller, id);
    }

    @Operation(summary = "The requests for minute values, the newest first")
    @GetMapping({InertiaRoutes.PROVIDER + PATH, InertiaRoutes.TSO + PATH})
    Page<MinuteRequestView> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable InertiaUnitId unit,
            @RequestParam(required = false) @Nullable YearMonth month,
            @RequestParam(required = false) MinuteRequests.@Nullable Status status) {
        return Held.visibleTo(caller, requests.table)
                .whereGiven("unit", unit)
                .whereGiven("month", month)
                .whereGiven("status", status)
                .orderByDescending("id")
                .page(paging, "unit", "provider");
    }

    @Operation(summary = "A request for minute values")
    @GetMapping({InertiaRoutes.PROVIDER + ONE, InertiaRoutes.TSO + ONE})
    MinuteRequestView one(Caller caller, @PathVariable String id) {
        return requests.table.get(id, row -> row.isVisibleTo(caller));
    }

    @Operation(summary = "The requested file with every time stamp and no value")
    @GetMapping(InertiaRoutes.PROVIDER + ONE + "/template")
    ResponseEntity<byte[]> template(Caller caller, @PathVariable String id) {
        MinuteRequestView request = one(caller, id);
        OperatingFile empty = OperatingFile.of(
                fileName(request),
                request.unit(),
                request.days().span(),
                OperatingFile.BY_MINUTE,
                end -> OperatingPoint.UNREPORTED);
        return Download.of(empty.name(), Download.CSV, empty.toCsv());
    }

    @Operation(summary = "The minute values as they were last delivered")
    @GetMapping({InertiaRoutes.PROVIDER + ONE + "/values", InertiaRoutes.TSO + ONE + "/values"})
    ResponseEntity<byte[]> values(Caller caller, @PathVariable String id) {
        MinuteRequestView request = one(caller, id);
        InputFile file =
                new InputFile(fileName(request), blobs.get(request.delivered().sha256()));
        return Download.of(
                file.container().map(ending -> id + "." + ending).orElse(file.name()),
                MediaType.APPLICATION_OCTET_STREAM,
                file.bytes());
    }

    @Operation(summary = "Where the minute values differ from the monthly file, as CSV")
    @GetMapping({InertiaRoutes.PROVIDER + ONE + "/findings", InertiaRoutes.TSO + ONE + "/findings"})
    ResponseEntity<byte[]> findings(Caller caller, @PathVariable String id) {
        return one(caller, id).delivered().findings().download(id, blobs);
    }

    private static List<Finding> formalFaults(MinuteRequestView request, OperatingFile minutes) {
        Span days = request.days().span();
        List<Finding> faults = new ArrayList<>(minutes.incompleteness(days, Span.ofMonth(request.month())));
        if (!minutes.unit().equals(request.unit())) {
            faults.add(Finding.of(
                            "other-unit",
                            "The file is of " + minutes.unit() + ", but the request is for " + request.unit() + ".")
                    .at(minutes.name() + ", line 1"));
        }
        if (request.stateOfCharge()) {
            minutes.rows().subMap(days.start().start(), false, days.end().start(), true).entrySet().stream()
                    .filter(row -> row.getValue().stateOfCharge() == null)
                    .findFirst()
                    .ifPresent(row -> faults.add(Finding.of(
                                    "no-state-of-charge",
                                    "The state of charge was requested, and is missing first at " + row.getKey() + ".")
                            .at(minutes.name())
                            .withRemedy("Fill in the last column of the template.")));
        }
        return faults;
    }

    private static String fileName(MinuteRequestView request) {
        return request.id() + ".csv";
    }
}
