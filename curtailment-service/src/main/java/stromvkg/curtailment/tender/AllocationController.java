package stromvkg.curtailment.tender;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.curtailment.Api;
import stromvkg.curtailment.series.SeriesBook;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.TenderTimes;
import stromvkg.rules.market.BidderId;

@RestController
class AllocationController {
    record AllocationSummary(
            LocalDate day,
            ReliefUnitId unit,
            BidderId bidder,
            BigDecimal allocationPrice,
            BigDecimal offeredMwh,
            BigDecimal allocatedMwh,
            Allocation.Status status,
            @Nullable Instant confirmedAt,
            @Nullable String refusal) {
        static AllocationSummary of(Allocation row) {
            return new AllocationSummary(
                    row.day(),
                    row.unit(),
                    row.bidder(),
                    row.allocationPrice(),
                    Energy.mwh(row.offered()),
                    row.allocatedMwh(),
                    row.status(),
                    row.confirmedAt(),
                    row.refusal());
        }
    }

    /** In MW, consumption positive; each is absent where it is not known. */
    record UnitQuarterHour(
            QuarterHour start,
            @Nullable BigDecimal offeredMw,
            @Nullable BigDecimal allocatedMw,
            @Nullable BigDecimal consumedMw) {}

    /** @param open whether a potential can still be reported */
    record UnitDay(
            ReliefUnitId unit,
            LocalDate day,
            Instant gate,
            boolean open,
            @Nullable AllocationSummary allocation,
            List<UnitQuarterHour> quarterHours) {}

    record Proof(String proof) {}

    record Dismissal(String reason) {}

    private final EventLog log;
    private final Tenders tenders;
    private final Tendering tendering;
    private final ReliefUnits units;
    private final OfferedPower offered;
    private final SeriesBook series;
    private final Clock clock;

    AllocationController(
            EventLog log,
            Tenders tenders,
            Tendering tendering,
            ReliefUnits units,
            OfferedPower offered,
            SeriesBook series,
            Clock clock) {
        this.log = log;
        this.tenders = tenders;
        this.tendering = tendering;
        this.units = units;
        this.offered = offered;
        this.series = series;
        this.clock = clock;
    }

    @Operation(summary = "The allocations to relief units, the latest first")
    @GetMapping({Api.OWN + "/allocations", Api.BACK_OFFICE + "/allocations"})
    Page<AllocationSummary> list(
            Caller caller,
            Paging paging,
            @RequestParam(required = false) @Nullable ReliefUnitId unit,
            @RequestParam(required = false) @Nullable LocalDate day,
            @RequestParam(required = false) Allocation.@Nullable Status status) {
        return tenders.allocations
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("unit", unit)
                .whereGiven("day", day)
                .whereGiven("status", status)
                .orderByDescending("day")
                .orderBy("unit")
                .page(paging, "bidder")
                .map(AllocationSummary::of);
    }

    @Operation(summary = "A relief unit's day by quarter-hour: offered, allocated and consumed")
    @GetMapping({Api.OWN + "/units/{id}/days/{day}", Api.BACK_OFFICE + "/units/{id}/days/{day}"})
    UnitDay day(Caller caller, @PathVariable ReliefUnitId id, @PathVariable LocalDate day) {
        ReliefUnit unit = units.get(caller, id);
        Api.year(day.getYear());
        Optional<Allocation> allocation = tenders.allocations.find(Allocation.id(id, day));
        Series offer = allocation.map(Allocation::offered).orElseGet(() -> offered.of(unit, day, day));
        Series allocated = allocation.map(Allocation::allocated).orElse(Series.EMPTY);
        Series meter = series.meter(id, Span.ofDay(day));
        return new UnitDay(
                id,
                day,
                TenderTimes.gate(day),
                unit.takesPartOn(day)
                        && tendering.takesPotential(day, unit.region().tenderedAs()),
                allocation.map(AllocationSummary::of).orElse(null),
                Span.ofDay(day).stream()
                        .map(start -> new UnitQuarterHour(
                                start,
                                offer.at(start).map(Energy::shown).orElse(null),
                                allocated.at(start).map(Energy::shown).orElse(null),
                                meter.at(start)
                                        .map(value -> Energy.shown(value.negate()))
                                        .orElse(null)))
                        .toList());
    }

    @Operation(summary = "Confirm a day's allocation")
    @PostMapping(Api.OWN + "/units/{id}/days/{day}/confirmation")
    AllocationSummary confirm(Caller caller, @PathVariable ReliefUnitId id, @PathVariable LocalDate day) {
        if (own(caller, id, day).status() == Allocation.Status.UNCONFIRMED) {
            log.record("allocation", Allocation.id(id, day), new Allocation.Confirmed(id, day, clock.instant()));
        }
        return AllocationSummary.of(own(caller, id, day));
    }

    @Operation(summary = "Prove that a day's allocation was refused where the day-ahead price is above the cap")
    @PostMapping(Api.OWN + "/units/{id}/days/{day}/refusal")
    AllocationSummary refuse(
            Caller caller, @PathVariable ReliefUnitId id, @PathVariable LocalDate day, @RequestBody Proof request) {
        own(caller, id, day);
        log.record(
                "allocation",
                Allocation.id(id, day),
                new Allocation.RefusalProved(id, day, Api.text("proof", request.proof())));
        return AllocationSummary.of(own(caller, id, day));
    }

    @Operation(summary = "Dismiss the proof of a refusal, so that the penalty applies")
    @PostMapping(Api.BACK_OFFICE + "/units/{id}/days/{day}/refusal-dismissal")
    AllocationSummary dismiss(
            Caller caller, @PathVariable ReliefUnitId id, @PathVariable LocalDate day, @RequestBody Dismissal request) {
        String key = Allocation.id(id, day);
        tenders.allocations.get(key, row -> row.zone() == caller.ownZone() && row.refusal() != null);
        log.record("allocation", key, new Allocation.RefusalDismissed(id, day, Api.text("reason", request.reason())));
        return AllocationSummary.of(tenders.allocations.get(key));
    }

    private Allocation own(Caller caller, ReliefUnitId id, LocalDate day) {
        return tenders.allocations.get(
                Allocation.id(id, day),
                row -> row.bidder().equals(caller.bidder()) && row.status() != Allocation.Status.NOTHING_ALLOCATED);
    }
}
