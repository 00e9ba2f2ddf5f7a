package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.price.QuotesRecorded.Commodity;
import stromvkg.availability.series.MonthSources;
import stromvkg.availability.series.Revision;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.Submission;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.UploadLife;
import stromvkg.chassis.store.EventLog;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.ImportedQuotes;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.QuoteReader;
import stromvkg.formats.series.Reading;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prices.PriceRange;

/**
 * Takes in a file of quotes or prices, from an upload or from ENTSO-E. It waits for a TSO if a value that it would change is
 * implausible; one that is already stored has passed that review.
 */
@Component
public class PriceIntake {
    private static final int MAX_YEARS = 20;

    private final EventLog log;
    private final Prices prices;
    private final SeriesStore series;
    private final UploadLife life;
    private final PriceEffects effects;

    PriceIntake(EventLog log, Prices prices, SeriesStore series, UploadLife life, PriceEffects effects) {
        this.log = log;
        this.prices = prices;
        this.series = series;
        this.life = life;
        this.effects = effects;
    }

    /** The chosen days of a source's document, which wait for a TSO if there are doubts. */
    public Upload fetched(InputFile file, List<ImportReport> reports, Series days, List<Finding> doubts) {
        return series(SeriesKind.DAY_AHEAD, file, null, new Imported(days, reports, List.of()), doubts);
    }

    Upload dayAhead(InputFile file, SeriesOptions options, ControlZone zone) {
        PriceReader.Apart read = PriceReader.readApart(List.of(file), options, quarterHour -> true);
        Series given = read.all().series();
        Series means = HourlyMeans.over(stored(SeriesKind.DAY_AHEAD, given), given, read.means());
        List<Finding> warnings = new ArrayList<>();
        if (!means.isEmpty()) {
            warnings.add(Finding.of(Message.of(
                    "prices.means-left-out", means.count(), means.span().start())));
        }
        warnings.addAll(read.all().warnings());
        Series taken = given.where(start -> !means.has(start));
        return series(
                SeriesKind.DAY_AHEAD, file, zone, new Imported(taken, read.all().reports(), warnings), List.of());
    }

    Upload intradayIndex(InputFile file, SeriesOptions options, ControlZone zone) {
        return series(SeriesKind.INTRADAY_INDEX, file, zone, TariffReader.idAep(file, options), List.of());
    }

    Upload quotes(Commodity commodity, InputFile file, SeriesOptions options, ControlZone zone) {
        boolean gas = commodity == Commodity.GAS;
        ImportedQuotes read = gas ? QuoteReader.gas(file, options) : QuoteReader.co2(file, options);
        requireShort(read.quotes().firstKey(), read.quotes().lastKey());
        NavigableMap<LocalDate, BigDecimal> known = new TreeMap<>(prices.quotes(commodity));
        NavigableMap<LocalDate, BigDecimal> changed = PriceEffects.differing(read.quotes(), known);
        NavigableMap<LocalDate, BigDecimal> all = new TreeMap<>(known);
        all.putAll(changed);
        List<Finding> doubts = new ArrayList<>((gas ? PriceRange.GAS : PriceRange.CO2).doubts(changed, all));
        read.report().warnings().stream()
                .filter(warning -> !changed.isEmpty() && warning.code().equals(QuoteReader.OTHER_HUB))
                .forEach(doubts::add);
        List<ImportReport> reports = List.of(read.report());
        return life.receiveAndCount(
                submission(
                        commodity.content(), file, zone, reports, read.report().warnings(), doubts),
                upload -> {
                    log.record(
                            "quotes", commodity.code(), new QuoteOffers.Offered(commodity, read.quotes(), upload.id()));
                    return counts(upload)
                            ? effects.recount(upload)
                            : PriceChange.ofQuotes(commodity, known, changed, List.of())
                                    .waiting();
                });
    }

    private Upload series(
            SeriesKind kind, InputFile file, @Nullable ControlZone zone, Imported read, List<Finding> knownDoubts) {
        Series given = read.series();
        Series stored = stored(kind, given);
        PriceRange range = kind == SeriesKind.DAY_AHEAD ? PriceRange.DAY_AHEAD : PriceRange.INTRADAY;
        List<Finding> doubts = new ArrayList<>(knownDoubts);
        doubts.addAll(range.doubts(
                given.where(start -> given.billionths(start.index()) != stored.billionths(start.index()))));
        return life.receiveAndCount(
                submission(kind.code(), file, zone, read.reports(), read.warnings(), doubts), upload -> {
                    List<MonthSources> months =
                            series.foresee(kind, Map.of(SeriesStore.MARKET, List.of(Reading.of(given))));
                    List<Revision> revisions =
                            months.stream().map(MonthSources::own).toList();
                    series.keep(months, upload.id(), counts(upload));
                    return counts(upload)
                            ? effects.publish(revisions)
                            : PriceChange.ofSeries(revisions).waiting();
                });
    }

    private static Submission submission(
            String content,
            InputFile file,
            @Nullable ControlZone zone,
            List<ImportReport> reports,
            List<Finding> warnings,
            List<Finding> doubts) {
        List<Finding> others = warnings.stream()
                .filter(warning -> !doubts.contains(warning)
                        && (doubts.isEmpty() || !warning.code().equals(PriceRange.IMPLAUSIBLE)))
                .toList();
        return new Submission(content, file, null, zone, List.of(), reports, others, doubts);
    }

    private static boolean counts(Upload upload) {
        return upload.status() == UploadStatus.ACCEPTED;
    }

    /** What is stored for the months that the series reaches into. */
    private Series stored(SeriesKind kind, Series given) {
        if (given.isEmpty()) {
            return Series.EMPTY;
        }
        LocalDate first = given.span().start().day();
        LocalDate last = given.span().end().plus(-1).day();
        requireShort(first, last);
        Series.Builder all = Series.builder();
        for (YearMonth month = YearMonth.from(first); !month.atDay(1).isAfter(last); month = month.plusMonths(1)) {
            all.putAll(series.read(kind, SeriesStore.MARKET, month));
        }
        return all.build();
    }

    private static void requireShort(LocalDate first, LocalDate last) {
        if (first.plusYears(MAX_YEARS).isBefore(last)) {
            throw Refusal.tooLarge(Finding.of(
                    "too-long",
                    "The file reaches from " + first + " to " + last + "; one upload covers at most " + MAX_YEARS
                            + " years."));
        }
    }
}
