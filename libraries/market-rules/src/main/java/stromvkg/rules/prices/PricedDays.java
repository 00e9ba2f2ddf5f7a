package stromvkg.rules.prices;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.rulebook.Rulebook;

/** § 66: the days whose prices are known, such as a whole delivery year or the year so far. */
public final class PricedDays {
    private final NavigableMap<LocalDate, PriceDay> days = new TreeMap<>();
    private final int origin;
    private final BitSet highPrice = new BitSet();

    private PricedDays(Collection<PriceDay> known) {
        known.forEach(day -> days.put(day.day(), day));
        origin = days.isEmpty() ? 0 : QuarterHour.firstOf(days.firstKey()).index();
        for (PriceDay day : days.values()) {
            day.highPrice().forEach(quarterHour -> highPrice.set(quarterHour.index() - origin));
        }
    }

    public static PricedDays of(Collection<PriceDay> days) {
        return new PricedDays(days);
    }

    /** Every day of the year; refused with all gaps in the prices and quotes. */
    public static PricedDays of(Rulebook rulebook, DeliveryYear year, Series dayAhead, Quotes quotes) {
        Refusal.ifAny(defects(rulebook, year, dayAhead, quotes));
        return of(daysOf(year).stream()
                .map(day -> PriceDay.of(BasePrice.of(rulebook, day, quotes), dayAhead))
                .toList());
    }

    /** The gaps in the year's prices and quotes. One in the quotes is reported on the first day that it affects. */
    public static List<Finding> defects(Rulebook rulebook, DeliveryYear year, Series dayAhead, Quotes quotes) {
        List<Finding> findings = new ArrayList<>(PriceDay.missingPrices(dayAhead, year.span()));
        List<String> missingTheDayBefore = List.of();
        for (LocalDate day : daysOf(year)) {
            List<Finding> missing = BasePrice.missingQuotes(rulebook, day, quotes);
            for (Finding finding : missing) {
                if (!missingTheDayBefore.contains(finding.code())) {
                    findings.add(finding);
                }
            }
            missingTheDayBefore = missing.stream().map(Finding::code).toList();
        }
        return findings;
    }

    private static List<LocalDate> daysOf(DeliveryYear year) {
        return year.firstDay().datesUntil(year.lastDay().plusDays(1)).toList();
    }

    /** The same days with the exemptions of § 66(3) and Anlage 6 Nr. 3.3. */
    public PricedDays exempted(Rulebook rulebook, IntradayMethod method, Series indexValues) {
        Refusal.ifAny(method.defects(rulebook));
        return of(days.values().stream()
                .map(day -> method.applyTo(rulebook, day, indexValues))
                .toList());
    }

    public List<PriceDay> days() {
        return List.copyOf(days.values());
    }

    public List<PriceDay> days(YearMonth month) {
        return List.copyOf(
                days.subMap(month.atDay(1), true, month.atEndOfMonth(), true).values());
    }

    public Optional<PriceDay> day(LocalDate day) {
        return Optional.ofNullable(days.get(day));
    }

    /** Whether every day from {@code first} to {@code last} is known. */
    public boolean covers(LocalDate first, LocalDate last) {
        return first.datesUntil(last.plusDays(1)).allMatch(days::containsKey);
    }

    public int highPriceQuarterHours(YearMonth month) {
        return days(month).stream().mapToInt(day -> day.highPrice().size()).sum();
    }

    public int highPriceQuarterHours(DeliveryYear year) {
        return year.months().stream().mapToInt(this::highPriceQuarterHours).sum();
    }

    public boolean isHighPrice(int quarterHourIndex) {
        return quarterHourIndex >= origin && highPrice.get(quarterHourIndex - origin);
    }
}
