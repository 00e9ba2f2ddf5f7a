package stromvkg.curtailment.unit;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.curtailment.Api;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Enrolment;
import stromvkg.rules.curtailment.ReliefEvidence;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.curtailment.UnitProfile;

@RestController
class RegistrationController {
    /** A document that the unit needs, with its file once there is one. */
    record Paper(
            ReliefEvidence kind,
            String section,
            @Nullable String fileName,
            @Nullable Instant at) {}

    /**
     * A unit with its application.
     *
     * @param findings what stands against it, until it is decided
     * @param firstMonth the month from which it can ask to take part, until it is decided
     */
    record UnitDetail(
            ReliefUnit unit,
            BigDecimal ratedKw,
            List<Paper> documents,
            List<Finding> findings,
            @Nullable YearMonth firstMonth) {}

    /** Chapter 5.5: what the TSO has made sure of. */
    record Clearance(
            String frameworkContract,
            boolean additionalityMet,
            boolean communicationTested,
            boolean settlementDataTested,
            boolean rampsRecognised,
            @Nullable YearMonth from) {}

    record Reason(String reason) {}

    record Termination(LocalDate from) {}

    private final Commands commands;
    private final ReliefUnits units;
    private final UnitPapers papers;
    private final Admission admission;
    private final MarketClock clock;

    RegistrationController(
            Commands commands, ReliefUnits units, UnitPapers papers, Admission admission, MarketClock clock) {
        this.commands = commands;
        this.units = units;
        this.papers = papers;
        this.admission = admission;
        this.clock = clock;
    }

    @Operation(summary = "The relief units")
    @GetMapping({Api.OWN + "/units", Api.BACK_OFFICE + "/units"})
    Page<ReliefUnit> list(
            Caller caller, Paging paging, @RequestParam(required = false) Registration.@Nullable Status status) {
        return units.visibleTo(caller).whereGiven("status", status).page(paging, "profile.name", "bidder", "region");
    }

    @Operation(summary = "A relief unit, its documents and what stands against its application")
    @GetMapping({Api.OWN + "/units/{id}", Api.BACK_OFFICE + "/units/{id}"})
    UnitDetail get(Caller caller, @PathVariable ReliefUnitId id) {
        ReliefUnit unit = units.get(caller, id);
        Map<ReliefEvidence, UnitPapers.Filed> filed = papers.documentsOf(id);
        List<Paper> documents = ReliefEvidence.requiredOf(unit.profile()).stream()
                .map(kind -> paper(kind, filed.get(kind)))
                .toList();
        boolean submitted = unit.status() == Registration.Status.SUBMITTED;
        boolean open = submitted || unit.status() == Registration.Status.DRAFT;
        return new UnitDetail(
                unit,
                papers.ratedKw(unit).apply(TenderTimes.firstOpenDay(clock.instant())),
                documents,
                open ? admission.defects(unit) : List.of(),
                open
                        ? TenderTimes.firstMonth(submitted ? Objects.requireNonNull(unit.submittedOn()) : clock.today())
                        : null);
    }

    @Operation(summary = "Draft a relief unit or a group, or change the draft")
    @PutMapping(Api.OWN + "/units/{id}")
    UnitDetail describe(Caller caller, @PathVariable ReliefUnitId id, @RequestBody UnitProfile profile) {
        Api.text("name", profile.name());
        boolean own = units.find(id)
                .filter(unit -> unit.bidder().equals(caller.bidder()))
                .isPresent();
        commands.send(own ? new Registration.Amend(id, profile) : new Registration.Draft(id, caller.bidder(), profile));
        return get(caller, id);
    }

    @Operation(summary = "Apply for the registration of a complete draft")
    @PostMapping(Api.OWN + "/units/{id}/submission")
    UnitDetail submit(Caller caller, @PathVariable ReliefUnitId id) {
        Refusal.ifAny(get(caller, id).findings());
        commands.send(new Registration.Submit(id));
        return get(caller, id);
    }

    @Operation(summary = "Register a unit from the first of a month")
    @PostMapping(Api.BACK_OFFICE + "/units/{id}/registration")
    UnitDetail register(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Clearance request) {
        List<Finding> defects = new ArrayList<>(get(caller, id).findings());
        new TreeMap<>(Map.of(
                        "additionalityMet", request.additionalityMet(),
                        "communicationTested", request.communicationTested(),
                        "settlementDataTested", request.settlementDataTested()))
                .forEach((place, done) -> {
                    if (!done) {
                        defects.add(Concept.finding(
                                        "check-outstanding",
                                        "registration",
                                        "This must be so before a unit is registered.")
                                .at(place));
                    }
                });
        Refusal.ifAny(defects);
        commands.send(new Registration.Register(
                id,
                Api.text("frameworkContract", request.frameworkContract()),
                request.rampsRecognised(),
                request.from()));
        return get(caller, id);
    }

    @Operation(summary = "Return an application, naming what it lacks")
    @PostMapping(Api.BACK_OFFICE + "/units/{id}/return")
    UnitDetail giveBack(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Reason request) {
        return send(caller, id, new Registration.Decline(id, false, Api.text("reason", request.reason())));
    }

    @Operation(summary = "Reject an application")
    @PostMapping(Api.BACK_OFFICE + "/units/{id}/rejection")
    UnitDetail reject(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Reason request) {
        return send(caller, id, new Registration.Decline(id, true, Api.text("reason", request.reason())));
    }

    @Operation(summary = "Withdraw a registration for a time, or without a last day for good")
    @PostMapping(Api.BACK_OFFICE + "/units/{id}/withdrawal")
    UnitDetail withdraw(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Enrolment.Interruption request) {
        Api.text("reason", request.reason());
        return send(caller, id, new Registration.Interrupt(id, request));
    }

    @Operation(summary = "Leave the scheme with a unit")
    @PostMapping(Api.OWN + "/units/{id}/termination")
    UnitDetail terminate(Caller caller, @PathVariable ReliefUnitId id, @RequestBody Termination request) {
        return send(
                caller,
                id,
                new Registration.Interrupt(
                        id, new Enrolment.Interruption(request.from(), null, Enrolment.Cause.TERMINATION, "")));
    }

    private UnitDetail send(Caller caller, ReliefUnitId id, Object command) {
        units.get(caller, id);
        commands.send(command);
        return get(caller, id);
    }

    private static Paper paper(ReliefEvidence kind, UnitPapers.@Nullable Filed filed) {
        return new Paper(
                kind, kind.section(), filed == null ? null : filed.fileName(), filed == null ? null : filed.at());
    }
}
