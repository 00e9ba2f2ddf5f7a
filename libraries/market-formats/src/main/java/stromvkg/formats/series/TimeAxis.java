package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/** The period of each row of a table. */
final class TimeAxis {
    private static final Pattern FIXED_ZONE =
            Pattern.compile("(?i)(?<![a-z])(?:UTC|GMT)(?: ?[-+]\\d{1,2}(?::?\\d\\d)?)?(?![a-z])");
    private static final Pattern WINTER_TIME = Pattern.compile("(?i)winterzeit|normalzeit");
    private static final Map<Long, Integer> QUARTER_HOURS_BY_MINUTES = Map.of(15L, 1, 30L, 2, 60L, 4);

    private final Layout layout;
    private final TimeColumns columns;
    private final Notation notation;
    private final Notes notes;
    private final ZoneId zone;
    private final List<Row> rows = new ArrayList<>();
    private final List<Stamp> stamps = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();

    /** A row and its period. */
    private record Slot(Row row, Span span) {}

    /** {@code usual} is the side that this kind of data is stamped at unless its file says otherwise, if there is one. */
    TimeAxis(Layout layout, List<Row> given, SeriesOptions options, @Nullable Side usual, Notes notes) {
        this.layout = layout;
        this.notes = notes;
        this.columns = TimeColumns.of(layout);
        this.notation = layout.notation(options);
        this.zone = zoneOf(layout, columns, options);
        readStamps(given);
        notes.faults.refuseIfAny();
        boolean atEnd = side(options, usual) == Side.END;
        if (stamps.stream().anyMatch(stamp -> stamp.offset() == null)) {
            notes.assume("Times without an offset are in "
                    + (zone.equals(MarketTime.ZONE) ? "German time." : "the zone " + zone + "."));
        }
        place(atEnd);
        notes.faults.refuseIfAny();
    }

    /** From the first row's start to the last row's end. */
    Span span() {
        return Values.covering(slots.stream().map(Slot::span));
    }

