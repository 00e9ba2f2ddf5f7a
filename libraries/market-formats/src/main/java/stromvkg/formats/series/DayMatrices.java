package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.table.Notation;
import stromvkg.formats.table.Row;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;

/** Rewrites a table with a row for each day and a column for each time, or the other way round, with a row for each value. */
final class DayMatrices {
    private static final int HEADER_WITHIN = 150;

    private final Table table;
    private final Row header;
    private final List<Row> body;
    private final DayMatrix matrix;
    private final Notes notes;
    private final Notation notation;
    private final List<Row> rows;
    private final boolean fixedZone;
    private final String unitBelow;
    private long cells;

    /** A cell of the original. */
    private record Cell(Row row, int column) {
        String text() {
            return row.cell(column);
        }
    }

    private DayMatrices(Table table, int top, DayMatrix matrix, Notes notes) {
        this.table = table;
        this.header = table.rows().get(top);
        Row under = table.rows().get(top + 1);
        this.body = table.rows()
                .subList(isUnitRow(under) ? top + 2 : top + 1, table.rows().size());
        this.matrix = matrix;
        this.notes = notes;
        this.notation =
                new Notation(table, table.rows().subList(top, table.rows().size()), null);
        this.rows = new ArrayList<>(table.rows().subList(0, top));
        this.unitBelow = isUnitRow(under) ? under.lead().replace("-", "") : "";
        this.fixedZone = Stream.concat(
                        new Remarks(rows, "").evidence().values(Evidence.ZONE).stream(),
                        Zones.in(header.lead()).stream())
                .anyMatch(Zones::isFixed);
    }

    /** The table with a row for each value; any other table as it is. */
    static Table unfolded(Table table, Notes notes) {
        List<Row> all = table.rows();
        for (int top = 0; top < Math.min(HEADER_WITHIN, all.size() - 1); top++) {
            Row header = all.get(top);
            Row next = all.get(isUnitRow(all.get(top + 1)) && top + 2 < all.size() ? top + 2 : top + 1);
            if (header.isComment() || header.width() < 2) {
                continue;
            }
            List<Integer> dates = columns(header, CellKind.DATE);
            boolean stamped = !columns(header, CellKind.DATE_TIME).isEmpty();
            if (stamped
                    && !columns(next, CellKind.DATE_TIME).isEmpty()
                    && !columns(next, CellKind.NUMBER).isEmpty()) {
                break;
            }
            Optional<Table> unfolded = !dates.isEmpty()
                    ? daysAcross(table, top, next, dates, notes)
                    : stamped ? Optional.empty() : daysDown(table, top, next, notes);
            if (unfolded.isPresent()) {
                return unfolded.get();
            }
        }
        return table;
    }

    private static Optional<Table> daysDown(Table table, int top, Row next, Notes notes) {
        Row header = table.rows().get(top);
        int date = IntStream.range(0, Math.min(next.width(), 20))
                .filter(column -> CellKind.of(next.cell(column)).hasDate())
                .findFirst()
                .orElse(-1);
        if (date < 0) {
            return Optional.empty();
        }
        List<String> names = IntStream.range(0, header.width())
                .mapToObj(column -> Heading.of(column, header.cell(column)).name())
                .toList();
        List<Integer> times = indexes(names.size(), column -> DayMatrix.isTime(names.get(column)));
        List<Integer> values =
                times.isEmpty() ? indexes(names.size(), column -> DayMatrix.numberOf(names.get(column)) > 0) : times;
        DayMatrix matrix = DayMatrix.of(values.stream().map(names::get).toList());
        if (matrix == null
                || !columns(next, CellKind.TIME).isEmpty()
                || (times.isEmpty() && hasTimes(table, top, date))) {
            return Optional.empty();
        }
        return Optional.of(new DayMatrices(table, top, matrix, notes).byRows(date, values));
    }

