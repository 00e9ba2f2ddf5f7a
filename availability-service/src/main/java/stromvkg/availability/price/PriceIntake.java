package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.Upload;
import stromvkg.chassis.store.EventLog;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.series.Imported;
import stromvkg.formats.series.ImportedQuotes;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.QuoteReader;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.prices.PriceDay;

/** Takes in a file of quotes or prices, from an upload or from ENTSO-E, and publishes what follows from it. */
@Component
public class PriceIntake {
    private static final int MAX_WARNINGS = 20;

    /** More than the lag of a quote, a weekend and its time as a stand-in. */
    private static final int DAYS_A_QUOTE_REACHES = 14;

    private static final int MAX_YEARS = 20;

    private final Clock clock;
    private final EventLog log;
    private final Prices prices;
    private final SeriesStore series;
    private final PricePublisher publisher;

    PriceIntake(Clock clock, EventLog log, Prices prices, SeriesStore series, PricePublisher publisher) {
        this.clock = clock;
        this.log = log;
        this.prices = prices;
        this.series = series;
        this.publisher = publisher;
    }

    /** One whole day's prices from a source, whose document may hold neighbouring days too. */
    public Upload dayAhead(InputFile file, LocalDate day) {
        Imported read = PriceReader.read(file);
        Refusal.ifAny(PriceDay.missingPrices(read.series(), Span.ofDay(day)));
        return series(
                SeriesKind.DAY_AHEAD,
                new Imported(read.series().slice(Span.ofDay(day)), read.reports(), read.warnings()),
                file,
                null);
    }

    Upload dayAhead(InputFile file, ControlZone zone) {
        return series(SeriesKind.DAY_AHEAD, PriceReader.read(file), file, zone);
    }

    Upload intradayIndex(InputFile file, ControlZone zone) {
        return series(SeriesKind.INTRADAY_INDEX, TariffReader.idAep(file), file, zone);
    }

    Upload quotes(QuotesRecorded.Commodity commodity, InputFile file, ControlZone zone) {
        ImportedQuotes read = commodity == QuotesRecorded.Commodity.GAS ? QuoteReader.gas(file) : QuoteReader.co2(file);
        Map<LocalDate, BigDecimal> known = prices.quotes(commodity);
        TreeMap<LocalDate, BigDecimal> changed = new TreeMap<>(read.quotes());
        changed.entrySet()
                .removeIf(quote -> known.containsKey(quote.getKey())
                        && known.get(quote.getKey()).compareTo(quote.getValue()) == 0);
        String id = UUID.randomUUID().toString();
        List<Finding> obstacles = List.of();
        if (!changed.isEmpty()) {
            log.record("quotes", commodity.code(), new QuotesRecorded(commodity, changed, id));
            obstacles = publish(changed.firstKey(), changed.lastKey().plusDays(DAYS_A_QUOTE_REACHES));
        }
        return received(
                id, commodity.code() + "-quotes", file, zone, changed.size(), List.of(read.report()), obstacles);
    }

    private Upload series(SeriesKind kind, Imported read, InputFile file, @Nullable ControlZone zone) {
        String id = UUID.randomUUID().toString();
        int changed = series.record(kind, Map.of(SeriesStore.MARKET, read.series()), id).stream()
                .mapToInt(SeriesVersion::changed)
                .sum();
        Span span = read.series().span();
        List<Finding> obstacles = span.size() == 0
                ? List.of()
                : publish(span.start().day(), span.end().plus(-1).day());
        return received(id, kind.code(), file, zone, changed, read.reports(), obstacles);
    }

    private List<Finding> publish(LocalDate first, LocalDate last) {
        if (first.plusYears(MAX_YEARS).isBefore(last)) {
            throw Refusal.tooLarge(Finding.of(
                    "too-long",
                    "The file reaches from " + first + " to " + last + "; one upload covers at most " + MAX_YEARS
                            + " years."));
        }
        return publisher.publish(first, last);
    }

    private Upload received(
            String id,
            String content,
            InputFile file,
            @Nullable ControlZone zone,
            int changed,
            List<ImportReport> reports,
            List<Finding> obstacles) {
        List<Finding> warnings =
                new ArrayList<>(obstacles.stream().limit(MAX_WARNINGS).toList());
        if (obstacles.size() > MAX_WARNINGS) {
            warnings.add(Finding.of(
                    "more-gaps", (obstacles.size() - MAX_WARNINGS) + " more gaps keep days from being published."));
        }
        Upload upload = new Upload(
                id,
                content,
                file.name(),
                Sha256.of(file.bytes()),
                null,
                zone,
                clock.instant(),
                changed,
                List.of(),
                reports,
                warnings);
        log.record("upload", id, upload);
        return upload;
    }
}
