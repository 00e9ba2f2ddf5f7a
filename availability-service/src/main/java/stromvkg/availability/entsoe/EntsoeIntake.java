package stromvkg.availability.entsoe;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import stromvkg.availability.price.PriceIntake;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.chassis.store.EventLog;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.common.Span;
import stromvkg.rules.prices.PriceRange;

/**
 * Takes the whole days of a document that bring something new. A day that only fills a gap counts at once. One that differs
 * from stored prices waits for a TSO, whose own correction it might undo.
 */
@Component
class EntsoeIntake {
    /** A day's prices, and why they need a review. */
    private record News(LocalDate day, Series prices, List<Finding> revision) {
        String hash() {
            return Sha256.of(prices.toBytes());
        }
    }

    private final EventLog log;
    private final SeriesStore series;
    private final FetchedDays fetched;
    private final PriceIntake intake;

    EntsoeIntake(EventLog log, SeriesStore series, FetchedDays fetched, PriceIntake intake) {
        this.log = log;
        this.series = series;
        this.fetched = fetched;
        this.intake = intake;
    }

    boolean hasNews(PriceReader.Apart read, QueryPlan.Days days) {
        return !news(read, days).isEmpty();
    }

    /** Each doubtful day is an upload of its own, so that it holds up no other. */
    List<LocalDate> take(InputFile file, PriceReader.Apart read, QueryPlan.Days days) {
        List<News> all = news(read, days);
        List<News> plain = new ArrayList<>();
        for (News news : all) {
            if (news.revision().isEmpty()
                    && PriceRange.DAY_AHEAD.doubts(news.prices()).isEmpty()) {
                plain.add(news);
            } else {
                submit(file, read, List.of(news), news.revision());
            }
        }
        if (!plain.isEmpty()) {
            submit(file, read, plain, List.of());
        }
        return all.stream().map(News::day).toList();
    }

    private void submit(InputFile file, PriceReader.Apart read, List<News> days, List<Finding> doubts) {
        Series.Builder prices = Series.builder();
        days.forEach(news -> prices.putAll(news.prices()));
        String upload = intake.fetched(file, read.all().reports(), prices.build(), doubts)
                .id();
        days.forEach(
                news -> log.record("price-day", news.day(), new FetchedDays.Fetched(news.day(), news.hash(), upload)));
    }

    private List<News> news(PriceReader.Apart read, QueryPlan.Days days) {
        Series stored = series.read(SeriesKind.DAY_AHEAD, SeriesStore.MARKET, YearMonth.from(days.first()));
        List<News> all = new ArrayList<>();
        for (LocalDate day : days.first().datesUntil(days.last().plusDays(1)).toList()) {
            Span span = Span.ofDay(day);
            Series prices = read.all().series().slice(span);
            if (prices.count() < span.size()
                    || !read.means().slice(span).isEmpty()
                    || prices.equals(stored.slice(span))) {
                continue;
            }
            long revised = span.stream()
                    .filter(start ->
                            stored.has(start) && stored.billionths(start.index()) != prices.billionths(start.index()))
                    .count();
            News news = new News(
                    day,
                    prices,
                    revised == 0 ? List.of() : List.of(Finding.of(Message.of("prices.revised", day, revised))));
            if (!fetched.isKnown(day, news.hash())) {
                all.add(news);
            }
        }
        return all;
    }
}
