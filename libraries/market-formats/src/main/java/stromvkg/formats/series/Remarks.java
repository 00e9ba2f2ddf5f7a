package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.table.Row;
import stromvkg.formats.text.Faults;

/** The evidence in the lines that are neither header nor data: titles, facts after their labels, comments and footers. */
final class Remarks {
    private static final int MAX_LINES = 1000;
    private static final int MAX_CLAIMS = 2000;
    private static final int MAX_CELLS = 40;
    private static final int MAX_LENGTH = 300;
    private static final Pattern NEXT = Pattern.compile("[;\\t|]|(?:, | {2,})(?=\\p{L}[\\p{L} -]{2,30}: )");
    private static final Pattern LABELLED = Pattern.compile("(\\p{L}[^:=]{1,40}?)(?<![\\d?]) ?[:=] ?(.+)");

    private final StatusWords statusWords = new StatusWords();
    private final List<Row> legends = new ArrayList<>();
    private Evidence evidence = new Evidence();

    /** {@code sheet} is the name of the table's sheet, which may tell its direction. */
    Remarks(List<Row> lines, String sheet) {
        List<Row> read = lines.subList(0, Math.min(lines.size(), MAX_LINES));
        for (int index = 0; index < read.size(); index++) {
            Row row = read.get(index);
            List<String> cells = cells(row.cells().stream());
            String line = cut(String.join(" ", cells));
            Statements.scaling(line, Source.line(row, line), evidence);
            if (statusWords.learn(line)) {
                legends.add(row);
                continue;
            }
            if (index + 1 < read.size() && isHeadOfFacts(row, read.get(index + 1))) {
                Row facts = read.get(++index);
                for (int column = 0; column < Math.min(row.width(), MAX_CELLS); column++) {
                    add(cut(row.cell(column)), cut(facts.cell(column)), facts);
                }
            } else {
                addAll(cells, row);
            }
        }
        Direction named = sheet.matches("(?i).*(ex|im)port.*") && !sheet.matches("(?i)import")
                ? Direction.UNNAMED
                : Direction.namedBy(sheet);
        if (named != Direction.UNNAMED) {
            evidence.add(Evidence.DIRECTION, named, Source.other("the sheet's name", sheet), false);
        }
    }

    Evidence evidence() {
        return evidence;
    }

    List<Row> legends() {
        return legends;
    }

    StatusWords statusWords() {
        return statusWords;
    }

    private void addAll(List<String> cells, Row where) {
        for (int index = 0; index < cells.size(); index++) {
            String cell = cells.get(index);
            Matcher labelled = LABELLED.matcher(cell);
            boolean opens = cell.endsWith(":") || Label.of(cell).isPresent() || cells.size() == 2;
            if (labelled.matches()) {
                add(labelled.group(1), labelled.group(2), where);
            } else if (opens
                    && index + 1 < cells.size()
                    && !LABELLED.matcher(cells.get(index + 1)).matches()) {
                add(cell, cells.get(++index), where);
            } else {
                add("", cell, where);
            }
        }
    }

    private void add(String label, String value, Row where) {
        if (!value.isEmpty()) {
            String text = label.isEmpty() ? value : label.replaceFirst(":$", "") + ": " + value;
            evidence = evidence.with(Statements.ofRemark(label, value, Source.line(where, text)));
            if (evidence.claims().size() > MAX_CLAIMS) {
                throw Faults.tooLarge(
                        "line " + where.line(), "The lines around the table state more than " + MAX_CLAIMS + " facts.");
            }
        }
    }

    /** Labels in one line, and their facts in the next. */
    private static boolean isHeadOfFacts(Row head, Row next) {
        return next.line() == head.line() + 1
                && head.width() > 1
                && head.width() <= MAX_CELLS
                && Stream.of(head.cell(0), head.cell(1)).map(Label::of).allMatch(Optional::isPresent)
                && Label.of(next.cell(0)).isEmpty();
    }

    private static List<String> cells(Stream<String> given) {
        List<String> cells = new ArrayList<>();
        given.filter(cell -> !cell.isEmpty())
                .limit(MAX_CELLS)
                .flatMap(cell -> NEXT.splitAsStream(cut(cell).replaceFirst("^#+ *", "")))
                .map(String::strip)
                .filter(cell -> !cell.isEmpty())
                .limit(MAX_CELLS)
                .forEach(cells::add);
        return cells;
    }

    private static String cut(String text) {
        return text.substring(0, Math.min(text.length(), MAX_LENGTH)).replaceAll("[\\r\\n]", " ");
    }
}
