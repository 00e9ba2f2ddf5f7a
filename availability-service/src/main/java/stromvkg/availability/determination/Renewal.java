package stromvkg.availability.determination;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.functiontest.FunctionTests;
import stromvkg.availability.register.BidGroups;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.EventType;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.TestWindow;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;

/** Requests the proofs and the due months of each group that a changed input bears on. */
@Reaction
class Renewal {
    @EventType("availability.renewal-due")
    record Due() {}

    private final Market market;
    private final Notices notices;
    private final StaleInputs stale;
    private final Participations participations;
    private final Inputs inputs;
    private final FunctionTests tests;

    private final Months months;
    private final WorkItems work;

    Renewal(
            Market market,
            Notices notices,
            StaleInputs stale,
            Participations participations,
            Inputs inputs,
            FunctionTests tests,
            Months months,
            WorkItems work) {
        this.market = market;
        this.notices = notices;
        this.stale = stale;
        this.participations = participations;
        this.inputs = inputs;
        this.tests = tests;

        this.months = months;
        this.work = work;
    }

    @EventHandler
    void on(Due event) {
        run();
    }

    @EventHandler
    void on(MonthDue event) {
        DeliveryYear year = DeliveryYear.containing(event.month());
        if (!Determiner.obstacles(
                        inputs.of(year).rules(), participations.groups(year).all(), event.month())
                .isEmpty()) {
            Wording text = new Wording(
                    "Die Verfügbarkeit für " + event.month()
                            + " kann nicht ermittelt werden: Es fehlen Preise oder Parameter.",
                    "Availability for " + event.month() + " cannot be determined: prices or parameters are missing.");
            for (ControlZone zone : ControlZone.values()) {
                notices.tell(Party.of(zone), text, "/api/v1/backoffice/availability-months?year=" + year.startYear());
            }
        }
    }

    void run() {
        Changes changes = new Changes(stale.take());
        if (changes.isEmpty()) {
            return;
        }
        Map<DeliveryYear, List<Months.Row>> due =
                months.due().stream().collect(Collectors.groupingBy(row -> DeliveryYear.containing(row.month())));
        SortedSet<DeliveryYear> tested = tests.years();
        SortedSet<DeliveryYear> years = new TreeSet<>(tested);
        years.addAll(due.keySet());
        for (DeliveryYear year : years) {
            List<Months.Row> rows = due.getOrDefault(year, List.of());
            YearMonth last = tested.contains(year)
                    ? YearMonth.from(year.lastDay())
                    : rows.get(rows.size() - 1).month();
            if (changes.touchAny(
                    TestWindow.allowed(market.rulebook(), year).start().month(), last)) {
                renew(year, changes, tested.contains(year), rows);
            }
        }
    }

    private void renew(DeliveryYear year, Changes changes, boolean tested, List<Months.Row> due) {
        List<BidGroup> groups = changes.candidates(participations.groups(year));
        YearMonth earliest = TestWindow.allowed(market.rulebook(), year).start().month();
        YearMonth latest = YearMonth.from(year.lastDay());
        if (tested) {
            groups.stream()
                    .filter(group -> changes.touch(group, earliest, latest))
                    .forEach(group -> work.request(ProofJob.KIND, ProofJob.batchOf(year), BidGroups.keyOf(group)));
        }
        for (Months.Row row : due) {
            YearMonth month = row.month();
            groups.stream()
                    .filter(group -> hasIndicativeBid(group)
                            ? changes.touch(group, earliest, latest)
                            : changes.touch(group, month, month))
                    .forEach(group -> work.request(DeterminationJob.KIND, month.toString(), BidGroups.keyOf(group)));
            if (changes.touchAll(month)) {
                // Also a month without any bid is closed.
                work.request(MonthClosing.KIND, month.toString(), MonthClosing.KEY);
            }
        }
    }

    private static boolean hasIndicativeBid(BidGroup group) {
        return group.bids().stream().anyMatch(IndicativeBid.class::isInstance);
    }
}
