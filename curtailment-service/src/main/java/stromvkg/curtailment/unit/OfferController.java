package stromvkg.curtailment.unit;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.parameter.ParameterBook;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.PriceLimits;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.curtailment.Unavailability;

@RestController
class OfferController {
    record MonthlyBid(BigDecimal price) {}

    /** @param end exclusive */
    record TestRun(QuarterHour start, QuarterHour end) {}

    private final EventLog log;
    private final ReliefUnits units;
    private final UnitOffers offers;
    private final ParameterBook parameters;
    private final MarketClock clock;

    OfferController(EventLog log, ReliefUnits units, UnitOffers offers, ParameterBook parameters, MarketClock clock) {
        this.log = log;
        this.units = units;
        this.offers = offers;
        this.parameters = parameters;
        this.clock = clock;
    }

    @Operation(summary = "A relief unit's bids, the latest first; each holds until the next")
    @GetMapping({Api.OWN + "/units/{id}/bids", Api.BACK_OFFICE + "/units/{id}/bids"})
    Page<UnitOffers.BidPlaced> bids(Caller caller, @PathVariable ReliefUnitId id, Paging paging) {
        return offers.bids
                .where("unit", units.get(caller, id).id())
                .orderByDescending("from")
                .page(paging);
    }

    @Operation(summary = "Bid from a month on, by the 15th of the month before")
    @PutMapping(Api.OWN + "/units/{id}/bids/{month}")
    UnitOffers.BidPlaced bid(
            Caller caller,
            @PathVariable ReliefUnitId id,
            @PathVariable YearMonth month,
            @RequestBody MonthlyBid request) {
        ReliefUnit unit = registeredBy(caller, id, month);
        PriceLimits limits = parameters.get(month.getYear()).limits();
        boolean renewsStaleBid = !month.isBefore(YearMonth.from(clock.today()))
                && limits.checkBid(offers.terms(unit, month).bidPrice()).isPresent();
        if (clock.today().isAfter(TenderTimes.lastDayToBid(month)) && !renewsStaleBid) {
            throw Refusal.conflict(Concept.finding(
                            "bid-too-late",
                            "bid-day",
                            "A bid for " + month + " was due by " + TenderTimes.lastDayToBid(month)
                                    + "; the last one is carried forward.")
                    .at("month"));
        }
        Refusal.ifAny(limits.checkBid(request.price()).map(defect -> defect.at("price")).stream()
                .toList());
        return record(id, new UnitOffers.BidPlaced(id, month, request.price()));
    }

    @Operation(summary = "A relief unit's charges, the latest first; each entry holds until the next")
    @GetMapping({Api.OWN + "/units/{id}/charges", Api.BACK_OFFICE + "/units/{id}/charges"})
    Page<UnitOffers.ChargesReported> charges(Caller caller, @PathVariable ReliefUnitId id, Paging paging) {
        return offers.charges
                .where("unit", units.get(caller, id).id())
                .orderByDescending("from")
                .page(paging);
    }

    @Operation(summary = "Report a relief unit's charges from a month on, or as its TSO correct them")
    @PutMapping({Api.OWN + "/units/{id}/charges/{month}", Api.BACK_OFFICE + "/units/{id}/charges/{month}"})
    UnitOffers.ChargesReported report(
            Caller caller, @PathVariable ReliefUnitId id, @PathVariable YearMonth month, @RequestBody Charges charges) {
        registeredBy(caller, id, month);
        YearMonth earliest = TenderTimes.firstUntouchedMonth(clock.instant());
        if (month.isBefore(earliest)) {
            throw Refusal.conflict(Concept.finding(
                            "charges-too-late",
                            "allocation",
                            "The charges rank a unit in the tenders, so they can change from " + earliest
                                    + " at the earliest.")
                    .at("month"));
        }
        return record(id, new UnitOffers.ChargesReported(id, month, charges));
    }

    @Operation(summary = "A relief unit's unavailabilities, the latest first")
    @GetMapping({Api.OWN + "/units/{id}/unavailabilities", Api.BACK_OFFICE + "/units/{id}/unavailabilities"})
    Page<UnitOffers.UnavailabilityReported> unavailabilities(
            Caller caller, @PathVariable ReliefUnitId id, Paging paging) {
        return offers.unavailabilities
                .where("unit", units.get(caller, id).id())
                .orderByDescending("unavailability.start")
                .page(paging, "unavailability.reason");
    }

    @Operation(summary = "Report a technical or regulatory unavailability in advance")
    @PostMapping(Api.OWN + "/units/{id}/unavailabilities")
    @ResponseStatus(HttpStatus.CREATED)
    UnitOffers.UnavailabilityReported unavailable(
            Caller caller, @PathVariable ReliefUnitId id, @RequestBody Unavailability request) {
        units.get(caller, id).enrolled();
        Refusal.ifAny(request.defects(clock.instant()));
        return record(
                id, new UnitOffers.UnavailabilityReported(UUID.randomUUID().toString(), id, request));
    }

    @Operation(summary = "Cancel an unavailability that no closed tender has taken into account")
    @DeleteMapping(Api.OWN + "/units/{id}/unavailabilities/{report}")
    UnitOffers.UnavailabilityCancelled cancel(
            Caller caller, @PathVariable ReliefUnitId id, @PathVariable String report) {
        ReliefUnit unit = units.get(caller, id);
        LocalDate firstDay = offers.unavailabilities
                .get(report, row -> row.unit().equals(unit.id()))
                .unavailability()
                .start()
                .day();
        if (firstDay.isBefore(TenderTimes.firstOpenDay(clock.instant()))) {
            throw Refusal.conflict(
                    Concept.finding("gate-closed", "gate", "The tender for " + firstDay + " is closed."));
        }
        return record(id, new UnitOffers.UnavailabilityCancelled(report));
    }

    @Operation(summary = "The test runs that the TSO has ordered of a relief unit")
    @GetMapping({Api.OWN + "/units/{id}/test-runs", Api.BACK_OFFICE + "/units/{id}/test-runs"})
    Page<UnitOffers.TestRunRecorded> testRuns(Caller caller, @PathVariable ReliefUnitId id, Paging paging) {
        return offers.testRuns.where("unit", units.get(caller, id).id()).page(paging);
    }

    @Operation(summary = "Record a test run, which counts to no peak")
    @PostMapping(Api.BACK_OFFICE + "/units/{id}/test-runs")
    @ResponseStatus(HttpStatus.CREATED)
    UnitOffers.TestRunRecorded testRun(Caller caller, @PathVariable ReliefUnitId id, @RequestBody TestRun request) {
        units.get(caller, id);
        if (request.end().compareTo(request.start()) <= 0) {
            throw Api.invalid("end", "The end lies after the start.");
        }
        return record(
                id,
                new UnitOffers.TestRunRecorded(
                        UUID.randomUUID().toString(), id, new Span(request.start(), request.end())));
    }

    private ReliefUnit registeredBy(Caller caller, ReliefUnitId id, YearMonth month) {
        ReliefUnit unit = units.get(caller, id);
        Api.year(month.getYear());
        if (month.isBefore(unit.enrolled().from())) {
            throw Api.invalid(
                    "month", "The unit takes part from " + unit.enrolled().from() + ".");
        }
        return unit;
    }

    private <T> T record(ReliefUnitId unit, T event) {
        log.record("unit-offer", unit, event);
        return event;
    }
}
