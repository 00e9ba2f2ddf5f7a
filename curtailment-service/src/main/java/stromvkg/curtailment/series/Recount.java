package stromvkg.curtailment.series;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.api.curtailment.ReliefUpload;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.formats.json.Json;
import stromvkg.formats.series.Merge;
import stromvkg.formats.series.Reading;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefUnitId;

/** Works out a month of a series from the uploads that count, and records it where it has changed. */
@Component
class Recount {
    /**
     * What a month's recount did.
     *
     * @param overridden how many of the participant's new values the grid operator's outrank
     */
    record Result(ReliefUpload.Change change, int overridden) {}

    private final EventLog log;
    private final Blobs blobs;
    private final SeriesBook book;
    private final UploadBook uploads;
    private final SeriesChecks checks;

    Recount(EventLog log, Blobs blobs, SeriesBook book, UploadBook uploads, SeriesChecks checks) {
        this.log = log;
        this.blobs = blobs;
        this.book = book;
        this.uploads = uploads;
        this.checks = checks;
    }

    /** Keeps what an upload says of a month, without letting it count. */
    void offer(String upload, UploadBook.Slot slot, List<Reading> readings) {
        keepEarlierValues(slot);
        if (slot.kind().isMeter()) {
            keepEarlierValues(as(SeriesBook.Kind.METER, slot));
            keepEarlierValues(as(SeriesBook.Kind.GRID_OPERATOR_METER, slot));
        }
        record(upload, slot, readings);
    }

    Result of(UploadBook.Slot slot, String upload) {
        Series before = counting(slot);
        int own = 0;
        if (slot.kind().isMeter()) {
            UploadBook.Slot participants = as(SeriesBook.Kind.METER, slot);
            UploadBook.Slot operators = as(SeriesBook.Kind.GRID_OPERATOR_METER, slot);
            List<Reading> metered = readings(participants);
            own = store(participants, Merge.of(metered).series(), upload);
            store(operators, Merge.outranking(readings(operators), metered).series(), upload);
        } else {
            store(slot, laidOverEachOther(slot), upload);
        }
        Series after = counting(slot);
        List<QuarterHour> changed = differences(before, after, slot);
        return new Result(
                new ReliefUpload.Change(
                        slot.subject(),
                        slot.month(),
                        changed.size(),
                        total(slot, before, changed),
                        total(slot, after, changed)),
                Math.max(0, own - changed.size()));
    }

    /** A day whose tender has closed keeps the values with which it was allocated. */
    private Series laidOverEachOther(UploadBook.Slot slot) {
        Series offered = readings(slot).stream().map(Reading::series).reduce(Series.EMPTY, Series::overlaidWith);
        Series stored = stored(slot);
        Series.Builder all = Series.builder();
        slot.month()
                .atDay(1)
                .datesUntil(slot.month().plusMonths(1).atDay(1))
                .forEach(day -> all.putAll(
                        (checks.isOpen(slot.kind(), slot.subject(), day) ? offered : stored).slice(Span.ofDay(day))));
        return all.build();
    }

    private List<Reading> readings(UploadBook.Slot slot) {
        List<Reading> readings = new ArrayList<>();
        List<UploadBook.Offered> offers = uploads.offersFor(slot);
        for (int place = 0; place < offers.size(); place++) {
            if (uploads.counts(offers.get(place))) {
                for (Reading reading :
                        Json.MAPPER.readValue(blobs.get(offers.get(place).hash()), Reading[].class)) {
                    // Of two readings with one date, the later upload's wins.
                    readings.add(reading.sentAt(
                            Objects.requireNonNull(reading.sent()).plusNanos(place)));
                }
            }
        }
        return readings;
    }

    private void keepEarlierValues(UploadBook.Slot slot) {
        if (uploads.offersFor(slot).isEmpty()) {
            Series stored = stored(slot);
            record(
                    UploadBook.EARLIER,
                    slot,
                    stored.isEmpty() ? List.of() : List.of(Reading.of(stored).sentAt(Instant.EPOCH)));
        }
    }

    private void record(String upload, UploadBook.Slot slot, List<Reading> readings) {
        log.record(
                "series",
                slot.subject(),
                new UploadBook.Offered(upload, slot, blobs.put(Json.MAPPER.writeValueAsBytes(readings))));
    }

    private int store(UploadBook.Slot slot, Series values, String upload) {
        int changed = differences(stored(slot), values, slot).size();
        if (changed > 0) {
            log.record(
                    "series",
                    slot.subject(),
                    new SeriesBook.Recorded(
                            slot.kind(), slot.subject(), slot.month(), blobs.put(values.toBytes()), changed, upload));
        }
        return changed;
    }

    private Series stored(UploadBook.Slot slot) {
        return book.read(slot.kind(), slot.subject(), Span.ofMonth(slot.month()));
    }

    private Series counting(UploadBook.Slot slot) {
        Span month = Span.ofMonth(slot.month());
        if (slot.kind().isMeter()) {
            return book.meter(new ReliefUnitId(slot.subject()), month);
        }
        return slot.kind() == SeriesBook.Kind.DAY_AHEAD ? book.dayAhead(month) : stored(slot);
    }

    private static UploadBook.Slot as(SeriesBook.Kind kind, UploadBook.Slot slot) {
        return new UploadBook.Slot(kind, slot.subject(), slot.month());
    }

    private static List<QuarterHour> differences(Series one, Series other, UploadBook.Slot slot) {
        return Span.ofMonth(slot.month()).stream()
                .filter(each -> one.billionths(each.index()) != other.billionths(each.index()))
                .toList();
    }

    private static @Nullable BigDecimal total(UploadBook.Slot slot, Series series, List<QuarterHour> quarterHours) {
        List<BigDecimal> values =
                quarterHours.stream().flatMap(each -> series.at(each).stream()).toList();
        if (values.isEmpty()) {
            return null;
        }
        return slot.kind().isPrice()
                ? values.stream()
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .divide(BigDecimal.valueOf(values.size()), 2, RoundingMode.HALF_UP)
                : Energy.mwh(values.stream());
    }
}
