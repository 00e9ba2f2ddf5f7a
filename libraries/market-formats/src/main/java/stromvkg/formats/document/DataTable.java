package stromvkg.formats.document;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;

/**
 * Rows under named columns. {@link Money}, {@link ReducedMw}, {@link BigDecimal}, {@code Integer} and {@code Long} are
 * numbers, a {@link LocalDate} is a date, null is an empty cell, and everything else is text.
 */
public final class DataTable {
    private final List<String> columns;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();

    private DataTable(List<String> columns) {
        this.columns = List.copyOf(columns);
    }

    public static DataTable of(String... columns) {
        return new DataTable(List.of(columns));
    }

    public static DataTable of(List<String> columns) {
        return new DataTable(columns);
    }

    public DataTable row(@Nullable Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(cells.length + " cells for " + columns.size() + " columns");
        }
        rows.add(Collections.unmodifiableList(Arrays.asList(cells.clone())));
        return this;
    }

    public List<String> columns() {
        return columns;
    }

    public List<List<@Nullable Object>> rows() {
        return Collections.unmodifiableList(rows);
    }
}
