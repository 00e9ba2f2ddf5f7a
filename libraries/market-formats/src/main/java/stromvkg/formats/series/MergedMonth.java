package stromvkg.formats.series;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.Reading.Level;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * The rules of a {@link Merge}, within one month. It takes a total order of the values. Two orders that break every tie
 * in opposite ways give different results exactly where the readings contradict each other.
 */
final class MergedMonth {
    private static final Comparator<@Nullable Status> BETTER_FIRST = Comparator.nullsFirst(Comparator.naturalOrder());

    static final Comparator<Value> LOWER_WINS_TIES = order(
            Comparator.nullsFirst(Comparator.naturalOrder()),
            Comparator.comparing(Value::split)
                    .thenComparingLong(Value::billionths)
                    .reversed());
    static final Comparator<Value> HIGHER_WINS_TIES = order(
            Comparator.nullsLast(Comparator.naturalOrder()),
            Comparator.comparing(Value::split).thenComparingLong(Value::billionths));

    /** Between levels, before any date: a sum that lacks nothing is worth more than a better status. */
    private static final Comparator<Value> COMPLETENESS = Comparator.comparing(Value::isUsable)
            .thenComparing(value -> !value.partial())
            .thenComparing(Value::isFinal);

    /**
     * One quarter-hour of a direction, or of both.
     *
     * @param split whether it is one side of a balance
     * @param partial whether a location or direction is lacking in it
     */
    record Value(
            long billionths,
            @Nullable Status status,
            @Nullable Instant sent,
            boolean split,
            boolean partial) {
        boolean isUsable() {
            return status != Status.UNUSABLE;
        }

        boolean isFinal() {
            return status == null || status == Status.SUBSTITUTE;
        }

        private boolean outgrades(Value provisional) {
            return isFinal() || (isUsable() && !provisional.isUsable());
        }

        private Value plus(Value other) {
            long sum = billionths + other.billionths;
            if (Math.abs(sum) > LARGEST_SUM) {
                throw new IllegalArgumentException("the sum of the values is outside the range of a series");
            }
            return new Value(
                    sum,
                    BETTER_FIRST.compare(status, other.status) >= 0 ? status : other.status,
                    sent == null || (other.sent != null && other.sent.isAfter(sent)) ? other.sent : sent,
                    split && other.split,
                    partial || other.partial);
        }

        private Value lacking(boolean something) {
            return something ? new Value(billionths, status, sent, split, true) : this;
        }
    }

    private static final long LARGEST_SUM = Long.MAX_VALUE / 4;

    private final Comparator<Value> order;
    private final Span span;
    private final Flow feedIn = new Flow(Direction.FEED_IN);
    private final Flow consumption = new Flow(Direction.CONSUMPTION);

    MergedMonth(List<Reading> readings, Comparator<Value> order) {
        this.order = order;
        this.span = Values.covering(readings.stream().map(Reading::span));
        for (Reading reading : readings) {
            feedIn.add(reading);
            consumption.add(reading);
        }
    }

    Span span() {
        return span;
    }

    /** Both directions together; {@code null} where no reading of this sender counts. */
    @Nullable
    Value balance(QuarterHour start, MergedMonth outranked) {
        List<Value> sides = new ArrayList<>(2);
        boolean hasSay = false;
        boolean lacking = false;
        for (Flow flow : List.of(feedIn, consumption)) {
            Value own = flow.at(start);
            Value other = (flow == feedIn ? outranked.feedIn : outranked.consumption).at(start);
            if (own != null && (own.isFinal() || other == null || !other.outgrades(own))) {
                sides.add(own);
                hasSay = true;
            } else if (other != null && other.isUsable()) {
                // A wrong sign must not let the outranked sender add to a direction that is not its to report.
                sides.add(new Value(flow.side(other.billionths()), other.status(), null, true, other.partial()));
            } else {
                lacking |= flow.metered;
            }
        }
        return hasSay ? sides.stream().reduce(Value::plus).orElseThrow().lacking(lacking) : null;
    }

    private static Comparator<Value> order(Comparator<@Nullable Instant> dates, Comparator<Value> ties) {
        return Comparator.comparing(Value::isUsable)
                .thenComparing(Value::isFinal)
                .thenComparing((one, other) -> dates.compare(one.sent(), other.sent()))
                .thenComparing((one, other) -> BETTER_FIRST.compare(other.status(), one.status()))
                .thenComparing(ties);
    }

    /** The best value of each location in one direction. */
    private final class Flow {
        private final Direction direction;
        private final Map<Level, Map<String, @Nullable Value[]>> levels = new EnumMap<>(Level.class);
        private boolean metered;

        Flow(Direction direction) {
            this.direction = direction;
        }

        void add(Reading reading) {
            boolean split = reading.direction() == Direction.UNNAMED;
            if (!split && reading.direction() != direction) {
                return;
            }
            metered |= !split;
            @Nullable
            Value[] best = levels.computeIfAbsent(Level.of(reading.location()), ignored -> new HashMap<>())
                    .computeIfAbsent(reading.location(), ignored -> new Value[span.size()]);
            Span own = reading.span();
            @Nullable Status[] statuses = statuses(reading, own);
            for (int i = 0; i < statuses.length; i++) {
                int index = own.start().index() + i;
                long given = reading.series().billionths(index);
                if (given == Series.MISSING && statuses[i] != Status.UNUSABLE) {
                    continue;
                }
                long billionths = statuses[i] == Status.UNUSABLE ? 0 : split ? side(given) : given;
                Value value = new Value(billionths, statuses[i], reading.sent(), split, false);
                int slot = index - span.start().index();
                Value rival = best[slot];
                best[slot] = rival == null || order.compare(value, rival) > 0 ? value : rival;
            }
        }

        @Nullable
        Value at(QuarterHour start) {
            if (!span.contains(start)) {
                return null;
            }
            Value best = null;
            for (Map.Entry<Level, Map<String, @Nullable Value[]>> level : levels.entrySet()) {
                Value sum = sum(
                        level.getValue().values(), start.index() - span.start().index());
                Comparator<Value> rank =
                        level.getKey() == Level.PLANT ? COMPLETENESS.thenComparing(order) : COMPLETENESS;
                if (sum != null && (best == null || rank.compare(sum, best) > 0)) {
                    best = sum;
                }
            }
            return best;
        }

        long side(long balance) {
            return direction == Direction.FEED_IN ? Math.max(balance, 0) : Math.min(balance, 0);
        }

        private static @Nullable Value sum(Collection<@Nullable Value[]> locations, int slot) {
            Value sum = null;
            boolean lacking = false;
            for (@Nullable Value[] location : locations) {
                Value value = location[slot];
                lacking |= value == null;
                sum = value == null ? sum : sum == null ? value : sum.plus(value);
            }
            return sum == null ? null : sum.lacking(lacking);
        }

        private static @Nullable Status[] statuses(Reading reading, Span own) {
            @Nullable Status[] statuses = new Status[own.size()];
            int first = own.start().index();
            for (Status status : Status.values()) {
                if (status != Status.PARTIAL) {
                    for (Span span : reading.statuses().getOrDefault(status, List.of())) {
                        Arrays.fill(
                                statuses,
                                span.start().index() - first,
                                span.end().index() - first,
                                status);
                    }
                }
            }
            return statuses;
        }
    }
}
