package stromvkg.curtailment.parameter;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.tender.Tenders;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.YearParameters;
import stromvkg.rules.market.ControlZone;

@RestController
class ParameterController {
    record RegionView(
            ReliefRegion region,
            ReliefRegion tenderedAs,
            ControlZone zone,
            List<String> districts,
            @Nullable SafetyMargin safetyMargin) {}

    private final EventLog log;
    private final ParameterBook book;
    private final Tenders tenders;
    private final Notices notices;
    private final Clock clock;

    ParameterController(EventLog log, ParameterBook book, Tenders tenders, Notices notices, Clock clock) {
        this.log = log;
        this.book = book;
        this.tenders = tenders;
        this.notices = notices;
        this.clock = clock;
    }

    @Operation(summary = "The relief regions with their districts and safety margins")
    @GetMapping(Api.PUBLIC + "/regions")
    List<RegionView> regions() {
        return Stream.of(ReliefRegion.values())
                .map(region -> new RegionView(
                        region,
                        region.tenderedAs(),
                        region.zone(),
                        region.districts(),
                        book.findMargin(region.tenderedAs()).orElse(null)))
                .toList();
    }

    @Operation(summary = "Set a region's safety margin and trigger")
    @PutMapping(Api.BACK_OFFICE + "/regions/{region}/safety-margin")
    ParameterBook.MarginSet setMargin(
            Caller caller, @PathVariable ReliefRegion region, @RequestBody SafetyMargin margin) {
        ParameterBook.MarginSet event = new ParameterBook.MarginSet(Tenders.runBy(caller, region), margin);
        log.record("region", region, event);
        return event;
    }

    @Operation(summary = "The yearly parameters of § 13k EnWG, the latest first")
    @GetMapping(Api.PUBLIC + "/parameters")
    Page<ParameterBook.ParametersSet> years(Paging paging) {
        return book.years.all().orderByDescending("year").page(paging);
    }

    @Operation(summary = "One year's parameters of § 13k EnWG")
    @GetMapping(Api.PUBLIC + "/parameters/{year}")
    ParameterBook.ParametersSet year(@PathVariable int year) {
        return book.years.get(year);
    }

    @Operation(summary = "Set a year's parameters for all TSOs. After its first allocation they can only be added to")
    @PutMapping(Api.BACK_OFFICE + "/parameters/{year}")
    ParameterBook.ParametersSet set(Caller caller, @PathVariable int year, @RequestBody YearParameters parameters) {
        Refusal.ifAny(parameters.defects(Api.year(year)));
        if (tenders.anyAllocatedIn(year) && !parameters.keeps(book.get(year))) {
            throw Refusal.conflict(Concept.finding(
                    "parameters-fixed",
                    "parameter-lead",
                    "Volumes have been allocated under the parameters of " + year
                            + ", so those that are set stay as they are."));
        }
        boolean first = book.find(year).isEmpty();
        log.record(
                "parameters",
                year,
                new ParameterBook.ParametersSet(year, parameters, caller.ownZone(), clock.instant()));
        if (first) {
            remindOfTheNext(year, caller.ownZone());
        }
        return book.years.get(year);
    }

    private void remindOfTheNext(int year, ControlZone zone) {
        int next = year + 1;
        notices.ended("parameters/" + year);
        if (book.find(next).isEmpty()) {
            notices.due(
                    "parameters/" + next,
                    Party.of(zone),
                    new Wording(
                            "Die Parameter nach § 13k EnWG für " + next + " festlegen.",
                            "Set the parameters of § 13k EnWG for " + next + "."),
                    Concept.section("parameter-lead"),
                    YearParameters.dueOn(next),
                    Api.BACK_OFFICE + "/parameters");
        }
    }
}
