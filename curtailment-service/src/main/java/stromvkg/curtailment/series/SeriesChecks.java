package stromvkg.curtailment.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import stromvkg.chassis.time.MarketClock;
import stromvkg.curtailment.tender.Tendering;
import stromvkg.curtailment.unit.ReliefUnit;
import stromvkg.curtailment.unit.ReliefUnits;
import stromvkg.curtailment.unit.UnitPapers;
import stromvkg.formats.series.Channel;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.Reading;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.Potentials;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prices.PriceRange;

/** Holds new values against the tenders, the units and what is plausible. */
@Component
class SeriesChecks {
    private static final int MAX_DAYS = 3 * 366;

    private final SeriesBook book;
    private final ReliefUnits units;
    private final UnitPapers papers;
    private final Tendering tendering;
    private final MarketClock clock;
    private final BigDecimal reviewMultiple;

    SeriesChecks(
            SeriesBook book,
            ReliefUnits units,
            UnitPapers papers,
            Tendering tendering,
            MarketClock clock,
            @Value("${stromvkg.meter.load-review-multiple:2}") BigDecimal reviewMultiple) {
        this.book = book;
        this.units = units;
        this.papers = papers;
        this.tendering = tendering;
        this.clock = clock;
        this.reviewMultiple = reviewMultiple;
    }

    static void requireAtMostThreeYears(Span span) {
        if (span.start().day().plusDays(MAX_DAYS).isBefore(span.end().day())) {
            throw Faults.tooLarge("series", "One delivery covers at most three years.");
        }
    }

    /** Whether the series' values of that day can still change. */
    boolean isOpen(SeriesBook.Kind kind, String subject, LocalDate day) {
        return switch (kind) {
            case FORECAST -> tendering.takesForecast(day, Coded.parse(ReliefRegion.class, subject));
            case POTENTIAL ->
                tendering.takesPotential(
                        day, units.get(new ReliefUnitId(subject)).region().tenderedAs());
            default -> true;
        };
    }

    /** Also plans the tenders of its days. */
    Delivery.Part forecast(ReliefRegion region, Series given) {
        for (LocalDate day : daysOf(notNegative(region, changes(SeriesBook.Kind.FORECAST, region, given)))) {
            if (!tendering.takesForecast(day, region)) {
                throw closed(region, day);
            }
            tendering.plan(day, region);
        }
        return Delivery.Part.plain(region.toString(), region.zone(), given);
    }

    Delivery.Part potential(ReliefUnit unit, Series given) {
        Series changes = notNegative(unit.id(), changes(SeriesBook.Kind.POTENTIAL, unit.id(), given));
        Function<LocalDate, BigDecimal> ratedKw = papers.ratedKw(unit);
        for (LocalDate day : daysOf(changes)) {
            if (!tendering.takesPotential(day, unit.region().tenderedAs())) {
                throw closed(unit.id(), day);
            }
            checkDay(unit, day, changes.slice(Span.ofDay(day)), Potentials.megawatts(ratedKw.apply(day)));
        }
        return Delivery.Part.plain(unit.id().value(), unit.zone(), given);
    }

    Delivery.Part meter(ReliefUnit unit, Channel channel) {
        Series given = channel.series();
        requireAtMostThreeYears(given.span());
        if (!given.isEmpty() && given.span().end().start().isAfter(clock.instant())) {
            throw Refusal.invalid(Finding.of(
                    "metered-in-future",
                    "The values of " + unit.id() + " reach to "
                            + given.span().end().local() + ", which has not yet come."));
        }
        BigDecimal largest = Series.fromBillionths(channel.readings().stream()
                .mapToLong(each -> each.series().largestMagnitude())
                .max()
                .orElse(0));
        BigDecimal ratedMw = Potentials.megawatts(
                daysOf(given).stream().map(papers.ratedKw(unit)).reduce(BigDecimal.ZERO, BigDecimal::max));
        boolean onlyFeedsIn = unit.profile().kind() != ReliefKind.SELF_CONSUMPTION
                && Energy.first(given, value -> value.signum() > 0).isPresent()
                && Energy.first(given, value -> value.signum() < 0).isEmpty();
        return new Delivery.Part(
                unit.id().value(),
                unit.zone(),
                channel.readings(),
                largest.compareTo(ratedMw.multiply(reviewMultiple)) > 0
                        ? List.of(Finding.of(Message.of("relief.above-rated-power", unit.id(), largest, ratedMw)))
                        : List.of(),
                onlyFeedsIn ? List.of(Finding.of(Message.of("relief.only-feed-in", unit.id()))) : List.of());
    }

    /** An hourly mean only fills a gap. */
    Delivery.Part dayAhead(ControlZone sender, PriceReader.Apart read) {
        Series all = read.all().series();
        requireAtMostThreeYears(all.span());
        Series known = book.dayAhead(all.span());
        Series.Builder kept = Series.builder();
        all.forEach((start, price) -> {
            if (!read.means().has(start) || !known.has(start)) {
                kept.put(start, price);
            }
        });
        Series prices = kept.build();
        int ignored = all.count() - prices.count();
        return prices(
                sender,
                prices,
                PriceRange.DAY_AHEAD,
                ignored == 0 ? List.of() : List.of(Finding.of(Message.of("relief.means-ignored", ignored))));
    }

    Delivery.Part idAep(ControlZone sender, Series index) {
        requireAtMostThreeYears(index.span());
        return prices(sender, index, PriceRange.INTRADAY, List.of());
    }

    private static Delivery.Part prices(ControlZone sender, Series prices, PriceRange range, List<Finding> warnings) {
        return new Delivery.Part(
                SeriesBook.BIDDING_ZONE, sender, List.of(Reading.of(prices)), range.doubts(prices), warnings);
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
