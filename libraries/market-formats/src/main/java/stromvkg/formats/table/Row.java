package stromvkg.formats.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Text;

/** A row that has content. Its cells are stripped, and those beyond its end are empty. */
public final class Row {
    private static final BitSet NO_NUMBERS = new BitSet();

    private final int line;
    // One text for all cells keeps a table not much larger than its file.
    private final String joined;
    private final int[] ends;
    private final BitSet numbers;
    private int origin = -1;

    Row(int line, List<String> cells) {
        this(line, cells, NO_NUMBERS);
    }

    Row(int line, List<String> cells, BitSet numbers) {
        StringBuilder text = new StringBuilder();
        int[] allEnds = new int[cells.size()];
        int width = 0;
        for (int column = 0; column < allEnds.length; column++) {
            String cell = Text.clean(cells.get(column));
            allEnds[column] = text.append(cell).length();
            width = cell.isEmpty() ? width : column + 1;
        }
        this.line = line;
        this.joined = text.toString();
        this.ends = width == allEnds.length ? allEnds : Arrays.copyOf(allEnds, width);
        this.numbers = numbers;
    }

    /** The line of the file or the row of the sheet, from 1. */
    public int line() {
        return line;
    }

    /** The number of cells up to the last one with content. */
    public int width() {
        return ends.length;
    }

    /** The cell in this column, counted from 0. */
    public String cell(int column) {
        return column < 0 || column >= ends.length
                ? ""
                : joined.substring(column == 0 ? 0 : ends[column - 1], ends[column]);
    }

    public List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    /** The first cell with content. */
    public String lead() {
        return IntStream.range(0, width())
                .mapToObj(this::cell)
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }

    public boolean isComment() {
        return (joined.startsWith("#") && !Numbers.isMissing(lead())) || joined.startsWith("```");
    }

    /**
     * A row for the same line, in which this row's cell stands between others. A fault in it names the cell's own column.
     *
     * @param column -1 for an empty cell
     */
    public Row rewritten(List<String> before, int column, List<String> after) {
        List<String> cells = new ArrayList<>(before);
        cells.add(cell(column));
        cells.addAll(after);
        BitSet number = NO_NUMBERS;
        if (column >= 0 && holdsNumber(column)) {
            number = new BitSet();
            number.set(before.size());
        }
        Row row = new Row(line, cells, number);
        row.origin = column;
        return row;
    }

    /** The column of the file that a column of this row came from. */
    int origin(int column) {
        return origin < 0 ? column : origin;
    }

    /** Whether a workbook stores the cell as a number, so that its notation is not in doubt. */
    boolean holdsNumber(int column) {
        return numbers.get(column);
    }
}
