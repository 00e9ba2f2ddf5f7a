package stromvkg.formats.series;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.series.StatusWords.Meaning;
import stromvkg.formats.series.TimeAxis.Slot;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/** Reads the cells of one track, with their statuses, and holds them against the sums that the table gives. */
final class TrackReader {
    /** ENTSO-E writes n/e for "not expected". */
    private static final Pattern IDLE = Pattern.compile("(?i)|n/e|[-–—]");

    private static final Pattern AT_START = Pattern.compile("(?iu)anfang|beginn|start|\\balt\\b");

    private final Track track;
    private final Layout layout;
    private final Notation notation;
    private final Columns columns;
    private final Notes notes;
    private final int column;
    private final List<Heading> statusColumns;
    private final Map<String, Meaning> meanings = new HashMap<>();

    /** A register's reading. */
    private record Count(
            Slot slot,
            long instant,
            BigDecimal value,
            @Nullable Status status) {}

    TrackReader(Track track, Layout layout, Notation notation, Columns columns, Notes notes) {
        this.track = track;
        this.layout = layout;
        this.notation = notation;
        this.columns = columns;
        this.notes = notes;
        this.column = track.heading.column();
        this.statusColumns = columns.statusesOf(track.heading);
    }

    /** {@code slots} are those of the axis that belong to the track. */
    void read(TimeAxis axis, List<Slot> slots) {
        track.span = axis.span();
        notes.reserve(track.span.size());
        QuarterHours values = new QuarterHours(track.span, track.unit);
        boolean atStart = axis.stampsStartsOnly()
                || (layout.times().hasEnd()
                        && AT_START.matcher(track.heading.text()).find());
        Count before = null;
        for (Slot slot : slots) {
            Row row = slot.row();
            String cell = row.cell(column);
            try {
                Status status = statusOf(row);
                if (status == Status.UNUSABLE) {
                    values.put(slot, BigDecimal.ZERO, status);
                } else if (Numbers.isMissing(cell)) {
                    int from = slot.span().start().index() - track.span.start().index();
                    (IDLE.matcher(cell).matches() ? track.blank : track.missing)
                            .set(from, from + slot.span().size());
                    if (slot.seconds() < QuarterHour.SECONDS
                            && IDLE.matcher(cell).matches()
                            && isOpposed(row)) {
                        values.put(slot, BigDecimal.ZERO, status);
                    }
                } else if (track.measure == Measure.REGISTER) {
                    Count count = new Count(slot, atStart ? slot.start() : slot.end(), number(row), status);
                    advance(before, count, atStart, values);
                    before = count;
                } else {
                    values.put(slot, number(row), status);
                }
            } catch (IllegalArgumentException e) {
                notes.faults.add(BadValue.finding(e, layout.table().place(row, column)));
            }
        }
        try {
            values.close();
        } catch (IllegalArgumentException e) {
            notes.faults.add(BadValue.finding(e, layout.place(track.heading)));
        }
        track.series = values.series();
        track.statuses = values.statuses();
        if (track.measure == Measure.REGISTER && slots.size() > 1) {
            // The readings bound one period fewer than there are rows.
            track.span = Values.covering((atStart ? slots.subList(0, slots.size() - 1) : slots.subList(1, slots.size()))
                    .stream().map(Slot::span));
        }
        report(values.incomplete());
    }

    /** A day's total that differs is a warning; an hour's beside its own quarter-hours is a second value. */
    void checkTotals(List<Slot> totals, List<Slot> slots, List<Row> sums) {
        if (track.measure != Measure.PROFILE || (totals.isEmpty() && sums.size() != 1) || notes.faults.count() > 0) {
            return;
        }
        NavigableMap<Long, BigDecimal> upTo = new TreeMap<>(Map.of(Long.MIN_VALUE, BigDecimal.ZERO));
        for (Slot slot : slots) {
            if (Numbers.isNumber(slot.row().cell(column))) {
                upTo.put(slot.start(), upTo.lastEntry().getValue().add(notation.number(slot.row(), column)));
            }
        }
        for (Slot total : totals) {
            BigDecimal sum = upTo.lowerEntry(total.end())
                    .getValue()
                    .subtract(upTo.lowerEntry(total.start()).getValue());
            int parts = upTo.subMap(total.start(), total.end()).size();
            check(total.row(), sum, parts, total.seconds() <= 3600);
        }
        if (sums.size() == 1) {
            check(sums.get(0), upTo.lastEntry().getValue(), upTo.size() - 1, false);
        }
    }

