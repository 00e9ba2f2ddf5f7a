package stromvkg.availability.determination;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.BidGroups;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.bulk.Job;
import stromvkg.chassis.bulk.WorkItems;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.readings.ReadingSwitch;

/** § 68(3): sums a month up once every group is counted, and tells the providers whose figures are new. */
@Component
class MonthClosing implements Job {
    static final String KIND = "month-closing";

    static final String KEY = "sums";

    /** A closing names every bid. So renewals gather for a time that grows likewise, and take a fixed share of it. */
    private static final Duration GATHER_PER_BID = Duration.ofMillis(1);

    private static final Duration GATHER_AT_MOST = Duration.ofSeconds(10);

    private final WorkItems work;
    private final EventLog log;
    private final Notices notices;
    private final Participations participations;
    private final Inputs inputs;
    private final Months months;
    private final BidMonths bidMonths;
    private final Renewal renewal;

    MonthClosing(
            WorkItems work,
            EventLog log,
            Notices notices,
            Participations participations,
            Inputs inputs,
            Months months,
            BidMonths bidMonths,
            Renewal renewal) {
        this.work = work;
        this.log = log;
        this.notices = notices;
        this.participations = participations;
        this.inputs = inputs;
        this.months = months;
        this.bidMonths = bidMonths;
        this.renewal = renewal;
    }

    void request(YearMonth month) {
        Duration gather = GATHER_PER_BID.multipliedBy(
                months.sums(month).map(Months.Sums::bids).orElse(0));
        work.request(KIND, month.toString(), KEY, Collections.min(List.of(gather, GATHER_AT_MOST)));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void requestOutdated() {
        renewal.run();
    }

    /** While a group is open, nothing is closed: the group's commit asks for the closing again. */
    @Override
    public Map<String, Runnable> compute(String batch, List<String> keys) {
        Runnable closing = work.isOpen(DeterminationJob.KIND, batch) ? () -> {} : closing(YearMonth.parse(batch));
        return Map.of(KEY, () -> {
            if (!work.isOpen(DeterminationJob.KIND, batch)) {
                closing.run();
            }
        });
    }

    private Runnable closing(YearMonth month) {
        DeliveryYear year = DeliveryYear.containing(month);
        Availability rules = inputs.of(year).rules();
        List<BidGroup> groups = participations.groups(year).all();
        Optional<MonthDetermined> before = months.lastClosing(month);
        List<BidMonth> rows =
                bidMonths.latest.where("month", month).orderBy("bid").list();
        Map<BidId, Integer> versions = new LinkedHashMap<>();
        rows.forEach(row -> versions.put(row.bid(), row.version()));
        List<BidGroup> uncounted = groups.stream()
                .filter(group -> group.bids().stream()
                        .anyMatch(bid -> bid.takesPartIn(month) && !versions.containsKey(bid.bid())))
                .toList();
        if (!Determiner.obstacles(rules, before.isEmpty() ? groups : uncounted, month)
                .isEmpty()) {
            return () -> {};
        }
        if (!uncounted.isEmpty()) {
            return () -> uncounted.forEach(
                    group -> work.request(DeterminationJob.KIND, month.toString(), BidGroups.keyOf(group)));
        }
        int highPrice = rules.prices().highPriceQuarterHours(month);
        Map<BidId, Integer> closed = before.map(MonthDetermined::bids).orElse(Map.of());
        if (before.isPresent() && closed.equals(versions) && before.get().highPriceQuarterHours() == highPrice) {
            return () -> {};
        }
        MonthDetermined event = new MonthDetermined(
                month,
                before.map(MonthDetermined::version).orElse(0) + 1,
                highPrice,
                rows.stream()
                        .map(row -> row.shortfallRmw().subtract(row.excusedRmw()))
                        .reduce(BigDecimal.ZERO, BigDecimal::add),
                rows.stream().map(BidMonth::surplusRmw).reduce(BigDecimal.ZERO, BigDecimal::add),
                versions,
                rules.readings().codes(ReadingSwitch.Subject.DELIVERY_YEAR));
        List<BidderId> concerned = rows.stream()
                .filter(row -> row.status() == MonthQuantities.Status.ASSESSED
                        && row.version() != closed.getOrDefault(row.bid(), 0))
                .map(BidMonth::bidder)
                .distinct()
                .toList();
        return () -> {
            log.record("month", month, event);
            concerned.forEach(bidder -> tell(bidder, month));
        };
    }

    private void tell(BidderId bidder, YearMonth month) {
        notices.tell(
                Party.of(bidder),
                new Wording(
                        "Die Verfügbarkeit für " + month
                                + " ist ermittelt. Bitte bestätigen oder beanstanden Sie die Werte.",
                        "Availability for " + month + " is determined. Please accept or dispute the figures."),
                "/api/v1/quantities?month=" + month);
    }
}
