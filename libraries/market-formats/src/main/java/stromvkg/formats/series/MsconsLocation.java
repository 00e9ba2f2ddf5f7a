package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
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
    private final Map<Direction, Values> byDirection = new EnumMap<>(Direction.class);
    private final Map<Status, SortedSet<QuarterHour>> statuses = new EnumMap<>(Status.class);
    private @Nullable Span covered;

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

    void add(MsconsRegister register, List<Quantity> quantities, Notes notes) {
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
                put(register, quantities.get(index + i), span, notes);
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

    Channel channel(Notes notes) {
        Series metered = Direction.balance(series(Direction.FEED_IN), series(Direction.CONSUMPTION));
        Series series = metered.isEmpty() ? series(Direction.UNNAMED) : metered;
        if (byDirection.containsKey(Direction.UNNAMED) && metered.isEmpty()) {
            notes.warn(
                    "curtailed-energy",
                    notes.file(),
                    Faults.quote(name) + " holds curtailed energy (Ausfallarbeit), not metered feed-in.",
                    null);
        } else if (byDirection.containsKey(Direction.UNNAMED)) {
            notes.skip(MsconsRegister.CURTAILED + " of " + Faults.quote(name), "curtailed energy, not metered");
        }
        notes.read(name, series, Objects.requireNonNull(covered));
        Map<Status, List<Span>> marked = new EnumMap<>(Status.class);
        statuses.forEach((status, starts) -> {
            List<Span> spans = new ArrayList<>();
            for (QuarterHour start : starts) {
                boolean continues =
                        !spans.isEmpty() && spans.get(spans.size() - 1).end().equals(start);
                spans.add(new Span(continues ? spans.remove(spans.size() - 1).start() : start, start.plus(1)));
            }
            marked.put(status, List.copyOf(spans));
            notes.warn(
                    "not-measured",
                    notes.file(),
                    starts.size() + " values of " + Faults.quote(name) + " have the status " + status.code()
                            + (status == Status.UNUSABLE ? " and count as missing: " : ": ")
                            + Notes.some(spans.stream().map(Notes::describe).toList()) + ".",
                    null);
        });
        return new Channel(name, series, Collections.unmodifiableMap(marked));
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

    private void put(MsconsRegister register, Quantity quantity, Span span, Notes notes) {
        Span grown = covered == null ? span : Values.covering(Stream.of(covered, span));
        notes.reserve(grown.size() - (covered == null ? 0L : covered.size()));
        covered = grown;
        try {
            Values values = byDirection.computeIfAbsent(register.direction(), ignored -> new Values());
            if (quantity.status() != null) {
                statuses.computeIfAbsent(quantity.status(), ignored -> new TreeSet<>())
                        .addAll(span.stream().toList());
            }
            if (quantity.status() != Status.UNUSABLE) {
                BigDecimal mw = quantity.unit().convert(quantity.value(), span.size());
                values.put(span, register.direction() == Direction.CONSUMPTION ? mw.negate() : mw);
            }
        } catch (IllegalArgumentException e) {
            notes.faults.add(BadValue.finding(e, quantity.place()));
        }
    }

    private Series series(Direction direction) {
        return byDirection.getOrDefault(direction, new Values()).series();
    }
}
