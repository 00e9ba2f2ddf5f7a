package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.availability.price.QuoteOffers.Offer;
import stromvkg.availability.price.QuotesRecorded.Commodity;
import stromvkg.availability.series.Outcome;
import stromvkg.availability.series.Revision;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.Upload;
import stromvkg.availability.series.UploadEffects;
import stromvkg.availability.series.Uploads;
import stromvkg.chassis.store.EventLog;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/** Publishes, corrects or withdraws what rests on an upload of prices or quotes. Of two uploads the later counts. */
@Component
class PriceEffects implements UploadEffects {
    /** More than the lag of a quote, a weekend and its time as a stand-in. */
    private static final int DAYS_A_QUOTE_REACHES = 14;

    private static final Set<String> SERIES = Set.of(SeriesKind.DAY_AHEAD.code(), SeriesKind.INTRADAY_INDEX.code());

    private final EventLog log;
    private final Prices prices;
    private final QuoteOffers offers;
    private final Uploads uploads;
    private final SeriesStore series;
    private final PricePublisher publisher;

    PriceEffects(
            EventLog log,
            Prices prices,
            QuoteOffers offers,
            Uploads uploads,
            SeriesStore series,
            PricePublisher publisher) {
        this.log = log;
        this.prices = prices;
        this.offers = offers;
        this.uploads = uploads;
        this.series = series;
        this.publisher = publisher;
    }

    @Override
    public boolean handles(String content) {
        return SERIES.contains(content)
                || Stream.of(Commodity.values()).map(Commodity::content).anyMatch(content::equals);
    }

    @Override
    public Outcome recount(Upload upload) {
        return SERIES.contains(upload.content())
                ? publish(series.recount(upload))
                : offers.of(upload.id()).map(this::recount).orElse(Outcome.NONE);
    }

    /** Over the days from the first value that has changed to the last. */
    Outcome publish(List<Revision> revisions) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (Revision revision : revisions) {
            Span.ofMonth(revision.month()).stream()
                    .filter(start -> revision.before().billionths(start.index())
                            != revision.after().billionths(start.index()))
                    .map(QuarterHour::day)
                    .forEach(days::add);
        }
        return PriceChange.ofSeries(revisions).after(publish(days, 0));
    }

    static NavigableMap<LocalDate, BigDecimal> differing(
            Map<LocalDate, BigDecimal> quotes, Map<LocalDate, BigDecimal> known) {
        NavigableMap<LocalDate, BigDecimal> changed = new TreeMap<>(quotes);
        changed.entrySet()
                .removeIf(quote -> Optional.ofNullable(known.get(quote.getKey()))
                        .filter(value -> value.compareTo(quote.getValue()) == 0)
                        .isPresent());
        return changed;
    }

    private Outcome recount(Offer offer) {
        List<Offer> rivals = offers.overlapping(offer);
        Set<String> idle =
                uploads.notCounting(rivals.stream().map(Offer::upload).toList());
        Map<LocalDate, BigDecimal> counting = new TreeMap<>();
        rivals.stream()
                .filter(rival -> !idle.contains(rival.upload()))
                .forEach(rival -> counting.putAll(rival.quotes()));
        counting.keySet().retainAll(offer.quotes().keySet());
        Map<LocalDate, BigDecimal> known = prices.quotes(offer.commodity());
        NavigableMap<LocalDate, BigDecimal> changed = differing(counting, known);
        List<LocalDate> removed = offer.quotes().keySet().stream()
                .filter(day -> known.containsKey(day) && !counting.containsKey(day))
                .sorted()
                .toList();
        NavigableSet<LocalDate> days = new TreeSet<>(changed.keySet());
        days.addAll(removed);
        if (!days.isEmpty()) {
            log.record(
                    "quotes",
                    offer.commodity().code(),
                    new QuotesCounted(offer.commodity(), changed, removed, offer.upload()));
        }
        return PriceChange.ofQuotes(offer.commodity(), known, changed, removed)
                .after(publish(days, DAYS_A_QUOTE_REACHES));
    }

    private PricePublisher.Run publish(NavigableSet<LocalDate> days, int reach) {
        return days.isEmpty()
                ? new PricePublisher.Run()
                : publisher.publish(days.first(), days.last().plusDays(reach));
    }
}
