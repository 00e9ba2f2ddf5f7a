package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.stream.Stream;
import stromvkg.formats.text.BadValue;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** The prices of one file, with hourly means kept apart from the auction's own prices. */
final class DayAheadPrices {
    /** The coupled auction has traded quarter-hours since this delivery day, and traded hours before. */
    static final QuarterHour QUARTER_HOURLY_FROM = QuarterHour.firstOf(LocalDate.of(2025, 10, 1));

    private final Notes notes;
    private final Values own = new Values();
    private final Values means = new Values();
    private Span covered = Series.EMPTY.span();

    DayAheadPrices(Notes notes) {
        this.notes = notes;
    }

    static boolean isHourlyEra(QuarterHour quarterHour) {
        return quarterHour.compareTo(QUARTER_HOURLY_FROM) < 0;
    }

    static BigDecimal toCents(BigDecimal price) {
        return Decimals.round(price, 2);
    }

    /** Where the price of a period of this length belongs. */
    Values target(Span period) {
        return period.size() > 1 && !isHourlyEra(period.start()) ? means : own;
    }

    /** Notes that the file speaks of this time, so that a price that it lacks there is a gap. */
    void covers(Span span) {
        covered = covered.size() == 0 ? span : Values.covering(Stream.of(covered, span));
    }

    /** SMARD puts an hourly price in the hour's first row and leaves the other three empty. */
    void spreadOverHours() {
        Series given = own.series();
        for (QuarterHour start : given.span()) {
            if (start.index() % QuarterHour.PER_HOUR == 0
                    && isHourlyEra(start)
                    && given.has(start)
                    && covered.contains(start.plus(3))
                    && Span.of(start.plus(1), 3).stream().noneMatch(given::has)) {
                own.put(Span.of(start, QuarterHour.PER_HOUR), given.at(start).orElseThrow());
                notes.assume(
                        "Before October 2025, a price in an hour's first quarter-hour alone holds for the whole hour.");
            }
        }
    }

    Series own() {
        return own.series();
    }

    Series means() {
        return means.series();
    }

    ImportReport report() {
        notes.faults.refuseIfAny();
        Series all;
        try {
            all = means().overlaidWith(own());
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, notes.file()));
        }
        if (all.isEmpty()) {
            throw ErrorReplies.noValues(notes.file());
        }
        notes.read("DE-LU day-ahead prices", all, covered);
        if (!all.span().equals(covered)) {
            notes.warn(
                    "missing-values",
                    notes.file(),
                    "Prices are missing at the file's start or end, and not taken for 0. It has them for "
                            + Notes.describe(all.span()) + ".",
                    null);
        }
        return notes.report();
    }
}
