package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Evidence.Claim;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/** The period of each row of a table. */
final class TimeAxis {
    private static final int QUARTER = QuarterHour.SECONDS;
    private static final int SHORTEST_DAY_MINUTES = 23 * 60;

    /** A row and its period, in seconds since 1970. */
    record Slot(Row row, long start, int seconds) {
        long end() {
            return start + seconds;
        }

        /** The quarter-hours that it fills, or the one that it is a part of. */
        Span span() {
            return Span.of(new QuarterHour((int) Math.floorDiv(start, QUARTER)), Math.max(1, seconds / QUARTER));
        }
    }

    /**
     * What only meter data may have: periods within a quarter-hour, and zeros in the hour that March skips.
     *
     * @param values the columns that are read
     * @param minutes how long the file says that the periods are
     */
    record Metered(List<Heading> values, Optional<Claim<Integer>> minutes) {}

    private final Layout layout;
    private final TimeColumns columns;
    private final Notation notation;
    private final Notes notes;
    private final @Nullable Metered metered;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Slot> totals = new ArrayList<>();
    private List<Row> rows = new ArrayList<>();
    private List<Stamp> stamps = new ArrayList<>();
    private final ZoneId zone;
    private final boolean atEnd;

    /** {@code usual} is the side that this kind of data is stamped at unless its file says otherwise, if there is one. */
    TimeAxis(Layout layout, List<Row> given, SeriesOptions options, @Nullable Side usual, Notes notes) {
        this(layout, given, options, usual, null, notes);
    }

    TimeAxis(
            Layout layout,
            List<Row> given,
            SeriesOptions options,
            @Nullable Side usual,
            @Nullable Metered metered,
            Notes notes) {
        this.layout = layout;
        this.notes = notes;
        this.metered = metered;
        this.columns = layout.times();
        this.notation = layout.notation(options);
        readStamps(given);
        notes.faults.refuseIfAny();
        Evidence evidence = layout.aboutTimes();
        zone = Zones.of(evidence, options, stamps, index -> !all(rows.get(index), Numbers::isMissing), notes);
        atEnd = Sides.of(layout, evidence, stamps, options, usual, notes) == Side.END;
        if (stamps.stream().anyMatch(stamp -> stamp.offset() == null)) {
            notes.assume(inZone(zone));
        }
        place();
        notes.faults.refuseIfAny();
        rows = List.of();
        stamps = List.of();
    }

    static String inZone(ZoneId zone) {
        return "Times without an offset are in "
                + (zone.equals(MarketTime.ZONE)
                        ? "German time."
                        : zone.getId().equals("Z") ? "UTC." : "the zone " + zone + ".");
    }

    /** From the first row's start to the last row's end. */
    Span span() {
        return Values.covering(slots.stream().map(Slot::span));
    }

    /** In the order of their starts. */
    List<Slot> slots() {
        return slots;
    }

    /** The rows whose periods hold those of other rows. */
    List<Slot> totals() {
        return totals;
    }

    /** Whether a row names its period's start, and nothing else. */
    boolean stampsStartsOnly() {
        return !atEnd && !columns.hasEnd();
    }

    /** Adds a column's values, each converted for the length of its period. */
    void read(Heading heading, Function<Span, Values> target, BiFunction<BigDecimal, Span, BigDecimal> conversion) {
        int column = heading.column();
        for (Slot slot : slots) {
            if (!Numbers.isMissing(slot.row().cell(column))) {
                try {
                    Span span = slot.span();
                    target.apply(span).put(span, conversion.apply(notation.number(slot.row(), column), span));
                } catch (IllegalArgumentException e) {
                    notes.faults.add(BadValue.finding(e, layout.table().place(slot.row(), column)));
                }
            }
        }
        notation.assumptions().forEach(notes::assume);
    }

    private void readStamps(List<Row> given) {
        LocalDate day = null;
        int forward = 0;
        for (Row row : given) {
            try {
                Stamp stamp = columns.stamp(row, notation, day);
                forward += Integer.signum(
                        stamp.local().compareTo((stamps.isEmpty() ? stamp : stamps.get(stamps.size() - 1)).local()));
                day = stamp.day();
                stamps.add(stamp);
                rows.add(row);
            } catch (BadValue e) {
                boolean inDate = columns.date() >= 0
                        && CellKind.of(row.cell(columns.time())).hasTime();
                notes.faults.add(
                        BadValue.finding(e, layout.table().place(row, inDate ? columns.date() : columns.time())));
                if (e.isAmbiguous()) {
                    return;
                }
            }
        }
        if (forward < -1) {
            Collections.reverse(rows);
            Collections.reverse(stamps);
        }
    }

