package stromvkg.formats.table;

import java.util.List;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Refusal;

/** Holds a file to the limits of a {@link Table} while it is read. */
final class RowBudget {
    /** A workbook may name one long text in any number of cells. */
    private static final long MAX_CHARACTERS = 200 << 20;

    private final String file;
    private int rows;
    private long cells;
    private long characters;

    RowBudget(String file) {
        this.file = file;
    }

    void spend(List<String> row) {
        checkWidth(row.size());
        cells += row.size();
        for (String cell : row) {
            characters += cell.length();
        }
        if (++rows > Table.MAX_ROWS || cells > Table.MAX_CELLS) {
            throw tooLarge();
        }
        if (characters > MAX_CHARACTERS) {
            throw Faults.tooLarge(file, "The table's cells hold more than " + (MAX_CHARACTERS >> 20) + " MB of text.");
        }
    }

    void foresee(int moreRows) {
        if (rows + moreRows > Table.MAX_ROWS) {
            throw tooLarge();
        }
    }

    void checkWidth(long width) {
        if (width > Table.MAX_COLUMNS) {
            throw tooLarge();
        }
    }

    private Refusal tooLarge() {
        return Faults.tooLarge(
                file,
                "The table has more than %d rows, %d columns or %d cells."
                        .formatted(Table.MAX_ROWS, Table.MAX_COLUMNS, Table.MAX_CELLS));
    }
}
