package stromvkg.formats.table;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;

/**
 * How a table writes numbers and dates. A cell that can be read in two ways is read as the others in its column are, or
 * else as those in the rest of the table; where they do not tell, it is a {@link BadValue}.
 */
public final class Notation {
    public static final String COMMA_ASSUMED = "The comma is the decimal mark, as usual with semicolons.";

    private static final Pattern DIGITS = Pattern.compile("\\d{1,15}|\\d{1,3}[.,]\\d{3}");
    private static final int ALL_COLUMNS = -1;

    private final char separator;
    private final List<Row> rows;
    private final @Nullable DecimalMark knownMark;
    private final Map<Integer, Set<DecimalMark>> marks = new HashMap<>();
    private final Map<Integer, Set<Stamps.Order>> orders = new HashMap<>();
    private final Map<Integer, Boolean> grouped = new HashMap<>();
    private @Nullable DecimalMark expected;
    private final Set<String> assumptions = new LinkedHashSet<>();

    /**
     * The notation of a table's rows below its header.
     *
     * @param knownMark what the user or the publisher's format says, for where the cells do not
     */
    public Notation(Table table, List<Row> rows, @Nullable DecimalMark knownMark) {
        this.separator = table.separator();
        this.rows = rows;
        this.knownMark = knownMark;
    }

    public BigDecimal number(Row row, int column) {
        return Numbers.parse(
                row.cell(column),
                held -> row.holdsNumber(column) ? Optional.of(DecimalMark.POINT) : mark(column, held));
    }

    /** Takes the publisher's decimal mark for where the cells show none. */
    public void expect(@Nullable DecimalMark mark) {
        expected = mark;
    }

    /** Takes it from the publisher's format that a column's dates have the day first. */
    public void dayFirstIn(int column) {
        orders.put(column, Set.of(Stamps.Order.DAY_FIRST));
    }

    /** The stamp in a text that is the cell of this column, or a part of it. */
    public Stamp stamp(String text, int column) {
        return Stamps.parse(text, () -> sole(orders.computeIfAbsent(column, this::ordersIn)));
    }

    /** What was taken from the separator alone. */
    public List<String> assumptions() {
        return List.copyOf(assumptions);
    }

    private Optional<DecimalMark> mark(int column, DecimalMark held) {
        Set<DecimalMark> shown = marks.computeIfAbsent(column, this::marksIn);
        DecimalMark known = knownMark != null ? knownMark : expected;
        if (shown.isEmpty() && knownMark == null) {
            Optional<DecimalMark> mark = known != null ? Optional.of(known) : markElsewhere(held);
            return mark.filter(found -> found != held || !grouped.computeIfAbsent(column, this::looksGrouped));
        }
        return sole(shown).or(() -> Optional.ofNullable(known));
    }

    private boolean looksGrouped(int column) {
        Thousands thousands = new Thousands();
        for (Row row : rows) {
            String cell = row.cell(column).replace("-", "");
            if (row.holdsNumber(column) || !DIGITS.matcher(cell).matches()) {
                continue;
            }
            String digits = cell.replace(".", "").replace(",", "");
            if (digits.length() == cell.length()) {
                thousands.whole(Long.parseLong(digits));
            } else {
                thousands.doubtful(Long.parseLong(digits));
            }
        }
        return thousands.areLikely();
    }

    private Optional<DecimalMark> markElsewhere(DecimalMark held) {
        Set<DecimalMark> shown = marks.computeIfAbsent(ALL_COLUMNS, this::marksIn);
        if (!shown.isEmpty()) {
            return sole(shown);
        }
        if (separator == ';' && held == DecimalMark.COMMA) {
            assumptions.add(COMMA_ASSUMED);
            return Optional.of(held);
        }
        return separator == ',' && held == DecimalMark.POINT ? Optional.of(held) : Optional.empty();
    }

    private Set<DecimalMark> marksIn(int column) {
        Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
        for (Row row : rows) {
            int end = column == ALL_COLUMNS ? row.width() : column + 1;
            for (int each = Math.max(column, 0); each < end; each++) {
                if (!row.holdsNumber(each)) {
                    Numbers.markShownBy(row.cell(each)).ifPresent(shown::add);
                }
            }
        }
        return shown;
    }

    private Set<Stamps.Order> ordersIn(int column) {
        return rows.stream()
                .flatMap(row -> Stamps.orderShownBy(row.cell(column)).stream())
                .collect(Collectors.toSet());
    }

    private static <T> Optional<T> sole(Set<T> found) {
        return found.size() == 1 ? Optional.of(found.iterator().next()) : Optional.empty();
    }
}