    /** Adds a column's values, each converted for the length of its period. */
    void read(Heading heading, Function<Span, Values> target, BiFunction<BigDecimal, Span, BigDecimal> conversion) {
        int column = heading.column();
        for (Slot slot : slots) {
            if (!Numbers.isMissing(slot.row().cell(column))) {
                try {
                    target.apply(slot.span())
                            .put(slot.span(), conversion.apply(notation.number(slot.row(), column), slot.span()));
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
                LocalDateTime local = stamp.local();
                forward += stamps.isEmpty()
                        ? 0
                        : Integer.signum(
                                local.compareTo(stamps.get(stamps.size() - 1).local()));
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

    private Side side(SeriesOptions options, @Nullable Side usual) {
        if (columns.side() != null) {
            if (options.stamp() != null && options.stamp() != columns.side()) {
                notes.warn(
                        "option-overruled",
                        notes.file(),
                        "The file stamps its values at the " + columns.side().code()
                                + ", so the option stamp is not used.",
                        null);
            }
            return columns.side();
        }
        if (options.stamp() != null) {
            return options.stamp();
        }
        LocalTime first = stamps.get(0).local().toLocalTime();
        LocalTime last = stamps.get(stamps.size() - 1).local().toLocalTime();
        if (stamps.stream().anyMatch(stamp -> Objects.equals(stamp.secondOfDay(), Stamp.END_OF_DAY))) {
            notes.assume("Times are ends, since one is 24:00.");
            return Side.END;
        }
        if (first.equals(LocalTime.of(0, 15)) && last.equals(LocalTime.MIDNIGHT)) {
            notes.assume("Times are ends, since they run from 00:15 to 00:00.");
            return Side.END;
        }
        if (first.equals(LocalTime.MIDNIGHT)
                && (last.equals(LocalTime.of(23, 45)) || last.equals(LocalTime.of(23, 0)))) {
            notes.assume("Times are starts, since they run from 00:00 to " + last + ".");
            return Side.START;
        }
        if (usual == null) {
            throw Faults.refusal(
                    "unknown-stamp",
                    layout.place(layout.headings().get(columns.time())),
                    "The file does not say whether a row's time stamp is the start or the end of its period.",
                    "Call the column start or end, or give the option stamp (--stamp start or --stamp end).");
        }
        notes.assume("Times are " + usual.code() + "s.");
        return usual;
    }

    private void place(boolean atEnd) {
        if (atEnd) {
            closeEnds();
        }
        @Nullable
        Instant[] instants = new ClockChanges(stamps, zone, atEnd, (index, fault) -> {
                    if (layout.values().stream()
                            .anyMatch(
                                    value -> !Numbers.isMissing(rows.get(index).cell(value.column())))) {
                        fault(rows.get(index), fault);
                    }
                })
                .instants();
        int[] placed = IntStream.range(0, instants.length)
                .filter(index -> isOnGrid(rows.get(index), instants[index]))
                .toArray();
        notes.faults.refuseIfAny();
        int[] marks = Arrays.stream(placed)
                .map(index -> QuarterHour.containing(Objects.requireNonNull(instants[index]))
                        .index())
                .toArray();
        int[] lengths = columns.hasEnd() ? statedLengths(placed, marks) : Steps.orRefuse(marks, atEnd, notes);
        for (int i = 0; i < placed.length; i++) {
            slots.add(new Slot(
                    rows.get(placed[i]), Span.of(new QuarterHour(marks[i] - (atEnd ? lengths[i] : 0)), lengths[i])));
        }
    }

    /** An end may be written 00:14:59, and a day's last as 00:00 under the date of the day that it ends. */
    private void closeEnds() {
        for (int index = 0; index < stamps.size(); index++) {
            Stamp stamp = stamps.get(index);
            int second = Objects.requireNonNullElse(stamp.secondOfDay(), 0);
            int lacking = QuarterHour.SECONDS - second % QuarterHour.SECONDS;
            if (second == 0
                    && index > 0
                    && Objects.equals(stamp.day(), stamps.get(index - 1).day())
                    && stamps.get(index - 1).local().getHour() == 23) {
                second = Stamp.END_OF_DAY;
            } else if (lacking == 1 || lacking == 60) {
                second += lacking;
            }
            stamps.set(index, new Stamp(stamp.day(), second, stamp.offset()));
        }
    }

    private boolean isOnGrid(Row row, @Nullable Instant instant) {
        if (instant != null && instant.getEpochSecond() % QuarterHour.SECONDS != 0) {
            fault(
                    row,
                    new BadValue(
                            "off-grid",
                            Faults.quote(row.cell(columns.time())) + " is not on a quarter-hour.",
                            "Give values for whole quarter-hours or hours."));
            return false;
        }
        return instant != null;
    }

    /** Where the clocks change, the written ends are not to be trusted, and the rows' spacing decides. */
    private int[] statedLengths(int[] placed, int[] starts) {
        int[] lengths = new int[placed.length];
        int[] spacing = null;
        for (int i = 0; i < placed.length; i++) {
            Row row = rows.get(placed[i]);
            try {
                long minutes = columns.minutes(row, stamps.get(placed[i]), notation);
                lengths[i] = QUARTER_HOURS_BY_MINUTES.getOrDefault(minutes, 0);
                if (lengths[i] == 0) {
                    spacing = spacing == null ? Steps.of(starts, false) : spacing;
                    boolean explained = minutes == 0 || ClockChanges.isNear(new QuarterHour(starts[i]).start(), zone);
                    if (spacing[i] == 0 || (minutes > 0 && !explained)) {
                        throw new BadValue(
                                "bad-period",
                                "The row's period lasts " + minutes + " minutes.",
                                "Give values for quarter-hours or hours.");
                    }
                    lengths[i] = spacing[i];
                    if (minutes < -60 && explained) {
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
            } catch (BadValue e) {
                notes.faults.add(BadValue.finding(
                        e, layout.table().place(row, columns.period() ? columns.time() : columns.end())));
            }
        }
        return lengths;
    }

    private void fault(Row row, BadValue fault) {
        notes.faults.add(BadValue.finding(fault, layout.table().place(row, columns.time())));
    }

    private static ZoneId zoneOf(Layout layout, TimeColumns columns, SeriesOptions options) {
        String header = layout.headings().get(columns.time()).text()
                + (columns.date() < 0
                        ? ""
                        : " " + layout.headings().get(columns.date()).text());
        String stated = header + " "
                + layout.title()
                        .filter(line -> line.matches("(?i)\\W*(zeitzone|time ?zone).*"))
                        .collect(Collectors.joining(" "));
        Matcher fixed = FIXED_ZONE.matcher(stated);
        if (stated.matches("(?i).*(CEST|MESZ|Berlin|Sommer).*")) {
            return MarketTime.ZONE;
        } else if (fixed.find()) {
            return Stamps.offset(fixed.group()).map(ZoneId.class::cast).orElse(MarketTime.ZONE);
        } else if (WINTER_TIME.matcher(stated).find()) {
            return ZoneOffset.ofHours(1);
        } else if (stated.matches(".*\\b(EET|WET)\\b.*")) {
            return ZoneId.of(stated.contains("EET") ? "EET" : "WET");
        }
        return Objects.requireNonNullElse(options.zone(), MarketTime.ZONE);
    }
}