    private static Optional<Table> daysAcross(Table table, int top, Row next, List<Integer> dates, Notes notes) {
        Row header = table.rows().get(top);
        int time = IntStream.range(0, dates.get(0))
                .filter(column -> DayMatrix.isTime(next.cell(column)) && !DayMatrix.isTime(header.cell(column)))
                .findFirst()
                .orElse(-1);
        if (time < 0 || CellKind.of(next.cell(dates.get(0))).hasDate()) {
            return Optional.empty();
        }
        boolean ended = time + 1 < dates.get(0) && CellKind.of(next.cell(time + 1)) == CellKind.TIME;
        List<Row> timed = table.rows().stream()
                .skip(top + 1L)
                .filter(row -> DayMatrix.isTime(row.cell(time)))
                .limit(Table.MAX_COLUMNS)
                .toList();
        DayMatrix matrix = DayMatrix.of(timed.stream()
                .map(row -> ended ? row.cell(time) + " - " + row.cell(time + 1) : row.cell(time))
                .toList());
        return Optional.ofNullable(matrix)
                .map(found -> new DayMatrices(table, top, found, notes).byColumns(time, dates, timed));
    }

    private Table byRows(int date, List<Integer> values) {
        int first = values.get(0);
        int last = values.get(values.size() - 1);
        int stride = values.get(1) - first;
        boolean statuses = stride == 2;
        List<Integer> kept = new ArrayList<>();
        List<Integer> sums = new ArrayList<>();
        for (int column = 0; column < header.width(); column++) {
            if (column == date || values.contains(column) || (statuses && values.contains(column - 1))) {
                continue;
            }
            Heading heading = Heading.of(column, header.cell(column));
            CellKind kind = CellKind.of(body.get(0).cell(column));
            if (Label.of(heading.text()).isPresent() || (kind == CellKind.TEXT && heading.unit() == null)) {
                kept.add(column);
            } else {
                notes.skip(heading.label(), "a day's total or another figure beside the times of day");
                sums.addAll(Totals.isSum(heading.name()) ? List.of(column) : List.of());
            }
        }
        head(header.cell(date), kept.stream().map(header::cell).toList(), Heading.of(0, header.cell(first)), statuses);
        int end = last + stride;
        for (Row row : body) {
            if (!CellKind.of(row.cell(date)).hasDate() || row.isComment()) {
                pass(row, date);
                continue;
            }
            LocalDate day = changing(row, date);
            // Where a day's values follow each other, the columns after them move.
            int surplus = matrix.surplusOn(day) * stride;
            int shift = header.width() > end && row.width() - header.width() == surplus ? surplus : 0;
            int limit = header.width() > end ? end + shift : Math.max(end, row.width());
            IntFunction<Cell> cell = index -> {
                int column = index < values.size() ? values.get(index) : last + (index - values.size() + 1) * stride;
                return new Cell(row, column < limit ? column : -1);
            };
            int count = Math.max(values.size(), (limit - first + stride - 1) / stride);
            if (row.width() > Math.max(header.width(), end) + Math.max(surplus, 0)) {
                notes.faults.add(
                        "extra-cell",
                        table.place(row, header.width()),
                        "The row has more values than its day has periods.",
                        "Remove the cells that do not belong.");
            }
            List<String> beside = kept.stream()
                    .map(column -> row.cell(column < end ? column : column + shift))
                    .toList();
            List<Cell> taken = day(row.cell(date), day, beside, count, cell, statuses);
            sums.forEach(column -> check(new Cell(row, column < end ? column : column + shift), taken));
        }
        return result("a row for each day");
    }

    private Table byColumns(int time, List<Integer> dates, List<Row> timed) {
        head(header.cell(time), List.of(), Heading.of(0, ""), false);
        for (int column = dates.get(0); column < header.width(); column++) {
            if (!dates.contains(column)) {
                if (Label.of(header.cell(column)).equals(Optional.of(Label.STATUS))
                        || header.cell(column).matches("\\d.*")) {
                    notes.faults.add(
                            "not-a-date",
                            table.place(header, column),
                            Faults.quote(header.cell(column)) + " is not a date.",
                            "Give a column for each day, or a row for each value.");
                }
                notes.skip(Heading.of(column, header.cell(column)).label(), "a figure beside the days");
                continue;
            }
            int of = column;
            day(
                    header.cell(column),
                    changing(header, column),
                    List.of(),
                    timed.size(),
                    index -> index < timed.size() ? new Cell(timed.get(index), of) : new Cell(header, -1),
                    false);
        }
        body.stream().filter(row -> !DayMatrix.isTime(row.cell(time))).forEach(row -> pass(row, time));
        return result("a column for each day");
    }

