package stromvkg.curtailment.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.curtailment.tender.Tendering;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.UnitPapers;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.Potentials;
import stromvkg.rules.curtailment.ReliefRegion;

/** Checks new values against the state of the tenders, and stores them. Each method returns how many it has changed. */
@Component
class SeriesIntake {
    private static final int MAX_DAYS = 3 * 366;

    private final EventLog log;
    private final Blobs blobs;
    private final SeriesBook book;
    private final UnitPapers papers;
    private final Tendering tendering;
    private final MarketClock clock;

    SeriesIntake(
            EventLog log, Blobs blobs, SeriesBook book, UnitPapers papers, Tendering tendering, MarketClock clock) {
        this.log = log;
        this.blobs = blobs;
        this.book = book;
        this.papers = papers;
        this.tendering = tendering;
        this.clock = clock;
    }

    static void requireAtMostThreeYears(Span span) {
        if (span.start().day().plusDays(MAX_DAYS).isBefore(span.end().day())) {
            throw Faults.tooLarge("series", "One delivery covers at most three years.");
        }
    }

    int forecast(ReliefRegion region, Series given, String source) {
        Series changes = notNegative(region, changes(SeriesBook.Kind.FORECAST, region, given));
        for (LocalDate day : daysOf(changes)) {
            if (!tendering.takesForecast(day, region)) {
                throw closed(region, day);
            }
            tendering.plan(day, region);
        }
        return store(SeriesBook.Kind.FORECAST, region, changes, source);
    }

    int potential(ReliefUnit unit, Series given, String source) {
        Series changes = notNegative(unit.id(), changes(SeriesBook.Kind.POTENTIAL, unit.id(), given));
        Function<LocalDate, BigDecimal> ratedKw = papers.ratedKw(unit);
        for (LocalDate day : daysOf(changes)) {
            if (!tendering.takesPotential(day, unit.region().tenderedAs())) {
                throw closed(unit.id(), day);
            }
            checkDay(unit, day, changes.slice(Span.ofDay(day)), Potentials.megawatts(ratedKw.apply(day)));
        }
        return store(SeriesBook.Kind.POTENTIAL, unit.id(), changes, source);
    }

    int meter(SeriesBook.Kind kind, ReliefUnit unit, Series given, String source) {
        if (!given.isEmpty() && given.span().end().start().isAfter(clock.instant())) {
            throw Refusal.invalid(Finding.of(
                    "metered-in-future",
                    "The values of " + unit.id() + " reach to "
                            + given.span().end().local() + ", which has not yet come."));
        }
        return store(kind, unit.id(), changes(kind, unit.id(), given), source);
    }

    int prices(SeriesBook.Kind kind, Series given, String source) {
        return store(kind, SeriesBook.BIDDING_ZONE, changes(kind, SeriesBook.BIDDING_ZONE, given), source);
    }

    private static void checkDay(ReliefUnit unit, LocalDate day, Series potential, BigDecimal ratedMw) {
        if (!unit.takesPartOn(day) && Energy.mwh(potential).signum() > 0) {
            throw Refusal.conflict(Concept.finding(
                    "not-registered", "registration", "The unit " + unit.id() + " takes no part on " + day + "."));
        }
        Energy.first(potential, power -> power.compareTo(ratedMw) > 0).ifPresent(first -> {
            throw Refusal.invalid(Concept.finding(
                            "above-rated-power",
                            "allocation",
                            "From " + first.local() + " the potential of " + unit.id() + " is above its rated "
                                    + Decimals.plain(ratedMw) + " MW.")
                    .withRemedy("Check the value and its unit."));
        });
    }

    /** So a file may repeat what it said of days that are closed. */
    private Series changes(SeriesBook.Kind kind, Object subject, Series given) {
        requireAtMostThreeYears(given.span());
        Series known = book.read(kind, subject, given.span());
        Series.Builder changes = Series.builder();
        given.forEach((quarterHour, value) -> {
            if (known.billionths(quarterHour.index()) != given.billionths(quarterHour.index())) {
                changes.put(quarterHour, value);
            }
        });
        return changes.build();
    }

    private int store(SeriesBook.Kind kind, Object subject, Series changes, String source) {
        for (YearMonth month : SeriesBook.monthsOf(changes.span())) {
            Series part = changes.slice(Span.ofMonth(month));
            if (!part.isEmpty()) {
                String hash = blobs.put(book.read(kind, subject, Span.ofMonth(month))
                        .overlaidWith(part)
                        .toBytes());
                log.record(
                        "series",
                        subject,
                        new SeriesBook.Recorded(kind, subject.toString(), month, hash, part.count(), source));
            }
        }
        return changes.count();
    }

    private static List<LocalDate> daysOf(Series series) {
        return series.span().stream()
                .filter(series::has)
                .map(QuarterHour::day)
                .distinct()
                .toList();
    }

    private static Series notNegative(Object subject, Series series) {
        Energy.first(series, value -> value.signum() < 0).ifPresent(first -> {
            throw Refusal.invalid(
                    Finding.of("negative-power", "The value of " + subject + " from " + first.local() + " is negative.")
                            .withRemedy("Give 0 or more, under a header that names no direction such as consumption."));
        });
        return series;
    }

    private static Refusal closed(Object subject, LocalDate day) {
        return Refusal.conflict(Concept.finding(
                        "gate-closed",
                        "gate",
                        "The values of " + subject + " for " + day + " can no longer be changed.")
                .withRemedy("Leave that day out."));
    }
}
