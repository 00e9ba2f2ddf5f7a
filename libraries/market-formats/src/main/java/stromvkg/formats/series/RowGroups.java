package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;

/** Parts a table's rows by the columns that say whose values a row holds, and which: a plant, an OBIS code, a direction. */
final class RowGroups {
    private static final int MAX_GROUPS = 20_000;
    /** The hour that October repeats, and one more end at 03:00. */
    private static final int REPEATED_BY_THE_CLOCK = 5;

    /** The rows that agree in these cells. */
    record Group(Map<Heading, String> cells, List<Row> rows) {}

    private RowGroups() {}

    static List<Group> of(Layout layout, List<Row> rows, Columns columns, Notes notes) {
        List<Heading> keys = new ArrayList<>();
        columns.labelled().forEach((heading, label) -> {
            if (label != Label.STATUS && label != Label.ZONE && isKey(rows, heading, label)) {
                keys.add(heading);
            } else if (label == Label.RESOLUTION) {
                notes.skip(heading.label(), "no series, and says nothing of one");
            }
        });
        List<Group> groups = split(rows, keys, notes);
        for (Heading other : columns.others()) {
            // A meter's number that changes with the meter parts nothing; two that run side by side do.
            if (isFew(rows, other) && groups.stream().anyMatch(group -> parts(layout, group.rows(), other))) {
                keys.add(other);
                groups = split(rows, keys, notes);
            } else if (!other.text().isEmpty()) {
                notes.skip(other.label(), "no series, and says nothing of one");
            }
        }
        return groups;
    }

    /** Whether the rows give many times more than once. */
    static boolean overlap(Layout layout, List<Row> rows) {
        int repeats = repeats(layout, rows);
        return repeats > REPEATED_BY_THE_CLOCK || (repeats > 0 && repeats * 4 >= rows.size());
    }

    private static int repeats(Layout layout, List<Row> rows) {
        Set<String> seen = new HashSet<>();
        TimeColumns times = layout.times();
        String day = "";
        for (Row row : rows) {
            day = row.cell(times.date()).isEmpty() ? day : row.cell(times.date());
            seen.add(day + row.cell(times.time()) + row.cell(times.end()) + row.cell(times.zone()));
        }
        return rows.size() - seen.size();
    }

    private static boolean parts(Layout layout, List<Row> rows, Heading column) {
        Map<String, List<Row>> byCell = rows.stream().collect(Collectors.groupingBy(row -> row.cell(column.column())));
        return byCell.size() > 1
                && !byCell.containsKey("")
                && byCell.size() * 2 <= Math.max(rows.size(), 4)
                && overlap(layout, rows)
                && byCell.values().stream()
                                        .mapToInt(part -> repeats(layout, part))
                                        .sum()
                                * 2
                        <= repeats(layout, rows);
    }

    /** A column "Periode" may as well count the periods of the day. */
    private static boolean isKey(List<Row> rows, Heading column, Label label) {
        String cell = rows.get(0).cell(column.column());
        return label != Label.RESOLUTION
                || !Statements.ofCell(label, cell, Evidence.Source.cell(column, cell))
                        .claims()
                        .isEmpty();
    }

    private static boolean isFew(List<Row> rows, Heading column) {
        return rows.stream()
                        .map(row -> row.cell(column.column()))
                        .distinct()
                        .limit(MAX_GROUPS + 1L)
                        .count()
                <= MAX_GROUPS;
    }

    private static String cut(String cell) {
        return cell.substring(0, Math.min(cell.length(), Heading.MAX_LENGTH));
    }

    /** A cell that is left empty repeats the one above it, or the only one in its column. */
    private static List<Group> split(List<Row> rows, List<Heading> keys, Notes notes) {
        if (keys.isEmpty()) {
            return List.of(new Group(Map.of(), rows));
        }
        Map<List<String>, Group> groups = new LinkedHashMap<>();
        Map<Heading, String> last = new HashMap<>();
        for (Heading key : keys) {
            List<String> texts = rows.stream()
                    .map(row -> row.cell(key.column()))
                    .filter(cell -> !Numbers.isMissing(cell))
                    .distinct()
                    .limit(2)
                    .toList();
            last.put(key, texts.size() == 1 ? cut(texts.get(0)) : "");
        }
        for (Row row : rows) {
            List<String> cells = new ArrayList<>();
            for (Heading key : keys) {
                String cell = row.cell(key.column());
                if (!Numbers.isMissing(cell)) {
                    last.put(key, cut(cell));
                }
                cells.add(last.getOrDefault(key, ""));
            }
            groups.computeIfAbsent(cells, ignored -> {
                        Map<Heading, String> named = new LinkedHashMap<>();
                        keys.forEach(key -> named.put(key, last.getOrDefault(key, "")));
                        return new Group(named, new ArrayList<>());
                    })
                    .rows()
                    .add(row);
            if (groups.size() > MAX_GROUPS) {
                throw Faults.tooLarge(notes.file(), "The table's rows are of more than " + MAX_GROUPS + " series.");
            }
        }
        return List.copyOf(groups.values());
    }
}
