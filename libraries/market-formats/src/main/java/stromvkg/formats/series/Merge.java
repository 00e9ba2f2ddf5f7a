package stromvkg.formats.series;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.MergedMonth.Value;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * The values that count for one plant, of all that was reported for it. The order of the readings does not matter, nor
 * does a repetition.
 *
 * <ol>
 *   <li>For one location and direction, a true or substitute value outranks a provisional one, and among equals the
 *       newer message wins.
 *   <li>Market locations are added up. Metering locations measure the same energy, and stand in only where the market
 *       locations' values are lacking or provisional.
 *   <li>Feed-in and consumption are netted.
 * </ol>
 *
 * @param conflicts where two values differ and neither is the newer; the lower one counts
 */
public record Merge(Series series, Map<Status, List<Span>> statuses, List<Conflict> conflicts) {

    private static final String PARTIAL_VALUES = "partial-values";

    /** The two values that a quarter-hour could have, in billionths. */
    public record Conflict(QuarterHour start, long counted, long other) {
        public Finding at(String place) {
            return BadValue.finding(Values.conflict(start.index(), counted, other), place);
        }
    }

    public static Merge of(Collection<Reading> readings) {
        return outranking(readings, List.of());
    }

    /**
     * For a sender whose values outrank another's. The result has the quarter-hours in which the first has a say. The
     * other's values fill a direction that the first lacks there, and its true values stay in place of provisional ones.
     */
    public static Merge outranking(Collection<Reading> readings, Collection<Reading> outranked) {
        if (readings.size() == 1 && outranked.isEmpty()) {
            Reading only = readings.iterator().next();
            return new Merge(only.series(), only.statuses(), List.of());
        }
        Series.Builder series = Series.builder();
        StatusRuns statuses = new StatusRuns();
        List<Conflict> conflicts = new ArrayList<>();
        SortedMap<YearMonth, List<Reading>> others = byMonth(outranked);
        byMonth(readings).forEach((month, own) -> {
            MergedMonth counted = new MergedMonth(own, MergedMonth.LOWER_WINS_TIES);
            MergedMonth opposite = new MergedMonth(own, MergedMonth.HIGHER_WINS_TIES);
            MergedMonth below = new MergedMonth(others.getOrDefault(month, List.of()), MergedMonth.LOWER_WINS_TIES);
            for (QuarterHour start : counted.span()) {
                Value value = counted.balance(start, below);
                if (value == null) {
                    continue;
                }
                if (value.status() != null) {
                    statuses.add(value.status(), Span.of(start, 1));
                }
                if (value.isUsable()) {
                    series.putBillionths(start.index(), value.billionths());
                    if (value.partial()) {
                        statuses.add(Status.PARTIAL, Span.of(start, 1));
                    }
                    Value other = opposite.balance(start, below);
                    if (other != null && other.billionths() != value.billionths()) {
                        conflicts.add(new Conflict(start, value.billionths(), other.billionths()));
                    }
                }
            }
        });
        return new Merge(series.build(), statuses.byStatus(), List.copyOf(conflicts));
    }

    /** The merge, or a refusal at the place if it has a conflict or is too large. */
    public static Merge agreed(Collection<Reading> readings, String place) {
        Merge merge;
        try {
            merge = of(readings);
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(BadValue.finding(e, place));
        }
        if (!merge.conflicts.isEmpty()) {
            throw Refusal.invalid(merge.conflicts.get(0).at(place));
        }
        return merge;
    }

    /** The status of a quarter-hour; none for a true value, or where nothing was reported. */
    public @Nullable Status statusAt(QuarterHour start) {
        Status worst = null;
        for (Status status : Status.values()) {
            if (statuses.getOrDefault(status, List.of()).stream().anyMatch(span -> span.contains(start))) {
                worst = status;
            }
        }
        return worst;
    }

    /** A warning for each status that the values have. */
    public List<Finding> warnings(String name, @Nullable String place) {
        List<Finding> warnings = new ArrayList<>();
        new TreeMap<>(statuses).forEach((status, spans) -> {
            String values = spans.stream().mapToInt(Span::size).sum() + " values of " + Faults.quote(name);
            String times = Notes.some(spans.stream().map(Notes::describe).toList()) + ".";
            warnings.add(
                    status == Status.PARTIAL
                            ? new Finding(
                                    PARTIAL_VALUES,
                                    values + " lack a direction or a location, and count without it: " + times,
                                    null,
                                    place,
                                    "Add the other message, unless nothing flowed there.")
                            : new Finding(
                                    "not-measured",
                                    values + " have the status " + status.code()
                                            + (status == Status.UNUSABLE ? " and count as missing: " : ": ") + times,
                                    null,
                                    place,
                                    null));
        });
        return warnings;
    }

    /** The one warning that no single file may have given. */
    public Optional<Finding> partialWarning(String name, @Nullable String place) {
        return warnings(name, place).stream()
                .filter(warning -> warning.code().equals(PARTIAL_VALUES))
                .findFirst();
    }

    private static SortedMap<YearMonth, List<Reading>> byMonth(Collection<Reading> readings) {
        SortedMap<YearMonth, List<Reading>> months = new TreeMap<>();
        readings.forEach(reading -> reading.byMonth()
                .forEach((month, part) -> months.computeIfAbsent(month, ignored -> new ArrayList<>())
                        .add(part)));
        return months;
    }
}
