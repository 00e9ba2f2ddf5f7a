package stromvkg.curtailment.tender;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;

/** The tenders and their allocations. */
@Projection
public class Tenders {
    final ViewTable<Tender> table;
    final ViewTable<Allocation> allocations;

    Tenders(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_tender", Tender.class);
        allocations = new ViewTable<>(jdbc, "view_allocation", Allocation.class);
    }

    /** The region, if it has a tender of its own and the calling TSO runs that. */
    public static ReliefRegion runBy(Caller caller, ReliefRegion region) {
        if (region.tenderedAs() != region) {
            throw Refusal.invalid(Concept.finding(
                    "merged-region",
                    "merged-regions",
                    region + " is tendered as part of " + region.tenderedAs() + "."));
        }
        if (region.zone() != caller.ownZone()) {
            throw Refusal.forbidden(Concept.finding(
                    "other-control-zone",
                    "regions",
                    "Region " + region + " is " + region.zone().operator() + "'s."));
        }
        return region;
    }

    public boolean anyAllocatedIn(int year) {
        return table.where("status", Tender.Status.ALLOCATED)
                        .whereSql("id like ?", year + "-%")
                        .count()
                > 0;
    }

    /** The unit's MW on these days. */
    public Series allocated(ReliefUnitId unit, LocalDate first, LocalDate last) {
        Series.Builder all = Series.builder();
        between(unit, first, last).forEach(allocation -> all.putAll(allocation.allocated()));
        return all.build();
    }

    /** The proofs of refusal above the price cap, by day. */
    public Map<LocalDate, String> refusals(ReliefUnitId unit, YearMonth month) {
        Map<LocalDate, String> proofs = new TreeMap<>();
        between(unit, month.atDay(1), month.atEndOfMonth())
                .forEach(allocation -> Optional.ofNullable(allocation.refusal())
                        .ifPresent(proof -> proofs.put(allocation.day(), proof)));
        return proofs;
    }

    List<Allocation> between(ReliefUnitId unit, LocalDate first, LocalDate last) {
        return allocations
                .where("unit", unit)
                .whereSql("body->>'day' between ? and ?", first.toString(), last.toString())
                .list();
    }

    @EventHandler
    void on(Tender.Planned event) {
        table.put(
                Tender.id(event.day(), event.region()),
                new Tender(event.day(), event.region(), Tender.Status.PLANNED, Series.EMPTY, Series.EMPTY, null, null));
    }

    @EventHandler
    void on(Tender.VolumePublished event) {
        table.put(
                Tender.id(event.day(), event.region()),
                new Tender(
                        event.day(),
                        event.region(),
                        Tender.Status.PUBLISHED,
                        event.volume(),
                        Series.EMPTY,
                        event.at(),
                        null));
    }

    @EventHandler
    void on(Tender.VolumeAllocated event) {
        Series.Builder total = Series.builder();
        Span.ofDay(event.day())
                .forEach(quarterHour -> total.put(
                        quarterHour,
                        event.shares().stream()
                                .map(share -> Energy.orNothing(share.allocated(), quarterHour))
                                .reduce(BigDecimal.ZERO, BigDecimal::add)));
        table.update(
                Tender.id(event.day(), event.region()),
                tender -> new Tender(
                        tender.day(),
                        tender.region(),
                        Tender.Status.ALLOCATED,
                        tender.volume(),
                        total.build(),
                        tender.publishedAt(),
                        event.at()));
        event.shares()
                .forEach(share ->
                        allocations.put(Allocation.id(share.unit(), event.day()), Allocation.of(event.day(), share)));
    }

    @EventHandler
    void on(Tender.Lapsed event) {
        table.update(
                Tender.id(event.day(), event.region()),
                tender -> new Tender(
                        tender.day(),
                        tender.region(),
                        Tender.Status.LAPSED,
                        tender.volume(),
                        Series.EMPTY,
                        tender.publishedAt(),
                        null));
    }

    @EventHandler
    void on(Allocation.Confirmed event) {
        allocations.update(
                Allocation.id(event.unit(), event.day()),
                row -> row.with(Allocation.Status.CONFIRMED, event.at(), row.refusal()));
    }

    @EventHandler
    void on(Allocation.RefusalProved event) {
        allocations.update(
                Allocation.id(event.unit(), event.day()),
                row -> row.with(row.status(), row.confirmedAt(), event.proof()));
    }

    @EventHandler
    void on(Allocation.RefusalDismissed event) {
        allocations.update(
                Allocation.id(event.unit(), event.day()), row -> row.with(row.status(), row.confirmedAt(), null));
    }
}
