package stromvkg.curtailment.tender;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.web.Download;
import stromvkg.curtailment.Api;
import stromvkg.formats.document.CsvExport;
import stromvkg.formats.document.DataTable;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.TenderTimes;

@RestController
class TenderController {
    /**
     * A tender in figures.
     *
     * @param late whether the volume came after 10:00, or the result after 11:00, on the day before
     */
    record TenderSummary(
            LocalDate day,
            ReliefRegion region,
            Tender.Status status,
            BigDecimal volumeMwh,
            @Nullable BigDecimal allocatedMwh,
            @Nullable Instant publishedAt,
            @Nullable Instant allocatedAt,
            boolean late) {}

    /** Mean powers of an hour. The forecast is the TSOs' alone. */
    record TenderHour(
            QuarterHour start,
            @Nullable BigDecimal forecastMw,
            BigDecimal volumeMw,
            @Nullable BigDecimal allocatedMw) {}

    record PublishedTender(TenderSummary tender, List<TenderHour> hours) {}

    /** @param awaitedUnits how many units have yet to report a potential */
    record TenderDetail(TenderSummary tender, Instant gate, int awaitedUnits, List<TenderHour> hours) {}

    private final Tenders tenders;
    private final Tendering tendering;
    private final Clock clock;

    TenderController(Tenders tenders, Tendering tendering, Clock clock) {
        this.tenders = tenders;
        this.tendering = tendering;
        this.clock = clock;
    }

    @Operation(summary = "The published tenders of § 13k EnWG, the latest first")
    @GetMapping(Api.PUBLIC + "/tenders")
    Page<TenderSummary> published(Paging paging, @RequestParam(required = false) @Nullable ReliefRegion region) {
        return published()
                .whereGiven("region", region == null ? null : region.tenderedAs())
                .page(paging)
                .map(this::summary);
    }

    @Operation(summary = "A day's volumes and allocations, by region and hour")
    @GetMapping(Api.PUBLIC + "/tenders/{day}")
    List<PublishedTender> day(@PathVariable LocalDate day) {
        return published().where("day", day).list().stream()
                .map(tender -> new PublishedTender(summary(tender), hours(tender, null)))
                .toList();
    }

    @Operation(summary = "A day's volumes and allocations as CSV")
    @GetMapping(Api.PUBLIC + "/tenders/{day}/csv")
    ResponseEntity<byte[]> csv(@PathVariable LocalDate day) {
        DataTable table = DataTable.of("start", "region", "volume_mw", "allocated_mw");
        day(day).forEach(each -> each.hours()
                .forEach(hour -> table.row(
                        hour.start().local(), each.tender().region().code(), hour.volumeMw(), hour.allocatedMw())));
        return Download.of("13k-" + day + ".csv", Download.CSV, CsvExport.plain(table));
    }

    @Operation(summary = "The tenders of § 13k EnWG, also the planned ones, the latest first")
    @GetMapping(Api.BACK_OFFICE + "/tenders")
    Page<TenderSummary> list(
            Caller caller, Paging paging, @RequestParam(required = false) Tender.@Nullable Status status) {
        String regions = ReliefRegion.tendered().stream()
                .filter(region -> concerns(caller, region))
                .map(ReliefRegion::code)
                .collect(Collectors.joining(","));
        return tenders.table
                .all()
                .whereSql("body->>'region' = any(string_to_array(?, ','))", regions)
                .whereGiven("status", status)
                .orderByDescending("day")
                .orderBy("region")
                .page(paging)
                .map(this::summary);
    }

    @Operation(summary = "A tender with its forecast")
    @GetMapping(Api.BACK_OFFICE + "/tenders/{day}/{region}")
    TenderDetail get(Caller caller, @PathVariable LocalDate day, @PathVariable ReliefRegion region) {
        Tender tender = tenders.table.get(Tender.id(day, region), found -> concerns(caller, region));
        return new TenderDetail(
                summary(tender),
                TenderTimes.gate(day),
                tendering.awaited(tender).size(),
                hours(tender, tendering.forecast(tender)));
    }

    @Operation(summary = "Publish a tender's volume before the gate does")
    @PostMapping(Api.BACK_OFFICE + "/tenders/{day}/{region}/publication")
    TenderDetail publish(Caller caller, @PathVariable LocalDate day, @PathVariable ReliefRegion region) {
        tendering.publish(open(caller, day, region));
        return get(caller, day, region);
    }

    @Operation(summary = "Allocate a tender before the gate does, once every unit has reported")
    @PostMapping(Api.BACK_OFFICE + "/tenders/{day}/{region}/allocation")
    TenderDetail allocate(Caller caller, @PathVariable LocalDate day, @PathVariable ReliefRegion region) {
        Tender tender = open(caller, day, region);
        int awaited = tendering.awaited(tender).size();
        if (awaited > 0) {
            throw Refusal.conflict(Concept.finding(
                    "potentials-awaited",
                    "gate",
                    "Units that can still report a potential until the gate: " + awaited + "."));
        }
        tendering.allocate(tender);
        return get(caller, day, region);
    }

    private Tender open(Caller caller, LocalDate day, ReliefRegion region) {
        Tender tender = tenders.table.get(Tender.id(day, Tenders.runBy(caller, region)));
        if (!tender.isOpen() || Tendering.isTooLate(day, clock.instant())) {
            throw Refusal.conflict(Concept.finding("gate-closed", "gate", "The tender is over."));
        }
        if (clock.instant().isBefore(TenderTimes.earliest(day))) {
            throw Refusal.conflict(Concept.finding(
                    "tender-too-early",
                    "earliest-tender-days",
                    "A tender is held at most two days before the day-ahead auction."));
        }
        return tender;
    }

    private ViewQuery<Tender> published() {
        return tenders.table
                .all()
                .whereSql("body->>'publishedAt' is not null")
                .orderByDescending("day")
                .orderBy("region");
    }

    private TenderSummary summary(Tender tender) {
        Instant published = tender.publishedAt();
        Instant allocated = tender.allocatedAt();
        boolean late = (published != null && published.isAfter(TenderTimes.volumesDue(tender.day())))
                || (allocated != null && allocated.isAfter(TenderTimes.resultsDue(tender.day())));
        return new TenderSummary(
                tender.day(),
                tender.region(),
                tender.status(),
                Energy.mwh(tendering.volume(tender)),
                allocated == null ? null : Energy.mwh(tender.allocated()),
                published,
                allocated,
                late);
    }

    private List<TenderHour> hours(Tender tender, @Nullable Series forecast) {
        Series volume = tendering.volume(tender);
        return Span.ofDay(tender.day()).stream()
                .filter(start -> start.index() % QuarterHour.PER_HOUR == 0)
                .map(start -> new TenderHour(
                        start,
                        forecast == null ? null : Energy.hourlyMean(forecast, start),
                        Energy.hourlyMean(volume, start),
                        tender.allocatedAt() == null ? null : Energy.hourlyMean(tender.allocated(), start)))
                .toList();
    }

    /** Both TSOs see the tender that H1 and T6 share. */
    private static boolean concerns(Caller caller, ReliefRegion tendered) {
        return caller.zone() == null
                || Stream.of(ReliefRegion.values())
                        .anyMatch(region -> region.tenderedAs() == tendered && region.zone() == caller.zone());
    }
}
