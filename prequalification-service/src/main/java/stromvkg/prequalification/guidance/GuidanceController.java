package stromvkg.prequalification.guidance;

import io.swagger.v3.oas.annotations.Operation;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.web.Download;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.prequalification.Evidence;

@RestController
class GuidanceController {
    private static final Set<String> TEMPLATES = Set.of("plants", "units");

    record RequirementText(String text) {}

    record PublishedRequirement(Evidence.Kind kind, String text, LocalDate since) {}

    private final EvidenceRequirements requirements;
    private final EventLog log;
    private final MarketClock clock;

    GuidanceController(EvidenceRequirements requirements, EventLog log, MarketClock clock) {
        this.requirements = requirements;
        this.log = log;
        this.clock = clock;
    }

    @Operation(summary = "Make known the format and minimum content of a kind of evidence (§ 26(7))")
    @PutMapping("/api/v1/backoffice/evidence-requirements/{kind}")
    PublishedRequirement set(Caller caller, @PathVariable Evidence.Kind kind, @RequestBody RequirementText request) {
        if (request.text().isBlank()) {
            throw Refusal.invalid(Finding.of("missing-detail", "Say what the evidence has to contain.")
                    .at("text"));
        }
        log.record(
                "evidence-requirement",
                kind.code(),
                new EvidenceRequirements.RequirementSet(kind, request.text(), clock.today(), caller.subject()));
        return new PublishedRequirement(kind, request.text(), clock.today());
    }

    @Operation(summary = "What the TSOs require of each kind of evidence")
    @GetMapping("/api/v1/public/evidence-requirements")
    List<PublishedRequirement> all() {
        return requirements.table.all().list().stream()
                .map(row -> new PublishedRequirement(row.kind(), row.text(), row.on()))
                .sorted(Comparator.comparing(PublishedRequirement::kind))
                .toList();
    }

    @Operation(summary = "A table of plants or of units, with sample rows to replace")
    @GetMapping("/api/v1/public/prequalification-templates/{name}")
    ResponseEntity<byte[]> template(@PathVariable String name) throws IOException {
        if (!TEMPLATES.contains(name)) {
            throw Refusal.notFound("template", name);
        }
        return Download.of(
                name + ".csv",
                Download.CSV,
                new ClassPathResource("prequalification/" + name + ".csv").getContentAsByteArray());
    }
}
