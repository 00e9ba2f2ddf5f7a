package stromvkg.availability.determination;

import java.time.YearMonth;
import java.util.List;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.bulk.WorkRunner;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;

/** A TSO has a month determined before its tenth working day, or again after an item was parked. */
@Component
class MonthDetermination {
    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Participations participations;
    private final Inputs inputs;
    private final Months months;
    private final Renewal renewal;
    private final WorkItems work;
    private final WorkRunner runner;

    MonthDetermination(
            Market market,
            MarketClock clock,
            EventLog log,
            Participations participations,
            Inputs inputs,
            Months months,
            Renewal renewal,
            WorkItems work,
            WorkRunner runner) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.participations = participations;
        this.inputs = inputs;
        this.months = months;
        this.renewal = renewal;
        this.work = work;
        this.runner = runner;
    }

    MonthController.MonthState state(YearMonth month) {
        return new MonthController.MonthState(
                month,
                hasEnded(month),
                months.sums(month).orElse(null),
                hasEnded(month) ? obstacles(month) : List.of(),
                work.backlog(month.toString()));
    }

    void request(YearMonth month) {
        if (month.atDay(1).isBefore(market.firstDeliveryYear().firstDay()) || !hasEnded(month)) {
            throw Refusal.conflict(Finding.of("month-not-ended", month + " is no delivery month that has ended."));
        }
        if (months.sums(month).isEmpty()) {
            List<Finding> obstacles = obstacles(month);
            if (!obstacles.isEmpty()) {
                throw new Refusal(Refusal.Kind.CONFLICT, obstacles);
            }
            if (work.backlog(month.toString()).equals(new WorkItems.Backlog(0, 0))) {
                log.record("month", month, new MonthDue(month));
            }
        }
        renewal.run();
        work.parked(month.toString()).forEach(item -> work.retry(item.id()));
    }

    /** Does the month's items within this write, and so under the lock. */
    Months.Sums determineNow(YearMonth month) {
        request(month);
        do {
            runner.runInWrite(DeterminationJob.KIND, month.toString());
            runner.runInWrite(MonthClosing.KIND, month.toString());
        } while (work.isOpen(DeterminationJob.KIND, month.toString()));
        return months.sums(month).orElseThrow();
    }

    private List<Finding> obstacles(YearMonth month) {
        DeliveryYear year = DeliveryYear.containing(month);
        return Determiner.obstacles(
                inputs.of(year).rules(), participations.groups(year).all(), month);
    }

    private boolean hasEnded(YearMonth month) {
        return clock.today().isAfter(month.atEndOfMonth());
    }
}
