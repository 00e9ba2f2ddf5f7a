package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.formats.text.BadValue;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.prices.PriceRange;

/** The prices of one file, with hourly means kept apart from the auction's own prices. */
final class DayAheadPrices {
    /** The coupled auction has traded quarter-hours since this delivery day, and traded hours before. */
    static final QuarterHour QUARTER_HOURLY_FROM = QuarterHour.firstOf(LocalDate.of(2025, 10, 1));

    private final Notes notes;
    private final Values own = new Values();
    private final Values means = new Values();
    private boolean mayBeExaa;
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

    /** The first hour before October 2025 whose quarter-hours differ, which the coupled auction's cannot. */
    static Optional<QuarterHour> firstUnevenHour(Series prices) {
        int end = Math.min(prices.span().end().index(), QUARTER_HOURLY_FROM.index());
        long ofHour = Series.MISSING;
        for (int index = prices.span().start().index(); index < end; index++) {
            long price = prices.billionths(index);
            if (index % QuarterHour.PER_HOUR == 0 || ofHour == Series.MISSING) {
                ofHour = price;
            } else if (price != Series.MISSING && price != ofHour) {
                return Optional.of(new QuarterHour(index - index % QuarterHour.PER_HOUR));
            }
        }
        return Optional.empty();
    }

    /** Notes that the file is ENTSO-E's, which also publishes EXAA's auction, and does not say which it holds. */
    void mayBeExaa() {
        mayBeExaa = true;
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
        firstUnevenHour(all).ifPresent(this::objectToQuarterHours);
        PriceRange.DAY_AHEAD
                .doubts(all)
                .forEach(doubt -> notes.warn(doubt.code(), notes.file(), doubt.message(), doubt.remedy()));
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

    /** A plain table may hold a scenario, so only ENTSO-E's files are refused. */
    private void objectToQuarterHours(QuarterHour hour) {
        String cause = "The prices vary within the hour from " + hour.local()
                + ". Before October 2025 the coupled auction traded whole hours, so ";
        String remedy = "For the time before October 2025, download the hourly prices (resolution 60 minutes).";
        if (mayBeExaa) {
            throw notes.refusal("exaa-prices", cause + "these are the prices of EXAA's auction.", remedy);
        }
        notes.warn("perhaps-exaa", notes.file(), cause + "these are EXAA's, intraday prices or a scenario.", remedy);
    }
}