    private void place() {
        if (atEnd) {
            Sides.closeEnds(stamps);
        }
        @Nullable Instant[] instants = instants();
        int[] dated = IntStream.range(0, instants.length)
                .filter(index -> instants[index] != null)
                .toArray();
        long[] seconds = new long[instants.length];
        Arrays.stream(dated)
                .forEach(index ->
                        seconds[index] = Objects.requireNonNull(instants[index]).getEpochSecond());
        long[] minutes = new long[instants.length];
        int[] placed = columns.hasEnd() ? withoutTotals(dated, seconds, minutes) : dated;
        long[] marks = Arrays.stream(placed).mapToLong(index -> seconds[index]).toArray();
        int fine = metered == null ? 0 : Steps.withinQuarterHour(marks);
        for (int index : placed) {
            if (seconds[index] % (fine == 0 ? QUARTER : fine) != 0) {
                fault(
                        rows.get(index),
                        new BadValue(
                                "off-grid",
                                Faults.quote(rows.get(index).cell(columns.time())) + " is not on a quarter-hour.",
                                "Give values for whole quarter-hours or hours"
                                        + (metered == null ? "." : ", or for every 1, 3 or 5 minutes.")));
            }
        }
        notes.faults.refuseIfAny();
        int[] lengths = fine > 0 ? fineLengths(placed, minutes, fine) : lengths(placed, marks, minutes);
        for (int i = 0; i < placed.length; i++) {
            slots.add(new Slot(rows.get(placed[i]), marks[i] - (atEnd ? lengths[i] : 0), lengths[i]));
        }
        slots.sort(Comparator.comparingLong(Slot::start));
    }

    /** None for a row that only fills the hour which March skips. */
    private @Nullable Instant[] instants() {
        List<Row> padding = new ArrayList<>();
        @Nullable
        Instant[] instants = new ClockChanges(stamps, zone, atEnd, (index, fault) -> {
                    Row row = rows.get(index);
                    if (metered != null && !fault.isAmbiguous() && all(row, Numbers::isIdle)) {
                        padding.add(row);
                    } else if (!all(row, Numbers::isMissing)) {
                        fault(row, fault);
                    }
                })
                .instants();
        // As ends, 02:00 and 03:00 of that night are one instant, and one of them belongs to the padding.
        for (int index = 0, last = -1; metered != null && index < instants.length; index++) {
            Instant instant = instants[index];
            if (instant == null) {
                continue;
            }
            if (last >= 0
                    && instant.equals(instants[last])
                    && stamps.get(index).offset() == null
                    && !stamps.get(index).local().equals(stamps.get(last).local())) {
                int idle = all(rows.get(index), Numbers::isIdle) ? index : last;
                if (all(rows.get(idle), Numbers::isIdle)) {
                    instants[idle] = null;
                    padding.add(rows.get(idle));
                }
            }
            last = index;
        }
        padding.stream()
                .map(row -> "line " + row.line())
                .distinct()
                .forEach(line -> notes.skip(line, "padding in the hour that the clocks skip"));
        if (padding.stream().anyMatch(row -> !all(row, Numbers::isMissing))) {
            notes.warn(
                    "padded-hour",
                    layout.table().place(padding.get(0)),
                    "The zeros in the hour that the clocks skip are taken for padding.",
                    "If the file keeps winter time all year, put (UTC+1) in the time column's header, or give the option zone (--zone).");
        }
        return instants;
    }

