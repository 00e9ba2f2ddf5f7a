package stromvkg.curtailment.unit;

import io.swagger.v3.oas.annotations.Operation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Download;
import stromvkg.curtailment.Api;
import stromvkg.formats.curtailment.SmallLoadReader;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefEvidence;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SmallLoad;
import stromvkg.rules.curtailment.TenderTimes;

@RestController
class PaperController {
    private static final int DOCUMENT_MEGABYTES = 20;

    private final EventLog log;
    private final Blobs blobs;
    private final ReliefUnits units;
    private final UnitPapers papers;
    private final Admission admission;
    private final MarketClock clock;

    PaperController(
            EventLog log, Blobs blobs, ReliefUnits units, UnitPapers papers, Admission admission, MarketClock clock) {
        this.log = log;
        this.blobs = blobs;
        this.units = units;
        this.papers = papers;
        this.admission = admission;
        this.clock = clock;
    }

    @Operation(summary = "File a document of a relief unit, in place of an earlier one")
    @BodyLimit(megabytes = DOCUMENT_MEGABYTES)
    @PutMapping(Api.OWN + "/units/{id}/documents/{kind}")
    UnitPapers.Filed file(
            Caller caller,
            @PathVariable ReliefUnitId id,
            @PathVariable ReliefEvidence kind,
            @RequestParam(required = false) @Nullable String name,
            @RequestBody byte[] content) {
        changeable(caller, id);
        if (content.length == 0) {
            throw Api.invalid("file", "The file is empty.");
        }
        UnitPapers.Filed filed =
                new UnitPapers.Filed(id, kind, Api.file(name, content).name(), blobs.put(content), clock.instant());
        log.record("unit-papers", id, filed);
        return filed;
    }

    @Operation(summary = "A document of a relief unit")
    @GetMapping({Api.OWN + "/units/{id}/documents/{kind}", Api.BACK_OFFICE + "/units/{id}/documents/{kind}"})
    ResponseEntity<byte[]> document(Caller caller, @PathVariable ReliefUnitId id, @PathVariable ReliefEvidence kind) {
        UnitPapers.Filed filed = papers.documents.get(units.get(caller, id).id() + "/" + kind.code());
        return Download.of(filed.fileName(), MediaType.APPLICATION_OCTET_STREAM, blobs.get(filed.hash()));
    }

    @Operation(summary = "The loads of a group, also those that have left")
    @GetMapping({Api.OWN + "/units/{id}/loads", Api.BACK_OFFICE + "/units/{id}/loads"})
    Page<UnitPapers.Membership> loads(Caller caller, @PathVariable ReliefUnitId id, Paging paging) {
        String wanted = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(papers.members(units.get(caller, id).id()).stream()
                .filter(member -> (member.load().id() + " " + member.load().marketLocation())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .toList());
    }

    @Operation(summary = "Replace the loads of a group by those of a table")
    @PutMapping(Api.OWN + "/units/{id}/loads")
    UnitPapers.LoadsListed replace(
            Caller caller,
            @PathVariable ReliefUnitId id,
            @RequestParam(required = false) @Nullable String name,
            @RequestBody byte[] content) {
        return list(changeable(caller, id), SmallLoadReader.read(Api.file(name, content)));
    }

    @Operation(summary = "Add a load to a group")
    @PostMapping(Api.OWN + "/units/{id}/loads")
    UnitPapers.LoadsListed add(Caller caller, @PathVariable ReliefUnitId id, @RequestBody SmallLoad load) {
        return list(
                changeable(caller, id),
                Stream.concat(papers.loads(id).stream(), Stream.of(load)).toList());
    }

    @Operation(summary = "Take a load out of a group")
    @DeleteMapping(Api.OWN + "/units/{id}/loads/{load}")
    UnitPapers.LoadsListed remove(Caller caller, @PathVariable ReliefUnitId id, @PathVariable String load) {
        ReliefUnit group = changeable(caller, id);
        List<SmallLoad> loads = new ArrayList<>(papers.loads(id));
        if (!loads.removeIf(each -> each.id().equals(load))) {
            throw Refusal.notFound("load", load);
        }
        return record(group, loads);
    }

    private UnitPapers.LoadsListed list(ReliefUnit group, List<SmallLoad> loads) {
        if (group.profile().kind() != ReliefKind.GROUP) {
            throw Refusal.conflict(Concept.finding("not-a-group", "group", "Only a group has loads."));
        }
        if (loads.size() > SmallLoadReader.MAX_LOADS) {
            throw Faults.tooLarge("loads", "A group has at most " + SmallLoadReader.MAX_LOADS + " loads.");
        }
        Faults faults = new Faults();
        Set<String> ids = new HashSet<>();
        for (SmallLoad load : loads) {
            load.defects(group.region()).forEach(faults::add);
            if (!ids.add(load.id())) {
                faults.add("repeated-id", "load " + load.id(), "Two loads have this id.", "Give each its own.");
            }
        }
        admission.locationsInUse(group, loads).forEach(faults::add);
        faults.refuseIfAny();
        return record(group, loads);
    }

    private UnitPapers.LoadsListed record(ReliefUnit group, List<SmallLoad> loads) {
        UnitPapers.LoadsListed event = new UnitPapers.LoadsListed(
                group.id(),
                group.enrolment() == null
                        ? loads.stream()
                                .map(load -> new UnitPapers.Membership(load, null, null))
                                .toList()
                        : changed(group, loads));
        log.record("unit-papers", group.id(), event);
        return event;
    }

    /** Chapters 5.3.2 and 5.5: a registered group loses a load at once, and gains one from the first of a month. */
    private List<UnitPapers.Membership> changed(ReliefUnit group, List<SmallLoad> loads) {
        Set<SmallLoad> unmatched = new LinkedHashSet<>(loads);
        List<UnitPapers.Membership> members = new ArrayList<>();
        for (UnitPapers.Membership member : papers.members(group.id())) {
            boolean leaves = member.leftOn() == null && !unmatched.remove(member.load());
            members.add(
                    leaves
                            ? new UnitPapers.Membership(
                                    member.load(), member.from(), TenderTimes.firstOpenDay(clock.instant()))
                            : member);
        }
        unmatched.forEach(load -> members.add(new UnitPapers.Membership(
                load, TenderTimes.firstMonth(clock.today()).atDay(1), null)));
        return members;
    }

    /** What the TSO is examining stays as it is. */
    private ReliefUnit changeable(Caller caller, ReliefUnitId id) {
        ReliefUnit unit = units.get(caller, id);
        Registration.require(
                unit.status(), Registration.Status.DRAFT, Registration.Status.REGISTERED, Registration.Status.ENDED);
        return unit;
    }
}
