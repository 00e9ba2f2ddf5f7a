package stromvkg.availability.meter;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.availability.register.Plants;
import stromvkg.availability.series.Change;
import stromvkg.availability.series.MonthSources;
import stromvkg.availability.series.Outcome;
import stromvkg.availability.series.Revision;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.UploadEffects;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.availability.GridFeesRecorded;
import stromvkg.events.notice.Party;
import stromvkg.formats.series.Merge;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.PlantId;

/** What follows from meter values, baselines and grid fees, and the account of it that the sender gets. */
@Component
class PlantSeriesEffects implements UploadEffects {
    private final EventLog log;
    private final Notices notices;
    private final Plants plants;
    private final SeriesStore store;
    private final IndicatorPreview indicators;

    PlantSeriesEffects(EventLog log, Notices notices, Plants plants, SeriesStore store, IndicatorPreview indicators) {
        this.log = log;
        this.notices = notices;
        this.plants = plants;
        this.store = store;
        this.indicators = indicators;
    }

    @Override
    public boolean handles(String content) {
        return Stream.of(SeriesKind.METER, SeriesKind.GRID_OPERATOR_METER, SeriesKind.BASELINE, SeriesKind.GRID_FEE)
                .anyMatch(kind -> kind.code().equals(content));
    }

    @Override
    public Outcome recount(Upload upload) {
        List<MonthSources> months = store.sources(upload);
        return outcome(upload, months, store.store(months, upload), true);
    }

    /**
     * @param stored the new versions; none if the upload waits
     * @param withIndicators they cost too much to be computed for every upload
     */
    Outcome outcome(Upload upload, List<MonthSources> months, List<SeriesVersion> stored, boolean withIndicators) {
        SeriesKind kind = Coded.parse(SeriesKind.class, upload.content());
        stored.stream()
                .filter(version -> version.kind() == SeriesKind.GRID_FEE)
                .forEach(version -> log.record(
                        "series",
                        version.subject(),
                        new GridFeesRecorded(
                                new PlantId(version.subject()),
                                version.month(),
                                version.version(),
                                store.read(version))));
        List<Revision> counted = months.stream()
                .map(MonthSources::counted)
                .filter(revision -> !revision.before().equals(revision.after()))
                .toList();
        List<Change> changes = counted.stream().map(Revision::change).toList();
        if (kind == SeriesKind.GRID_OPERATOR_METER && !stored.isEmpty()) {
            changes.stream()
                    .filter(change -> change.replaced() + change.removed() > 0)
                    .forEach(change -> tellProviders(new PlantId(change.subject()), change.month()));
        }
        Stream<Change> own = kind == SeriesKind.GRID_OPERATOR_METER
                ? months.stream().map(month -> month.own().change())
                : changes.stream();
        return new Outcome(
                own.mapToInt(Change::count).sum(),
                months.stream()
                        .flatMap(month -> warnings(upload, kind, month).stream())
                        .toList(),
                changes,
                withIndicators && kind != SeriesKind.GRID_FEE ? indicators.of(upload, counted) : List.of());
    }

    private static List<Finding> warnings(Upload upload, SeriesKind kind, MonthSources month) {
        List<Finding> warnings = new ArrayList<>();
        int outranked = kind == SeriesKind.METER && upload.status() != UploadStatus.TAKEN_BACK ? month.outranked() : 0;
        if (outranked > 0) {
            warnings.add(Finding.of(Message.of("uploads.outranked", outranked, month.subject(), month.month())));
        }
        int superseded = month.superseded();
        if (superseded > 0) {
            warnings.add(Finding.of(Message.of("uploads.superseded", superseded, month.subject(), month.month())));
        }
        if (month.offersCoveredLocations()) {
            warnings.add(Finding.of(Message.of("uploads.covered-location", month.subject(), month.month())));
        }
        Merge merge = month.merge(kind);
        if (!merge.conflicts().isEmpty()) {
            warnings.add(Finding.of(Message.of(
                    "uploads.same-date",
                    merge.conflicts().size(),
                    month.subject(),
                    merge.conflicts().get(0).start())));
        }
        merge.partialWarning(month.subject(), null).ifPresent(warnings::add);
        return warnings;
    }

    private void tellProviders(PlantId plant, YearMonth month) {
        plants.providersOf(plant)
                .forEach(provider -> notices.tell(
                        Party.of(provider),
                        Message.of("uploads.overruled", plant, month),
                        ApiClient.path("/api/v1/series/{}?month={}", plant, month)));
    }
}
