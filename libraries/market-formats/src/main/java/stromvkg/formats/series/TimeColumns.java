package stromvkg.formats.series;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;

/**
 * The columns that tell a row's time; -1 stands for one that the table lacks.
 *
 * @param time holds the stamp, or its time of day where {@code date} holds the day
 * @param end holds the period's end where {@code time} holds its start
 * @param side what {@code time} stamps, if the table says so
 */
record TimeColumns(
        int date,
        int time,
        int end,
        int zone,
        int endZone,
        boolean period,
        @Nullable Side side) {
    private static final int NONE = -1;
    private static final int SAMPLE = 400;
    private static final Pattern START =
            Pattern.compile("(?iu)\\b(von|ab|from|begin\\w*|anfang\\w*|start\\w*)\\b|beginn\\b|start\\b");
    private static final Pattern END =
            Pattern.compile("(?iu)\\b(bis|to|until|end(e|s|ing|zeit\\w*|datum|time|date)?)\\b|\\p{L}ende\\b");

    private static final Pattern RECORDED =
            Pattern.compile("(?iu)update|creat|modif|submi|publish|erstell|aktualis|änder|export|abruf|empfang");

    static TimeColumns of(Layout layout) {
        List<Heading> dates = having(layout, kind -> kind == CellKind.DATE);
        List<Heading> times = new ArrayList<>(having(layout, CellKind::hasTime));
        if (dates.isEmpty()
                && times.stream().anyMatch(time -> !layout.kind(time).hasDate())) {
            dates = times.stream()
                    .filter(time -> isAlwaysMidnight(layout, time))
                    .toList();
            times.removeAll(dates);
        }
        boolean hasDates = !dates.isEmpty();
        List<Heading> usable = times.stream()
                .filter(time -> hasDates || layout.kind(time).hasDate())
                .toList();
        if (usable.isEmpty()) {
            throw Faults.refusal(
                    "no-time",
                    layout.table().place(layout.rows().get(0)),
                    "The rows have a date but no time of day.",
                    "Give a row for each hour or quarter-hour, with its time.");
        }
        Heading time = usable.stream()
                .min(Comparator.comparing(each -> rank(layout, each)))
                .orElseThrow();
        boolean period = layout.kind(time).isPeriod();
        Side side = period ? Side.START : sideOf(time);
        int end = NONE;
        // The first rows may be days' totals, from midnight to midnight.
        List<Row> sample =
                layout.rows().subList(0, Math.min(SAMPLE, layout.rows().size()));
        for (Heading other : times) {
            if (!other.equals(time) && !period && sideOf(time) != Side.END && sideOf(other) != null) {
                if (sample.stream()
                        .filter(row -> !row.cell(other.column()).isEmpty())
                        .allMatch(row -> timeOfDay(row, other).equals(timeOfDay(row, time)))) {
                    side = side == null ? sideOf(other) : side;
                } else if (sideOf(other) == Side.END && end == NONE) {
                    end = other.column();
                    side = Side.START;
                }
            }
        }
        Side wanted = side;
        int date = layout.kind(time).hasDate()
                ? NONE
                : dates.stream()
                        .min(Comparator.comparing((Heading each) ->
                                        RECORDED.matcher(each.text()).find())
                                .thenComparing(each -> sideOf(each) != wanted))
                        .orElseThrow()
                        .column();
        if (side == null && dates.size() == 1 && date != NONE) {
            side = sideOf(dates.get(0));
        }
        return new TimeColumns(
                date, time.column(), end, zoneBeside(layout, time.column()), zoneBeside(layout, end), period, side);
    }

    /** The row's stamp, with the day of the row before where the date stands only once a day. */
    Stamp stamp(Row row, Notation notation, @Nullable LocalDate dayBefore) {
        Stamp stamp = notation.stamp(period ? CellKind.ends(row.cell(time))[0] : row.cell(time), time);
        LocalDate day = stamp.day();
        if (date != NONE) {
            day = row.cell(date).isEmpty()
                    ? dayBefore
                    : notation.stamp(row.cell(date), date).day();
            if (stamp.secondOfDay() == null) {
                throw new BadValue(
                        "no-time", Faults.quote(row.cell(time)) + " is not a time of day.", "Write it like 17:00.");
            }
        }
        ZoneOffset offset = stamp.offset() != null
                ? stamp.offset()
                : Zones.offset(row.cell(zone)).orElse(null);
        return new Stamp(day, stamp.secondOfDay(), offset);
    }

    boolean uses(int column) {
        return List.of(date, time, end, zone, endZone).contains(column);
    }

    /** What the headers of these columns say about the times, and what the rest of the file does. */
    Evidence evidence(Layout layout) {
        Evidence own = new Evidence();
        for (int column : new int[] {time, date, end}) {
            if (column != NONE && (column != end || own.claims().isEmpty())) {
                Heading heading = layout.headings().get(column);
                Zones.inHeader(Source.header(heading))
                        .ifPresent(named -> own.add(Evidence.ZONE, named, Source.header(heading), true));
            }
        }
        Evidence around = new Remarks(layout.remarkRows(), "").evidence().orElse(layout.elsewhere());
        boolean twoZones = !own.claims().isEmpty()
                && having(layout, CellKind::hasTime).stream()
                        .anyMatch(other -> !uses(other.column())
                                && !RECORDED.matcher(other.text()).find());
        for (Heading heading : layout.headings()) {
            CellKind kind = layout.kind(heading);
            if (kind == CellKind.TEXT && Label.of(heading.text()).equals(Optional.of(Label.ZONE))) {
                layout.rows().stream()
                        .map(row -> row.cell(heading.column()))
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .limit(10)
                        .map(cell -> Source.cell(heading, cell))
                        .forEach(
                                source -> around.add(Evidence.ZONE, Zones.stated(source.text(), source), source, true));
            } else if (kind == CellKind.NUMBER && heading.text().matches(".*(UTC|GMT).*") && heading.unit() != null) {
                Zones.in(heading.text())
                        .ifPresent(named -> around.add(Evidence.ZONE, named, Source.header(heading), false));
            }
        }
        if (side != null) {
            own.add(Evidence.SIDE, side, Source.header(layout.headings().get(time)), true);
        }
        return own.with(twoZones ? around.without(Evidence.ZONE) : around);
    }

    boolean hasEnd() {
        return period || end != NONE;
    }

    /** The minutes from the row's start to its end as the row writes them; 0 where it gives no end. */
    long minutes(Row row, Stamp start, Notation notation) {
        String[] ends = period ? CellKind.ends(row.cell(time)) : new String[] {"", row.cell(end)};
        if (ends.length < 2 || ends[1].isEmpty()) {
            return 0;
        }
        Stamp until = notation.stamp(ends[1], period ? time : end);
        ZoneOffset endOffset = until.offset() != null || period
                ? until.offset()
                : Zones.offset(row.cell(endZone)).orElse(null);
        int shift = endOffset == null || start.offset() == null
                ? 0
                : endOffset.getTotalSeconds() - start.offset().getTotalSeconds();
        long seconds = until.day() != null
                ? Duration.between(start.local(), until.local()).toSeconds() - shift
                : Math.floorMod(
                        Objects.requireNonNullElse(until.secondOfDay(), 0)
                                - start.local().toLocalTime().toSecondOfDay()
                                - shift,
                        Stamp.END_OF_DAY);
        boolean midnights = until.day() == null && start.local().toLocalTime().equals(LocalTime.MIDNIGHT);
        if (seconds == 0 && midnights) {
            return Stamp.END_OF_DAY / 60;
        }
        // Some exports end a period at 00:14 or 00:14:59.
        return Math.floorDiv(seconds + 60, 300) * 5;
    }

    private static int rank(Layout layout, Heading time) {
        if (RECORDED.matcher(time.text()).find()) {
            return 5;
        }
        if (!layout.rows().stream()
                        .limit(10)
                        .skip(1)
                        .allMatch(row -> row.cell(time.column()).isEmpty())
                || layout.rows().size() == 1) {
            return layout.kind(time).isPeriod() ? 0 : sideOf(time) == Side.START ? 1 : sideOf(time) == null ? 2 : 3;
        }
        return 4;
    }

    private static @Nullable Side sideOf(Heading heading) {
        return sideIn(heading.text());
    }

    static @Nullable Side sideIn(String header) {
        String words = Direction.words(header).replaceAll("(?i)utc|gmt", " ");
        boolean start = START.matcher(words).find();
        return start == END.matcher(words).find() ? null : start ? Side.START : Side.END;
    }

    private static Optional<Integer> timeOfDay(Row row, Heading heading) {
        return Stamps.sniff(row.cell(heading.column()))
                .map(stamp -> Objects.requireNonNullElse(stamp.secondOfDay(), 0) % Stamp.END_OF_DAY);
    }

    private static boolean isAlwaysMidnight(Layout layout, Heading heading) {
        return layout.kind(heading) == CellKind.DATE_TIME
                && layout.rows().stream()
                        .limit(10)
                        .allMatch(row -> timeOfDay(row, heading).orElse(0) == 0);
    }

    private static int zoneBeside(Layout layout, int time) {
        return having(layout, kind -> kind == CellKind.ZONE).stream()
                .map(Heading::column)
                .min(Comparator.comparing(column -> Math.abs(2 * (column - time) - 1)))
                .orElse(NONE);
    }

    private static List<Heading> having(Layout layout, Predicate<CellKind> kind) {
        return layout.headings().stream()
                .filter(heading -> kind.test(layout.kind(heading)))
                .toList();
    }
}
