package stromvkg.prequalification.plant;

import io.swagger.v3.oas.annotations.Operation;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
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
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Download;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.prequalification.register.FileNames;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Dossier;
import stromvkg.rules.prequalification.Evidence;
import stromvkg.rules.prequalification.Evidence.Kind;

@RestController
class EvidenceController {
    private static final int MAX_DOCUMENTS = 200;
    private static final String PLACEHOLDER = "Placeholder: a simulated market takes this evidence as given.\n";
    private static final Set<Kind> MAY_BE_TABLES =
            EnumSet.of(Kind.EARLIER_CAPACITY, Kind.PARALLEL_OPERATION, Kind.OTHER);

    /**
     * A document as it was taken.
     *
     * @param report how a load profile was read
     */
    record Upload(Evidence evidence, @Nullable ImportReport report) {}

    private final Commands commands;
    private final Plants plants;
    private final Blobs blobs;
    private final MarketClock clock;

    EvidenceController(Commands commands, Plants plants, Blobs blobs, MarketClock clock) {
        this.commands = commands;
        this.plants = plants;
        this.blobs = blobs;
        this.clock = clock;
    }

    @Operation(summary = "Hand in a document as PDF, PNG or JPEG, or a load profile in any format of meter data")
    @PostMapping("/api/v1/plants/{id}/evidence")
    @ResponseStatus(HttpStatus.CREATED)
    @BodyLimit(megabytes = 20)
    Upload upload(
            Caller caller,
            @PathVariable PlantId id,
            @RequestParam Kind kind,
            @RequestParam(defaultValue = "file") String name,
            @RequestParam(required = false) @Nullable String column,
            @RequestParam(required = false) @Nullable String unit,
            @RequestParam(required = false) @Nullable String stamp,
            @RequestParam(defaultValue = "false") boolean consumptionPositive,
            @RequestBody byte[] content) {
        PlantView plant = plants.visible(caller, id);
        if (plant.evidence().size() + plant.withdrawnEvidence().size() >= MAX_DOCUMENTS) {
            throw Refusal.tooLarge(
                    Finding.of("too-many-documents", "A plant has at most " + MAX_DOCUMENTS + " documents."));
        }
        InputFile file = new InputFile(FileNames.clean(name), content);
        String values = null;
        ImportReport report = null;
        if (kind == Kind.LOAD_PROFILE) {
            LoadProfiles.Read read = LoadProfiles.read(
                    file, LoadProfiles.options(column, unit, stamp, consumptionPositive), clock.instant());
            values = blobs.put(read.values().toBytes());
            report = read.report();
        } else if (typeOf(file).equals(MediaType.APPLICATION_OCTET_STREAM)
                && !(MAY_BE_TABLES.contains(kind) && isTable(file))) {
            throw Refusal.invalid(Finding.of("wrong-file-type", "The file is not a PDF, PNG or JPEG.")
                    .at(file.name())
                    .withRemedy("Save the document as a PDF."));
        }
        Evidence evidence = new Evidence(kind, blobs.put(content), file.name(), values, false);
        commands.send(new PlantRecord.Attach(id, List.of(evidence), caller.subject()));
        return new Upload(evidence, report);
    }

    @Operation(summary = "What a plant's latest load profile shows: its period, gaps, peaks and longest run")
    @GetMapping({"/api/v1/plants/{id}/load-profile", "/api/v1/backoffice/plants/{id}/load-profile"})
    ProfileSummary loadProfile(Caller caller, @PathVariable PlantId id) {
        PlantView plant = plants.visible(caller, id);
        Evidence latest = plant.dossier()
                .latest(Kind.LOAD_PROFILE)
                .filter(item -> !item.placeholder())
                .orElseThrow(() -> Refusal.notFound("load profile of", id));
        Series values = Series.fromBytes(blobs.get(Objects.requireNonNull(latest.valuesSha256())));
        return ProfileSummary.of(latest.fileName(), values, plant.details());
    }

    @Operation(summary = "On a simulated platform: let a marked placeholder stand for all evidence that a plant lacks")
    @PostMapping("/api/v1/plants/{id}/placeholder-evidence")
    PlantView placeholders(Caller caller, @PathVariable PlantId id) {
        Dossier dossier = plants.visible(caller, id).dossier();
        if (!clock.isSimulated()) {
            throw Refusal.forbidden(Finding.of("not-simulated", "A live platform takes no placeholders."));
        }
        String hash = blobs.put(PLACEHOLDER.getBytes(StandardCharsets.UTF_8));
        commands.send(new PlantRecord.Attach(
                id,
                Arrays.stream(Kind.values())
                        .filter(kind -> kind != Kind.OTHER && !dossier.has(kind))
                        .map(kind -> new Evidence(kind, hash, "placeholder.txt", null, true))
                        .toList(),
                caller.subject()));
        return plants.table.get(id);
    }

    @Operation(summary = "Withdraw a document; it stays on file")
    @DeleteMapping("/api/v1/plants/{id}/evidence/{sha256}")
    PlantView withdraw(Caller caller, @PathVariable PlantId id, @PathVariable String sha256) {
        find(plants.visible(caller, id).evidence().stream(), sha256);
        commands.send(new PlantRecord.Withdraw(id, sha256, caller.subject()));
        return plants.table.get(id);
    }

    @Operation(summary = "A document as it was handed in")
    @GetMapping({"/api/v1/plants/{id}/evidence/{sha256}", "/api/v1/backoffice/plants/{id}/evidence/{sha256}"})
    ResponseEntity<byte[]> download(Caller caller, @PathVariable PlantId id, @PathVariable String sha256) {
        PlantView plant = plants.visible(caller, id);
        Evidence evidence = find(Stream.concat(plant.evidence().stream(), plant.withdrawnEvidence().stream()), sha256);
        InputFile file = new InputFile(evidence.fileName(), blobs.get(sha256));
        return Download.of(file.name(), typeOf(file), file.bytes());
    }

    private static Evidence find(Stream<Evidence> evidence, String sha256) {
        return evidence.filter(item -> item.sha256().equals(sha256))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("document", sha256));
    }

    /** By content, since a name proves nothing. */
    private static MediaType typeOf(InputFile file) {
        if (file.startsWith('%', 'P', 'D', 'F', '-')) {
            return MediaType.APPLICATION_PDF;
        } else if (file.startsWith(0x89, 'P', 'N', 'G')) {
            return MediaType.IMAGE_PNG;
        }
        return file.startsWith(0xff, 0xd8, 0xff) ? MediaType.IMAGE_JPEG : MediaType.APPLICATION_OCTET_STREAM;
    }

    private static boolean isTable(InputFile file) {
        return file.name().matches("(?i).*\\.(csv|xlsx?|ods|zip|gz)")
                && Table.read(file).rows().stream().anyMatch(row -> row.width() > 1);
    }
}
