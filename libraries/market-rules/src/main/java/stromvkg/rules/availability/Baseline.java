package stromvkg.rules.availability;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.calendar.Holidays;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prices.PricedDays;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * § 72 and Anlage 6 Nr. 4: the power that a load would have drawn, in billionths of a MW and at most 0. An instance
 * serves one plant on one thread.
 */
final class Baseline {
    private static final int QUARTER_HOURS_A_DAY = 96;

    /** Bounds the search where corrections disturb the same time on every day. */
    private static final int FURTHEST_DAYS_BACK = 366;

    private final Plant plant;
    private final PlantData data;
    private final PricedDays prices;
    private final BaselineMethod method;
    private final Map<LocalDate, Day> days = new HashMap<>();
    private @Nullable Day current;

    Baseline(Plant plant, PlantData data, PricedDays prices, BaselineMethod method) {
        this.plant = plant;
        this.data = data;
        this.prices = prices;
        this.method = method;
    }

    long at(int index) {
        if (!plant.technology().hasBaseline()) {
            return 0;
        }
        return Math.min(
                0, isComputedAt(index) ? computed(index) : data.baseline().billionths(index));
    }

    boolean isComputedAt(int index) {
        return plant.technology().hasBaseline() && data.baseline().billionths(index) == Series.MISSING;
    }

    /** Anlage 6 Nr. 4: the quarter-hours without a meter value that enter the baseline here as 0. */
    List<QuarterHour> gapsBehind(int index) {
        return !isComputedAt(index)
                ? List.of()
                : Arrays.stream(comparable(index))
                        .filter(earlier -> data.meter().billionths(earlier) == Series.MISSING)
                        .mapToObj(QuarterHour::new)
                        .toList();
    }

    SortedSet<QuarterHour> gapsBehind(Stream<QuarterHour> quarterHours) {
        return quarterHours
                .flatMap(each -> gapsBehind(each.index()).stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static Optional<Finding> warning(RulebookPart book, PlantId plant, SortedSet<QuarterHour> gaps) {
        return gaps.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(Message.of(
                                "baseline.missing-baseline-values",
                                plant,
                                gaps.size(),
                                gaps.first().day(),
                                gaps.last().day()))
                        .under(book.section("baseline")));
    }

    Derivation derivation(int index, RulebookPart book) {
        Derivation baseline = Derivation.of("baseline", Series.fromBillionths(at(index)), "MW")
                .under(book.section("baseline"));
        if (!isComputedAt(index)) {
            return baseline.by("as supplied, at most 0");
        }
        return baseline.by("mean of the " + method.highestLoads() + " highest loads on the comparable days, at most 0")
                .decidedBy(AvailabilityReading.COMPUTED_BASELINE)
                .from(Arrays.stream(comparable(index))
                        .mapToObj(
                                earlier -> Derivation.of("comparable-load", Series.fromBillionths(load(earlier)), "MW")
                                        .about(new QuarterHour(earlier)))
                        .toList());
    }

    private long computed(int index) {
        int[] comparable = comparable(index);
        long[] loads = new long[method.comparableDays()];
        for (int i = 0; i < comparable.length; i++) {
            loads[i] = load(comparable[i]);
        }
        // Consumption is negative, so the highest loads come first.
        Arrays.sort(loads);
        long sum = 0;
        for (int i = 0; i < method.highestLoads(); i++) {
            sum += loads[i];
        }
        return sum / method.highestLoads();
    }

    private long load(int index) {
        long value = data.meter().billionths(index);
        return value == Series.MISSING ? 0 : value;
    }

    /** The same time of day on the last comparable days. */
    private int[] comparable(int index) {
        if (current == null || !current.span.contains(new QuarterHour(index))) {
            current = day(new QuarterHour(index).day());
        }
        Day today = current;
        int time = today.timeOf(index);
        int[] found = new int[method.comparableDays()];
        int count = 0;
        Day earlier = today;
        for (int back = 0; back < FURTHEST_DAYS_BACK && count < found.length; back++) {
            earlier = earlier.before();
            if (earlier.dayOff == today.dayOff) {
                int then = earlier.indexOf(time);
                if (!prices.isHighPrice(then) && !earlier.isCorrected(then)) {
                    found[count++] = then;
                }
            }
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    private Day day(LocalDate date) {
        return days.computeIfAbsent(date, Day::new);
    }

    static boolean isDayOff(Plant plant, LocalDate date) {
        FederalState state = plant.state();
        return date.getDayOfWeek() == DayOfWeek.SATURDAY
                || date.getDayOfWeek() == DayOfWeek.SUNDAY
                || (state == null ? Holidays.inEveryState(date) : Holidays.in(state, date));
    }

    /** A day at the site. A time of day is counted in quarter-hours of the clock since midnight. */
    private final class Day {
        private final LocalDate date;
        private final Span span;
        private final boolean dayOff;
        private final List<Span> corrected;
        private @Nullable Day before;

        Day(LocalDate date) {
            Span whole = Span.ofDay(date);
            this.date = date;
            span = whole;
            dayOff = isDayOff(plant, date);
            corrected = data.corrections().stream()
                    .map(correction -> correction.span().intersection(whole))
                    .filter(part -> part.size() > 0)
                    .toList();
        }

        Day before() {
            if (before == null) {
                before = day(date.minusDays(1));
            }
            return before;
        }

        int timeOf(int index) {
            if (span.size() == QUARTER_HOURS_A_DAY) {
                return index - span.start().index();
            }
            return LocalTime.ofInstant(new QuarterHour(index).start(), MarketTime.ZONE)
                            .toSecondOfDay()
                    / QuarterHour.SECONDS;
        }

        /** Of a time that the clock shows twice, the first; for one that it skips, the time an hour later. */
        int indexOf(int time) {
            if (span.size() == QUARTER_HOURS_A_DAY) {
                return span.start().index() + time;
            }
            LocalTime clock = LocalTime.ofSecondOfDay((long) time * QuarterHour.SECONDS);
            return QuarterHour.startingAt(MarketTime.at(date, clock)).index();
        }

        boolean isCorrected(int index) {
            for (int i = 0; i < corrected.size(); i++) {
                if (corrected.get(i).contains(new QuarterHour(index))) {
                    return true;
                }
            }
            return false;
        }
    }
}