    /** Notes each row's minutes, and sets aside the total of a day, or of an hour that also has rows of its own. */
    private int[] withoutTotals(int[] dated, long[] seconds, long[] minutes) {
        for (int index : dated) {
            try {
                minutes[index] = columns.minutes(rows.get(index), stamps.get(index), notation);
            } catch (BadValue e) {
                notes.faults.add(BadValue.finding(e, placeOfEnd(rows.get(index))));
            }
        }
        if (Arrays.stream(dated).allMatch(index -> minutes[index] == minutes[dated[0]])
                || Arrays.stream(dated).allMatch(index -> minutes[index] >= SHORTEST_DAY_MINUTES)) {
            return dated;
        }
        Map<Long, Long> shortest = new HashMap<>();
        Arrays.stream(dated)
                .filter(index -> minutes[index] > 0)
                .forEach(index -> shortest.merge(seconds[index], minutes[index], Math::min));
        List<Integer> kept = new ArrayList<>();
        for (int index : dated) {
            boolean wholeDay = minutes[index] >= SHORTEST_DAY_MINUTES
                    && stamps.get(index).local().toLocalTime().equals(LocalTime.MIDNIGHT);
            if (wholeDay
                    || (metered != null && minutes[index] > shortest.getOrDefault(seconds[index], Long.MAX_VALUE))) {
                long length = wholeDay && minutes[index] == 24 * 60
                        ? stamps.get(index).local().plusDays(1).atZone(zone).toEpochSecond() - seconds[index]
                        : minutes[index] * 60;
                totals.add(new Slot(rows.get(index), seconds[index], (int) Math.min(length, Integer.MAX_VALUE)));
                notes.skip("line " + rows.get(index).line(), Totals.SKIPPED);
            } else {
                kept.add(index);
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    private int[] fineLengths(int[] placed, long[] minutes, int step) {
        notes.assume("Values of " + (step % 60 == 0 ? step / 60 + " minutes" : step + " seconds")
                + " are put together to quarter-hours.");
        return Arrays.stream(placed)
                .map(index -> Steps.isUsual(minutes[index])
                                && stamps.get(index).local().getMinute() % 15 == 0
                        ? (int) minutes[index] * 60
                        : step)
                .toArray();
    }

    private int[] lengths(int[] placed, long[] marks, long[] minutes) {
        int[] quarters =
                Arrays.stream(marks).mapToInt(mark -> (int) (mark / QUARTER)).toArray();
        Optional<Claim<Integer>> stated = metered == null ? Optional.empty() : metered.minutes();
        int[] lengths = columns.hasEnd()
                ? statedLengths(placed, quarters, minutes)
                : stated.isPresent()
                        ? Steps.stated(quarters, stated.get(), notes)
                        : Steps.orRefuse(quarters, atEnd, notes);
        return Arrays.stream(lengths).map(length -> length * QUARTER).toArray();
    }

    /** Where the clocks change, the written ends are not to be trusted, and the rows' spacing decides. */
    private int[] statedLengths(int[] placed, int[] starts, long[] written) {
        int[] lengths = new int[placed.length];
        int[] spacing = null;
        for (int i = 0; i < placed.length; i++) {
            Row row = rows.get(placed[i]);
            long minutes = written[placed[i]];
            if (Steps.isUsual(minutes)) {
                lengths[i] = (int) minutes / 15;
                continue;
            }
            spacing = spacing == null ? Steps.of(starts, false) : spacing;
            lengths[i] = spacing[i];
            boolean explained = minutes == 0 || ClockChanges.isNear(new QuarterHour(starts[i]).start(), zone);
            if (spacing[i] == 0 || (minutes > 0 && !explained)) {
                notes.faults.add(
                        "bad-period",
                        placeOfEnd(row),
                        "The row's period lasts " + minutes + " minutes.",
                        "Give values for quarter-hours or hours.");
            } else if (minutes < -60 && explained) {
                notes.assume(
                        "Line " + row.line()
                                + " ends before it starts, as SMARD writes the last row before summer time. It is read from its start.");
            } else if (!explained) {
                notes.warn(
                        "ends-before-start",
                        layout.table().place(row),
                        "The row ends before it starts. It is read from its start, for as long as the rows around it.",
                        null);
            }
        }
        return lengths;
    }

    private boolean all(Row row, Predicate<String> test) {
        return (metered == null ? layout.values() : metered.values())
                .stream().allMatch(value -> test.test(row.cell(value.column())));
    }

    private String placeOfEnd(Row row) {
        return layout.table().place(row, columns.period() ? columns.time() : columns.end());
    }

    private void fault(Row row, BadValue fault) {
        notes.faults.add(BadValue.finding(fault, layout.table().place(row, columns.time())));
    }
}