    private void check(Row row, BigDecimal sum, int parts, boolean strict) {
        String place = layout.table().place(row, column);
        BigDecimal total;
        try {
            total = notation.number(row, column);
        } catch (BadValue e) {
            return;
        }
        if (!track.unit.isEnergy() && Totals.isAbout(total.multiply(BigDecimal.valueOf(parts)), sum)) {
            return;
        } else if (strict && !Totals.isAbout(total, sum)) {
            notes.faults.add(
                    "two-values",
                    place,
                    "There are two values for this time: the row's own, and those of shorter periods within it.",
                    "Remove the wrong rows.");
        }
        Totals.check(total, sum, place, notes);
    }

    /** Within a quarter-hour, the idle direction must be filled before the periods are put together. */
    private boolean isOpposed(Row row) {
        return track.measure == Measure.PROFILE
                && track.opposite != null
                && track.opposite.group.cells().equals(track.group.cells())
                && !Numbers.isMissing(row.cell(track.opposite.heading.column()));
    }

    private BigDecimal number(Row row) {
        BigDecimal number = notation.number(row, column);
        return track.factor.compareTo(BigDecimal.ONE) == 0 ? number : number.multiply(track.factor);
    }

    /** Readings that lie further apart than one period leave a gap: nothing tells how their advance is spread. */
    private void advance(@Nullable Count before, Count count, boolean atStart, QuarterHours values) {
        if (before == null) {
            return;
        }
        BigDecimal advance = count.value().subtract(before.value());
        if (advance.signum() < 0 || (count.instant() == before.instant() && advance.signum() != 0)) {
            throw new BadValue(
                    "register-falls",
                    "The file calls this a register's running total, but it goes from " + Decimals.plain(before.value())
                            + " to " + Decimals.plain(count.value()) + ".",
                    "If the meter was changed, give each meter's readings in a file. If these are the periods' own values, head"
                            + " them with OBIS 1.29.0 or 2.29.0 or \"per interval\".");
        }
        Slot period = (atStart ? before : count).slot();
        if (count.instant() - before.instant() == period.seconds()) {
            values.put(period, advance, worse(before.status(), count.status()));
        }
    }

    private @Nullable Status statusOf(Row row) {
        Status status = track.status;
        for (Heading source : statusColumns) {
            String cell = row.cell(source.column());
            Meaning meaning = meanings.computeIfAbsent(source.column() + ":" + cell, ignored -> {
                Meaning found = columns.remarks().statusWords().of(source.text(), cell);
                if (found == Meaning.UNKNOWN) {
                    notes.warn(
                            "unknown-status",
                            layout.place(source),
                            "The status " + Faults.quote(cell) + " is not known. Its values count as provisional.",
                            "Explain it in a line above the table, such as \"G = measured\" or \"G = invalid\".");
                }
                return found;
            });
            status = worse(status, meaning == Meaning.UNKNOWN ? Status.PROVISIONAL : meaning.status);
        }
        return status;
    }

    private void report(List<Span> incomplete) {
        statusColumns.forEach(source -> notes.assume("The " + source.label() + " gives the values' status."));
        if (track.measure == Measure.REGISTER) {
            notes.assume("The " + track.label() + " is " + Measure.REGISTER
                    + ", read at each row's time. Its advance from row to row is the energy.");
        }
        if (!incomplete.isEmpty()) {
            notes.warn(
                    "incomplete-quarter-hour",
                    layout.place(track.heading),
                    "Some minutes are lacking in these quarter-hours, which so have no value: "
                            + Notes.some(
                                    incomplete.stream().map(Notes::describe).toList()) + ".",
                    "Give all the values of each quarter-hour.");
        }
    }

    private static @Nullable Status worse(@Nullable Status one, @Nullable Status other) {
        return one == null || (other != null && other.compareTo(one) > 0) ? other : one;
    }
}
