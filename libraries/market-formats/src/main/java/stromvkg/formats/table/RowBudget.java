package stromvkg.formats.table;

import stromvkg.formats.text.Faults;

/** Holds a file to the limits of a {@link Table} while it is read. */
final class RowBudget {
    private final String file;
    private int rows;
    private long cells;

    RowBudget(String file) {
        this.file = file;
    }

    void spend(int width) {
        cells += width;
        if (++rows > Table.MAX_ROWS || width > Table.MAX_COLUMNS || cells > Table.MAX_CELLS) {
            throw Faults.tooLarge(
                    file,
                    "The table has more than %d rows, %d columns or %d cells."
                            .formatted(Table.MAX_ROWS, Table.MAX_COLUMNS, Table.MAX_CELLS));
        }
    }
}
