package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** The values that an interchange has for one location. */
final class MsconsLocation {
    private final String name;
    private final Map<Key, Collected> readings = new LinkedHashMap<>();
    private @Nullable Span covered;

    /** @param message the number of the message's first segment */
    private record Key(int message, @Nullable Instant sent, Direction direction) {}

    private static final class Collected {
        private final Values values = new Values();
        private final StatusRuns statuses = new StatusRuns();
        private @Nullable Span covered;
    }

    /** One QTY segment with its period. */
    record Quantity(
            String place,
            Instant start,
            Instant end,
            BigDecimal value,
            Unit unit,
            @Nullable Status status) {
        boolean isRegular() {
            long seconds = Duration.between(start, end).toSeconds();
            return start.getEpochSecond() % QuarterHour.SECONDS == 0
                    && (seconds == 900 || seconds == 1800 || seconds == 3600);
        }
    }

    MsconsLocation(String name) {
        this.name = name;
    }

    String name() {
        return name;
    }

    void add(int message, @Nullable Instant sent, MsconsRegister register, List<Quantity> quantities, Notes notes) {
        Collected reading =
                readings.computeIfAbsent(new Key(message, sent, register.direction()), ignored -> new Collected());
        notes.assume(
                switch (register.direction()) {
                    case FEED_IN -> register.code() + " is feed-in, and so positive.";
                    case CONSUMPTION -> register.code() + " is consumption, and so negative.";
                    case UNNAMED -> register.code() + " is feed-in that was curtailed, and so positive.";
                });
        List<String> shifted = new ArrayList<>();
        int index = 0;
        while (index < quantities.size()) {
            Quantity first = quantities.get(index);
            int count = first.isRegular() ? 1 : lengthOfClockCorrection(quantities, index);
            if (count == 0) {
                notes.faults.add(
                        "bad-period",
                        first.place(),
                        "The value is for " + first.start() + " to " + first.end()
                                + ", which is no quarter-hour or hour.",
                        "Ask the sender for the load profile in quarter-hours.");
                return;
            }
            QuarterHour start = QuarterHour.startingAt(first.start());
            for (int i = 0; i < count; i++) {
                Span span = first.isRegular()
                        ? new Span(start, QuarterHour.startingAt(first.end()))
                        : Span.of(start.plus(i), 1);
                put(reading, register, quantities.get(index + i), span, notes);
            }
            if (!first.isRegular()) {
                shifted.add(Notes.describe(Span.of(start, count)));
            }
            index += count;
        }

        if (!shifted.isEmpty()) {
            notes.warn(
                    "irregular-periods",
                    notes.file(),
                    "Some periods of " + Faults.quote(name) + " are not quarter-hours, as when a meter's clock is set. "
                            + "They follow each other and have one value per quarter-hour, and are read in that order: "
                            + Notes.some(shifted) + ".",
                    null);
        }
    }

    /** One for each message and direction. What a message leaves out between its values is unusable, not 0. */
    List<Reading> readings() {
        List<Reading> all = new ArrayList<>();
        readings.forEach((key, collected) -> {
            Series series = collected.values.series();
            Map<Status, List<Span>> statuses = new EnumMap<>(Status.class);
            statuses.putAll(collected.statuses.byStatus());
            List<Span> gaps = series.gaps(Objects.requireNonNull(collected.covered));
            statuses.compute(Status.UNUSABLE, (status, marked) -> gaps.isEmpty() ? null : gaps);
            all.add(new Reading(name, key.direction(), key.sent(), series, statuses));
        });
        return all;
    }

    /** How many values, each starting where the last ended, it takes until the periods are back on the grid; else 0. */
    private static int lengthOfClockCorrection(List<Quantity> quantities, int from) {
        Instant start = quantities.get(from).start();
        for (int index = from + 1;
                index < quantities.size() && start.getEpochSecond() % QuarterHour.SECONDS == 0;
                index++) {
            Quantity quantity = quantities.get(index);
            int count = index - from + 1;
            if (!quantity.start().equals(quantities.get(index - 1).end())) {
                return 0;
            }
            if (quantity.end().equals(start.plusSeconds((long) count * QuarterHour.SECONDS))) {
                return count;
            }
        }
        return 0;
    }

    private void put(Collected reading, MsconsRegister register, Quantity quantity, Span span, Notes notes) {
        // Memory is taken for each reading and for their merge, and so the larger growth counts.
        Span merged = grown(covered, span);
        Span own = grown(reading.covered, span);
        notes.reserve(Math.max(merged.size() - size(covered), own.size() - size(reading.covered)));
        covered = merged;
        reading.covered = own;
        try {
            if (quantity.status() != null) {
                reading.statuses.add(quantity.status(), span);
            }
            if (quantity.status() != Status.UNUSABLE) {
                BigDecimal mw = quantity.unit().convert(quantity.value(), span.size());
                reading.values.put(span, register.direction() == Direction.CONSUMPTION ? mw.negate() : mw);
            }
        } catch (IllegalArgumentException e) {
            notes.faults.add(BadValue.finding(e, quantity.place()));
        }
    }

    private static Span grown(@Nullable Span covered, Span span) {
        return covered == null ? span : Values.covering(Stream.of(covered, span));
    }

    private static int size(@Nullable Span span) {
        return span == null ? 0 : span.size();
    }
}
