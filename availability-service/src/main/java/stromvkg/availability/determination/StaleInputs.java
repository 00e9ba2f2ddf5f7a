package stromvkg.availability.determination;

import java.time.Clock;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.correction.Corrections;
import stromvkg.availability.functiontest.FunctionTests;
import stromvkg.availability.register.Participations;
import stromvkg.availability.register.TechnicalParametersSupplied;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesRecorded;
import stromvkg.availability.series.SeriesStore;
import stromvkg.chassis.store.BulkInsert;
import stromvkg.chassis.store.HoldingClient;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.ForceMajeureWithdrawn;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.availability.OutageGranted;
import stromvkg.events.availability.PricesPublished;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.readings.ReadingSwitch;

/**
 * Notes which plants and months each changed input bears on, and asks for a {@link Renewal}. Uploads run side by side,
 * so they leave the renewal to a write that runs alone, and many of them share one.
 */
@Reaction
class StaleInputs {
    /** An input of the plant, or of all plants, has changed in these months. */
    record Change(@Nullable PlantId plant, YearMonth first, YearMonth last) {}

    private static final YearMonth FOR_EVER = YearMonth.of(9999, 12);

    private static final BulkInsert NOTE = new BulkInsert(
            "stale_input", "insert into stale_input select * from unnest(?::text[], ?::text[], ?::text[])");

    private final Market market;
    private final Writes writes;
    private final Clock clock;
    private final HoldingClient jdbc;
    private final Deadlines deadlines;
    private final Participations participations;
    private final Months months;

    StaleInputs(
            Market market,
            Writes writes,
            Clock clock,
            HoldingClient jdbc,
            Deadlines deadlines,
            Participations participations,
            Months months) {
        this.market = market;
        this.writes = writes;
        this.clock = clock;
        this.jdbc = jdbc;
        this.deadlines = deadlines;
        this.participations = participations;
        this.months = months;
    }

    /** The changes since the last call. */
    List<Change> take() {
        return jdbc.sql("delete from stale_input returning plant, first_month, last_month")
                .query((row, number) -> new Change(
                        row.getString(1) == null ? null : new PlantId(row.getString(1)),
                        YearMonth.parse(row.getString(2)),
                        YearMonth.parse(row.getString(3))))
                .list();
    }

    @EventHandler
    void on(PricesPublished event) {
        YearMonth month = YearMonth.from(event.day());
        if (event.day().isBefore(market.firstDeliveryYear().firstDay())) {
            return;
        }
        if (!months.isDue(month)) {

            deadlines.schedule(
                    "month/" + month,
                    MarketTime.startOf(MonthQuantities.publishedOn(market, month)),
                    new MonthDue(month));
        }
        // Later months depend on it through rest times and baselines.
        note(null, month, month.plusMonths(Inputs.BASELINE_MONTHS));
    }

    @EventHandler
    void on(MonthDue event) {
        deadlines.cancel("month/" + event.month());
        note(null, event.month(), event.month());
    }

    @EventHandler
    void on(SeriesRecorded event) {
        if (!event.subject().equals(SeriesStore.MARKET) && event.kind() != SeriesKind.GRID_FEE) {
            note(
                    new PlantId(event.subject()),
                    event.versions().get(0).month(),
                    event.versions().get(event.versions().size() - 1).month());
        }
    }

    @EventHandler
    void on(Corrections.Reported event) {
        note(event.correction().plant(), event.correction().span());
    }

    @EventHandler
    void on(Corrections.Withdrawn event) {
        note(event.correction().plant(), event.correction().span());
    }

    @EventHandler
    void on(OutageGranted event) {
        note(event.plant(), Collections.min(event.months()), Collections.max(event.months()));
    }

    @EventHandler
    void on(ForceMajeureRecognised event) {
        note(event.forceMajeure().plant(), event.forceMajeure().span());
    }

    @EventHandler
    void on(ForceMajeureWithdrawn event) {
        note(event.forceMajeure().plant(), event.forceMajeure().span());
    }

    @EventHandler
    void on(BidAwarded event) {
        noteAward(event.obligation().bid());
    }

    @EventHandler
    void on(CompletionDecided event) {
        noteAward(event.bid());
    }

    @EventHandler
    void on(AwardEnded event) {
        noteAward(event.bid());
    }

    @EventHandler
    void on(ObligationsReplaced event) {
        event.successors().forEach(successor -> noteAward(successor.bid()));
    }

    @EventHandler
    void on(IndicativeBidAccepted event) {
        event.bid().plants().forEach(plant -> note(plant, event.year().span()));
    }

    @EventHandler
    void on(TechnicalParametersSupplied event) {
        note(null, YearMonth.from(market.firstDeliveryYear().firstDay()), FOR_EVER);
    }

    @EventHandler
    void on(ReadingsChanged event) {
        if (event.concerns(ReadingSwitch.Subject.DELIVERY_YEAR)) {
            note(null, YearMonth.from(event.from()), FOR_EVER);
        }
    }

    /** The months of an indicative bid depend on its proof. */
    @EventHandler
    void on(FunctionTests.WindowDeclared event) {
        participations.in(event.year()).stream()
                .filter(bid -> bid instanceof IndicativeBid && event.bids().contains(bid.bid()))
                .forEach(bid -> note(bid.plants().get(0), event.year().span()));
    }

    @EventHandler
    void on(FunctionTests.DeclarationsClosed event) {
        YearMonth last = YearMonth.from(event.year().lastDay());
        note(null, last, last);
    }

    private void noteAward(BidId bid) {
        participations
                .plantsOf(bid)
                .forEach(plant ->
                        note(plant, YearMonth.from(market.firstDeliveryYear().firstDay()), FOR_EVER));
    }

    private void note(PlantId plant, Span span) {
        note(plant, span.start().month(), span.end().plus(-1).month());
    }

    private void note(@Nullable PlantId plant, YearMonth first, YearMonth last) {
        jdbc.hold(
                NOTE,
                new Change(plant, first, last),
                plant == null ? null : plant.value(),
                first.toString(),
                last.toString());
        // A key for each write, so that no two uploads wait for the same row.
        deadlines.schedule("renewal/" + writes.current().id(), clock.instant(), new Renewal.Due());
    }
}
