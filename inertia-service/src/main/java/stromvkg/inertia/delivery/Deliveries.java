package stromvkg.inertia.delivery;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaOffer;
import stromvkg.rules.inertia.InertiaRulebook;
import stromvkg.rules.inertia.JudgedMonth;
import stromvkg.rules.inertia.PeriodAvailability;
import stromvkg.rules.inertia.TechnicalUnit;

/** What has been delivered for an offer's settlement period. */
@Component
public class Deliveries {
    private final MonthlyFiles files;
    private final MinuteRequests requests;
    private final Blobs blobs;

    Deliveries(MonthlyFiles files, MinuteRequests requests, Blobs blobs) {
        this.files = files;
        this.requests = requests;
        this.blobs = blobs;
    }

    /** From the latest accepted version of each file. */
    public PeriodAvailability count(InertiaOffer offer, DayPeriod period) {
        return PeriodAvailability.of(
                offer, period, counted(offer, period).map(this::judged).toList());
    }

    /** Names the versions that count, so that a statement can tell whether it still stands. */
    public List<String> sources(InertiaOffer offer, DayPeriod period) {
        return counted(offer, period).map(FileVersion::source).toList();
    }

    /** What a settlement still has to wait for. */
    public List<Finding> pending(InertiaOffer offer, DayPeriod period, LocalDate today) {
        List<Finding> pending = new ArrayList<>();
        for (TechnicalUnit unit : offer.members()) {
            Map<YearMonth, MonthlyFileView> byMonth =
                    filesOf(unit, period).collect(Collectors.toMap(MonthlyFileView::month, file -> file));
            for (YearMonth month : period.months()) {
                MonthlyFileView file = byMonth.get(month);
                LocalDate dueOn = file == null ? InertiaRulebook.fileDueOn(month) : file.dueOn();
                if (file != null && file.status() == FileStatus.IN_REVIEW) {
                    pending.add(Finding.of("file-in-review", file.inEnglish() + " awaits the TSO's decision.")
                            .at(unit.id() + ", " + month));
                } else if ((file == null || file.isOwed()) && !today.isAfter(dueOn)) {
                    pending.add(Finding.of("file-still-due", "The file may come until " + dueOn + ".")
                            .at(unit.id() + ", " + month));
                }
            }
            requests.table.where("unit", unit.id()).where("status", MinuteRequests.Status.REQUESTED).list().stream()
                    .filter(request -> request.days().overlaps(period) && !today.isAfter(request.dueOn()))
                    .forEach(request -> pending.add(Finding.of(
                                    "minute-values-still-due", "Minute values may come until " + request.dueOn() + ".")
                            .at(request.id())));
        }
        return pending;
    }

    private Stream<FileVersion> counted(InertiaOffer offer, DayPeriod period) {
        return offer.members().stream().flatMap(unit -> filesOf(unit, period)).flatMap(file -> file.counted().stream());
    }

    private Stream<MonthlyFileView> filesOf(TechnicalUnit unit, DayPeriod period) {
        return files
                .table
                .where("unit", unit.id())
                .whereSql(
                        "body->>'month' between ? and ?",
                        YearMonth.from(period.firstDay()).toString(),
                        YearMonth.from(period.lastDay()).toString())
                .orderBy("month")
                .list()
                .stream();
    }

    private JudgedMonth judged(FileVersion version) {
        JudgedMonth stored = Json.MAPPER.readValue(blobs.get(version.judged()), JudgedMonth.class);
        return new JudgedMonth(stored.unit(), stored.month(), version.source(), stored.positive(), stored.negative());
    }
}
