package stromvkg.availability.entsoe;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.stereotype.Component;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.availability.series.SeriesVersion;
import stromvkg.availability.series.SeriesVersions;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Market;

/**
 * What a round asks for: every day without all its prices, the last week, and one older month in turn. It reaches back to
 * the first delivery day, or to the first price that is stored if that is earlier.
 */
@Component
class QueryPlan {
    /** Days of one month. */
    record Days(LocalDate first, LocalDate last) {}

    private static final int RECENT_DAYS = 7;

    /** The bidding zone DE-LU has existed since then. */
    private static final YearMonth FIRST_MONTH = YearMonth.of(2018, 10);

    private final Market market;
    private final SeriesVersions versions;
    private final SeriesStore series;
    private final AtomicInteger turn = new AtomicInteger();

    QueryPlan(Market market, SeriesVersions versions, SeriesStore series) {
        this.market = market;
        this.versions = versions;
        this.series = series;
    }

    /** The latest first, since they are the most urgent. */
    List<Days> next(LocalDate last) {
        NavigableMap<YearMonth, SeriesVersion> stored = new TreeMap<>();
        versions.latest(SeriesStore.MARKET, FIRST_MONTH, YearMonth.from(last)).stream()
                .filter(version -> version.kind() == SeriesKind.DAY_AHEAD && version.values() > 0)
                .forEach(version -> stored.put(version.month(), version));
        LocalDate recent = last.minusDays(RECENT_DAYS);
        List<LocalDate> starts =
                new ArrayList<>(List.of(recent, market.firstDeliveryYear().firstDay()));
        Map.Entry<YearMonth, SeriesVersion> earliest = stored.firstEntry();
        if (earliest != null) {
            starts.add(series.read(earliest.getValue()).span().start().day());
        }
        LocalDate first = Collections.min(starts);
        List<YearMonth> old =
                List.copyOf(stored.headMap(YearMonth.from(recent), true).keySet());
        YearMonth reviewed = old.isEmpty() ? null : old.get(Math.floorMod(turn.getAndIncrement(), old.size()));

        List<Days> queries = new ArrayList<>();
        for (YearMonth month = YearMonth.from(last);
                !month.isBefore(YearMonth.from(first));
                month = month.minusMonths(1)) {
            SeriesVersion version = stored.get(month);
            boolean whole =
                    version != null && version.values() == Span.ofMonth(month).size();
            Series known = version == null || whole ? Series.EMPTY : series.read(version);
            boolean again = month.equals(reviewed);
            List<LocalDate> wanted = month.atDay(1)
                    .datesUntil(month.plusMonths(1).atDay(1))
                    .filter(day -> !day.isBefore(first) && !day.isAfter(last))
                    .filter(day -> again
                            || !day.isBefore(recent)
                            || !(whole || known.gaps(Span.ofDay(day)).isEmpty()))
                    .toList();
            if (!wanted.isEmpty()) {
                queries.add(new Days(wanted.get(0), wanted.get(wanted.size() - 1)));
            }
        }
        return queries;
    }
}
