package stromvkg.curtailment.unit;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Charges;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.Unavailability;
import stromvkg.rules.curtailment.UnitTerms;

/** What a registered unit offers: its bids and charges, each of which holds until the next, and its unavailabilities. */
@Projection
public class UnitOffers {
    @EventType("curtailment.bid-placed")
    record BidPlaced(ReliefUnitId unit, YearMonth from, BigDecimal price) {}

    @EventType("curtailment.charges-reported")
    record ChargesReported(ReliefUnitId unit, YearMonth from, Charges charges) {}

    @EventType("curtailment.unavailability-reported")
    record UnavailabilityReported(String id, ReliefUnitId unit, Unavailability unavailability) {}

    @EventType("curtailment.unavailability-cancelled")
    record UnavailabilityCancelled(String id) {}

    @EventType("curtailment.test-run-recorded")
    record TestRunRecorded(String id, ReliefUnitId unit, Span span) {}

    final ViewTable<BidPlaced> bids;
    final ViewTable<ChargesReported> charges;
    final ViewTable<UnavailabilityReported> unavailabilities;
    final ViewTable<TestRunRecorded> testRuns;

    UnitOffers(JdbcClient jdbc) {
        bids = new ViewTable<>(jdbc, "view_bid", BidPlaced.class);
        charges = new ViewTable<>(jdbc, "view_charges", ChargesReported.class);
        unavailabilities = new ViewTable<>(jdbc, "view_unavailability", UnavailabilityReported.class);
        testRuns = new ViewTable<>(jdbc, "view_test_run", TestRunRecorded.class);
    }

    /** Chapter 6.2.2: the terms of a month from the unit's first on, with the last bid carried forward. */
    public UnitTerms terms(ReliefUnit unit, YearMonth month) {
        return new UnitTerms(
                unit.id(),
                unit.region(),
                latest(bids, unit.id(), month).price(),
                charges(unit.id(), month).variable(),
                unit.enrolled().ramps());
    }

    public Charges charges(ReliefUnitId unit, YearMonth month) {
        return latest(charges, unit, month).charges();
    }

    public List<Unavailability> unavailabilities(ReliefUnitId unit) {
        return unavailabilities.where("unit", unit).list().stream()
                .map(UnavailabilityReported::unavailability)
                .toList();
    }

    public List<Span> testRuns(ReliefUnitId unit) {
        return testRuns.where("unit", unit).list().stream()
                .map(TestRunRecorded::span)
                .toList();
    }

    @EventHandler
    void on(Registration.Registered event) {
        on(new BidPlaced(event.unit(), event.from(), event.bidPrice()));
        on(new ChargesReported(event.unit(), event.from(), event.charges()));
    }

    @EventHandler
    void on(BidPlaced event) {
        bids.put(event.unit() + "/" + event.from(), event);
    }

    @EventHandler
    void on(ChargesReported event) {
        charges.put(event.unit() + "/" + event.from(), event);
    }

    @EventHandler
    void on(UnavailabilityReported event) {
        unavailabilities.put(event.id(), event);
    }

    @EventHandler
    void on(UnavailabilityCancelled event) {
        unavailabilities.remove(event.id());
    }

    @EventHandler
    void on(TestRunRecorded event) {
        testRuns.put(event.id(), event);
    }

    private static <T> T latest(ViewTable<T> table, ReliefUnitId unit, YearMonth month) {
        return table.where("unit", unit)
                .whereSql("body->>'from' <= ?", month.toString())
                .orderByDescending("from")
                .first()
                .orElseThrow();
    }
}
