package stromvkg.inertia.delivery;

import io.swagger.v3.oas.annotations.Operation;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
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
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.chassis.web.Previewable;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.formats.text.InputFile;
import stromvkg.inertia.party.Held;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;

@RestController
class FileController {
    private static final String FILE = "/files/{unit}/{month}";
    private static final String VERSION = FILE + "/versions/{version}";
    private static final int MAX_NAME = 200;

    private final Commands commands;
    private final FileIntake intake;
    private final MonthlyFiles files;
    private final Blobs blobs;

    FileController(Commands commands, FileIntake intake, MonthlyFiles files, Blobs blobs) {
        this.commands = commands;
        this.intake = intake;
        this.files = files;
        this.blobs = blobs;
    }

    @Operation(summary = "Deliver a unit's monthly file, or deliver it again, under a name like 202701_DE-12345678.csv")
    @PostMapping(InertiaRoutes.PROVIDER + "/files")
    @ResponseStatus(HttpStatus.CREATED)
    @Previewable
    MonthlyFileView deliver(Caller caller, @RequestParam String name, @RequestBody byte[] file) {
        if (name.length() > MAX_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.invalid(
                    Finding.of("wrong-file-name", "A file's name is one line of at most " + MAX_NAME + " characters.")
                            .at("name"));
        }
        return intake.take(caller.bidder(), new InputFile(name, file));
    }

    @Operation(summary = "Take back a version: one in review at any time, an accepted one until the deadline")
    @PostMapping(InertiaRoutes.PROVIDER + VERSION + "/withdrawal")
    MonthlyFileView withdraw(
            Caller caller, @PathVariable InertiaUnitId unit, @PathVariable YearMonth month, @PathVariable int version) {
        files.get(caller, unit, month);
        commands.send(new MonthlyFile.Withdraw(MonthlyFileView.id(unit, month), version));
        return files.get(caller, unit, month);
    }

    @Operation(summary = "Accept a version that has findings, or reject a version")
    @PostMapping(InertiaRoutes.TSO + VERSION + "/decision")
    MonthlyFileView decide(
            Caller caller,
            @PathVariable InertiaUnitId unit,
            @PathVariable YearMonth month,
            @PathVariable int version,
            @RequestBody TsoDecision decision) {
        files.get(caller, unit, month);
        commands.send(new MonthlyFile.Decide(MonthlyFileView.id(unit, month), version, decision));
        return files.get(caller, unit, month);
    }

    @Operation(summary = "The monthly files, delivered or awaited, the latest month first")
    @GetMapping({InertiaRoutes.PROVIDER + "/files", InertiaRoutes.TSO + "/files"})
    Page<MonthlyFileView> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable InertiaUnitId unit,
            @RequestParam(required = false) @Nullable YearMonth month,
            @RequestParam(required = false) @Nullable FileStatus status) {
        return Held.visibleTo(caller, files.table)
                .whereGiven("unit", unit)
                .whereGiven("month", month)
                .whereGiven("status", status)
                .orderByDescending("month")
                .orderBy("unit")
                .page(paging, "provider");
    }

    @Operation(summary = "A monthly file's versions and their findings")
    @GetMapping({InertiaRoutes.PROVIDER + FILE, InertiaRoutes.TSO + FILE})
    MonthlyFileView one(Caller caller, @PathVariable InertiaUnitId unit, @PathVariable YearMonth month) {
        return files.get(caller, unit, month);
    }

    @Operation(summary = "The month's file with every time stamp and no value")
    @GetMapping(InertiaRoutes.PROVIDER + FILE + "/template")
    ResponseEntity<byte[]> template(Caller caller, @PathVariable InertiaUnitId unit, @PathVariable YearMonth month) {
        OperatingFile empty = OperatingFile.ofMonth(
                files.get(caller, unit, month).unit(), month, quarterHour -> OperatingPoint.UNREPORTED);
        return Download.of(empty.name(), Download.CSV, empty.toCsv());
    }

    @Operation(summary = "A version as it was delivered")
    @GetMapping({InertiaRoutes.PROVIDER + VERSION + "/content", InertiaRoutes.TSO + VERSION + "/content"})
    ResponseEntity<byte[]> content(
            Caller caller, @PathVariable InertiaUnitId unit, @PathVariable YearMonth month, @PathVariable int version) {
        FileVersion delivered = files.get(caller, unit, month).version(version);
        return Download.of(delivered.name(), MediaType.APPLICATION_OCTET_STREAM, blobs.get(delivered.sha256()));
    }

    @Operation(summary = "A version's deadline and plausibility findings as CSV")
    @GetMapping({InertiaRoutes.PROVIDER + VERSION + "/findings", InertiaRoutes.TSO + VERSION + "/findings"})
    ResponseEntity<byte[]> findings(
            Caller caller, @PathVariable InertiaUnitId unit, @PathVariable YearMonth month, @PathVariable int version) {
        return files.get(caller, unit, month)
                .version(version)
                .findings()
                .download(month + "_" + unit + "_v" + version, blobs);
    }
}
