package stromvkg.launcher.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.report.Shown;

/** A table for people. Numbers stand to the right, with their thousands grouped; {@code null} is an empty cell. */
public final class TextTable {
    private final List<List<String>> lines = new ArrayList<>();
    private final boolean[] numeric;

    public TextTable(String... headers) {
        lines.add(List.of(headers));
        numeric = new boolean[headers.length];
    }

    public TextTable row(@Nullable Object... cells) {
        if (cells.length != numeric.length) {
            throw new IllegalArgumentException(cells.length + " cells for " + numeric.length + " columns");
        }
        List<String> line = new ArrayList<>();
        for (int column = 0; column < cells.length; column++) {
            Object cell = cells[column];
            numeric[column] |= Shown.isNumber(cell);
            line.add(text(cell));
        }
        lines.add(line);
        return this;
    }

    /** A value as a cell shows it. */
    public static String text(@Nullable Object cell) {
        return Terminal.printable(Shown.text(cell));
    }

    @Override
    public String toString() {
        int[] widths = new int[numeric.length];
        for (List<String> line : lines) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], line.get(column).length()));
        }
        List<List<String>> all = new ArrayList<>(lines);
        all.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toList());
        return all.stream().map(line -> padded(line, widths)).collect(Collectors.joining("\n"));
    }

    private String padded(List<String> line, int[] widths) {
        StringBuilder text = new StringBuilder();
        for (int column = 0; column < widths.length; column++) {
            String cell = line.get(column);
            String padding = " ".repeat(widths[column] - cell.length());
            text.append(numeric[column] ? padding + cell : cell + padding).append("  ");
        }
        return text.toString().stripTrailing();
    }
}