    /** The corner's text may name the unit, the direction or the zone, and so becomes a line above the table. */
    private void head(String corner, List<String> beside, Heading firstTime, boolean statuses) {
        if (!corner.matches("(?iu)((datum|date|tag|day|uhrzeit|zeit|time|von|bis)\\W*)*")) {
            rows.add(header.rewritten(List.of(corner), -1, List.of()));
        }
        String side = matrix.isWhole() || TimeColumns.sideIn(corner) == null ? "" : " " + TimeColumns.sideIn(corner);
        List<String> names = new ArrayList<>(List.of("Date", "Time" + side));
        names.addAll(beside);
        names.add(firstTime.unit() == null ? ("Value " + unitBelow).strip() : "Value [" + firstTime.unit() + "]");
        rows.add(header.rewritten(names, -1, statuses ? List.of("Status") : List.of()));
    }

    private List<Cell> day(
            String date,
            @Nullable LocalDate day,
            List<String> beside,
            int count,
            IntFunction<Cell> cell,
            boolean statuses) {
        List<String> texts =
                IntStream.range(0, count).mapToObj(cell).map(Cell::text).toList();
        List<Cell> taken = new ArrayList<>();
        for (DayMatrix.Place place : matrix.places(
                day,
                texts.stream().map(text -> !Numbers.isMissing(text)).toList(),
                texts.stream().map(Numbers::isIdle).toList())) {
            Cell value = cell.apply(place.index());
            List<String> before = new ArrayList<>(List.of(date, place.time()));
            before.addAll(beside);
            cells += before.size() + 1L + String.join("", beside).length() / 8;
            if (rows.size() >= Table.MAX_ROWS || cells > Table.MAX_CELLS) {
                throw Faults.tooLarge(table.name(), "The matrix of days has more than " + Table.MAX_ROWS + " values.");
            }
            rows.add(value.row()
                    .rewritten(
                            before,
                            value.column(),
                            statuses && value.column() >= 0
                                    ? List.of(value.row().cell(value.column() + 1))
                                    : List.of()));
            taken.add(value);
        }
        return taken;
    }

    private void check(Cell total, List<Cell> values) {
        try {
            BigDecimal sum = values.stream()
                    .filter(value -> !Numbers.isMissing(value.text()))
                    .map(value -> notation.number(value.row(), value.column()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            Totals.check(
                    notation.number(total.row(), total.column()), sum, table.place(total.row(), total.column()), notes);
        } catch (BadValue e) {
            // A value's fault is named when it is read, and a total that is no number tells nothing.
        }
    }

    /** A line that holds no day keeps its words, but a summary's figures stand under other columns now. */
    private void pass(Row row, int date) {
        if (row.cells().equals(header.cells())) {
            notes.skip("line " + row.line(), "a comment or a repeated header");
        } else if (row.cells().stream().filter(Numbers::isNumber).count() > 1) {
            rows.add(row.rewritten(List.of(row.cell(date).isEmpty() ? row.lead() : row.cell(date)), -1, List.of()));
        } else {
            rows.add(row);
        }
    }

    private @Nullable LocalDate changing(Row row, int column) {
        try {
            return fixedZone ? null : notation.stamp(row.cell(column), column).day();
        } catch (BadValue e) {
            return null;
        }
    }

    private Table result(String form) {
        notes.faults.refuseIfAny();
        if (matrix.isWhole()) {
            notes.assume("The " + matrix.size() + " times of day are the periods from midnight to midnight.");
        }
        return new Table(table.name(), table.format() + ", " + form, table.separator(), rows, table.sheet());
    }

    private static boolean isUnitRow(Row row) {
        return row.width() > 2
                && row.cell(0).isEmpty()
                && (Heading.of(0, row.lead()).unit() != null || row.lead().equals("-"));
    }

    /** Numbered columns beside times of day are plants, not periods. */
    private static boolean hasTimes(Table table, int top, int date) {
        return table.rows().stream()
                .skip(top + 1L)
                .limit(3)
                .anyMatch(row ->
                        CellKind.of(row.cell(date)).hasTime() && !row.cell(date).matches(".*[ T]0?0:00(:00)?"));
    }

    private static List<Integer> columns(Row row, CellKind kind) {
        return indexes(row.width(), column -> CellKind.of(row.cell(column)) == kind);
    }

    private static List<Integer> indexes(int count, IntPredicate test) {
        return IntStream.range(0, count).filter(test).boxed().toList();
    }
}
