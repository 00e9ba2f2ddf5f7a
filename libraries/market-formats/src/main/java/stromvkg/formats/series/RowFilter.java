package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The rows of a table that mixes markets or products, narrowed column by column to the wanted one. */
final class RowFilter {
    private final Layout layout;
    private final Notes notes;
    private List<Row> rows;

    RowFilter(Layout layout, Notes notes) {
        this.layout = layout;
        this.notes = notes;
        this.rows = layout.rows();
    }

    List<Row> rows() {
        return rows;
    }

    /** The different texts that the remaining rows have in this column. */
    Stream<String> cells(Heading column) {
        return rows.stream().map(row -> row.cell(column.column())).distinct().filter(cell -> !Numbers.isMissing(cell));
    }

    /** Leaves out the rows whose cell draws an objection, and refuses with the first if none is left. */
    void drop(Heading column, Function<String, Optional<Finding>> objection) {
        Map<String, Optional<Finding>> known = new HashMap<>();
        dropRows(
                column,
                row -> known.computeIfAbsent(
                        row.cell(column.column()),
                        cell -> Numbers.isMissing(cell) ? Optional.empty() : objection.apply(cell)));
    }

    /** The same for a column that names a group of rows, perhaps only in its first, as a merged cell does. */
    void dropGroups(Heading column, Function<String, Optional<Finding>> objection) {
        Map<String, Optional<Finding>> known = new HashMap<>();
        Map<Row, Optional<Finding>> objections = new HashMap<>();
        Optional<Finding> current = Optional.empty();
        for (Row row : layout.rows()) {
            String cell = row.cell(column.column());
            current = Numbers.isMissing(cell) ? current : known.computeIfAbsent(cell, objection);
            objections.put(row, current);
        }
        dropRows(column, row -> objections.getOrDefault(row, Optional.empty()));
    }

    /** The same, where more than the one cell decides. */
    void dropRows(Heading column, Function<Row, Optional<Finding>> objection) {
        List<Row> kept = new ArrayList<>();
        List<Row> dropped = new ArrayList<>();
        rows.forEach(row -> (objection.apply(row).isEmpty() ? kept : dropped).add(row));
        if (kept.isEmpty()) {
            Row first = dropped.get(0);
            throw Refusal.invalid(
                    objection.apply(first).orElseThrow().at(layout.table().place(first, column.column())));
        }
        if (!dropped.isEmpty()) {
            notes.skip(
                    dropped.size() + " rows",
                    column.label() + " says "
                            + Notes.some(dropped.stream()
                                    .map(row -> row.cell(column.column()))
                                    .distinct()
                                    .map(Faults::quote)
                                    .toList()));
        }
        rows = kept;
    }
}
