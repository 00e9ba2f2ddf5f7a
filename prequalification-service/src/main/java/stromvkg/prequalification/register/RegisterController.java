package stromvkg.prequalification.register;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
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
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.formats.json.Json;
import stromvkg.formats.register.RegisterFile;
import stromvkg.formats.register.RegisterReader;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.RegisterEntry;

@RestController
class RegisterController {
    public record Agreement(String reference) {}

    record AgreedCountry(String country, String reference) {}

    private final Register register;
    private final Blobs blobs;
    private final EventLog log;
    private final Clock clock;

    RegisterController(Register register, Blobs blobs, EventLog log, Clock clock) {
        this.register = register;
        this.blobs = blobs;
        this.log = log;
        this.clock = clock;
    }

    @Operation(summary = "Import an export of the Marktstammdatenregister, or the Kraftwerksliste")
    @PostMapping("/api/v1/backoffice/register-imports")
    @ResponseStatus(HttpStatus.CREATED)
    @BodyLimit(megabytes = 64)
    Register.Imported importFile(
            Caller caller, @RequestParam(defaultValue = "register") String name, @RequestBody byte[] file) {
        String fileName = FileNames.clean(name);
        RegisterFile read = RegisterReader.read(new InputFile(fileName, file));
        Register.Imported imported = new Register.Imported(
                fileName,
                Sha256.of(file),
                blobs.put(Json.MAPPER.writeValueAsBytes(read.entries())),
                read.format(),
                read.entries().size(),
                read.skipped(),
                caller.subject(),
                clock.instant());
        log.record("register", "imports", imported);
        return imported;
    }

    @Operation(summary = "The imports of the register, the latest first")
    @GetMapping("/api/v1/backoffice/register-imports")
    Page<Register.Imported> imports(Paging paging) {
        return register.imports.all().orderByDescending("at").page(paging, "fileName");
    }

    @Operation(summary = "Search the imported register")
    @GetMapping({"/api/v1/register-entries", "/api/v1/backoffice/register-entries"})
    Page<RegisterEntry> search(Paging paging) {
        return register.entries.all().page(paging, "name", "operatorName", "city");
    }

    @Operation(summary = "What the register says of a unit or a market actor, to fill in a form")
    @GetMapping({"/api/v1/register-entries/{number}", "/api/v1/backoffice/register-entries/{number}"})
    RegisterEntry entry(@PathVariable String number) {
        return register.entries.get(Identifier.compact(number));
    }

    @Operation(summary = "Record the agreement under which plants in a country may take part (§ 19)")
    @PutMapping("/api/v1/backoffice/cross-border-agreements/{country}")
    AgreedCountry agree(Caller caller, @PathVariable String country, @RequestBody Agreement agreement) {
        String code = Identifier.compact(country);
        List<Finding> faults = new ArrayList<>(DetailsForm.tooLong(agreement));
        Identifier.COUNTRY.check(code, "country").ifPresent(faults::add);
        if (agreement.reference().isBlank()) {
            faults.add(Finding.of("missing-detail", "Name the agreement, with its parties and date.")
                    .at("reference"));
        }
        Refusal.ifAny(faults);
        log.record(
                "agreement",
                code,
                new Register.AgreementRecorded(code, agreement.reference(), caller.subject(), clock.instant()));
        return new AgreedCountry(code, agreement.reference());
    }

    @Operation(summary = "The countries whose plants may take part")
    @GetMapping("/api/v1/public/cross-border-agreements")
    List<AgreedCountry> agreements() {
        return register.agreements.all().list().stream()
                .map(row -> new AgreedCountry(row.country(), row.reference()))
                .toList();
    }
}
