package stromvkg.platform.portal.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.node.ObjectNode;

/** One line of a small table in a text field. Its cells are typed with semicolons, or pasted from a spreadsheet. */
record TypedLine(String field, int number, List<String> cells, Formats formats) {
    /** Takes the field out of the form's values. Each line that is not blank must have so many cells. */
    static List<TypedLine> take(ObjectNode values, String field, int fewest, int most, Formats formats) {
        List<String> texts = values.path(field).asString("").lines().toList();
        values.remove(field);
        List<TypedLine> lines = new ArrayList<>();
        for (int index = 0; index < texts.size(); index++) {
            TypedLine line = new TypedLine(field, index + 1, cellsOf(texts.get(index)), formats);
            if (line.cells().isEmpty()) {
                continue;
            }
            if (line.cells().size() < fewest || line.cells().size() > most) {
                throw line.refusal("It needs " + (fewest == most ? most : fewest + " to " + most)
                        + " values, with semicolons between them.");
            }
            lines.add(line);
        }
        return lines;
    }

    /** The line that is read as these cells. */
    static String write(List<String> cells) {
        return String.join(cells.stream().anyMatch(cell -> cell.contains(";")) ? "\t" : "; ", cells);
    }

    BigDecimal decimal(int cell) {
        return formats.parseNumber(cells.get(cell))
                .orElseThrow(() -> refusal("\"" + cells.get(cell) + "\" is not a number."));
    }

    int whole(int cell) {
        try {
            return decimal(cell).intValueExact();
        } catch (ArithmeticException notWhole) {
            throw refusal("\"" + cells.get(cell) + "\" is not a whole number.");
        }
    }

    /** Enters the line's second cell under this key, which no earlier line may have used. */
    void enter(ObjectNode table, String key) {
        if (table.has(key)) {
            throw refusal(key + " is given twice.");
        }
        table.put(key, decimal(1));
    }

    private Refusal refusal(String cause) {
        return Refusal.invalid(
                Finding.of("unreadable-line", "Line " + number + ": " + cause).at(field));
    }

    private static List<String> cellsOf(String line) {
        List<String> cells = new ArrayList<>(Arrays.stream(line.split(line.contains("\t") ? "\t" : ";", -1))
                .map(String::strip)
                .toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
