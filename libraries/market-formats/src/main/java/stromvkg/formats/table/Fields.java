package stromvkg.formats.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.SpreadsheetText;
import stromvkg.formats.text.Stamp;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;

/**
 * One row of {@link Records}, by column name. A cell that is not what is asked for is recorded as a fault, and a stand-in
 * is returned so that the row's other cells are checked too. Such a row is never handed on.
 */
public final class Fields {
    private static final Set<String> YES = Set.of("yes", "y", "true", "ja", "j", "wahr", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "nein", "falsch", "0");

    private final Records records;
    private final Row row;
    private final Faults faults;
    private final Set<String> faulty = new HashSet<>();

    Fields(Records records, Row row, Faults faults) {
        this.records = records;
        this.row = row;
        this.faults = faults;
    }

    public int line() {
        return row.line();
    }

    public boolean isValid() {
        return faulty.isEmpty();
    }

    /** The cell as it stands; empty also where the table lacks the column. */
    public String raw(String column) {
        return SpreadsheetText.unguard(row.cell(records.indexOf(column)));
    }

    public boolean has(String column) {
        return !raw(column).isEmpty() && !raw(column).equals("-");
    }

    /** Records a fault of this cell, unless it has one already. */
    public void fault(String column, String code, String message, String remedy) {
        if (faulty.add(column)) {
            faults.add(code, place(column), message, remedy);
        }
    }

    /** Leaves the row out without a message, because the fault that it depends on is reported elsewhere. */
    public void drop() {
        faulty.add("");
    }

    /** The cell as the parser reads it, which refuses with an {@link IllegalArgumentException}. */
    public <T> T value(String column, Function<String, T> parser, T standIn) {
        try {
            if (raw(column).isEmpty()) {
                throw new BadValue("missing-value", "The cell is empty.", "Fill it in.");
            }
            return parser.apply(raw(column));
        } catch (IllegalArgumentException e) {
            if (faulty.add(column)) {
                faults.add(BadValue.finding(e, place(column)));
            }
            return standIn;
        }
    }

    public String text(String column) {
        return value(column, text -> text, "?");
    }

    /** An id, made by its constructor. */
    public <T extends Id> T id(String column, Function<String, T> constructor) {
        return value(column, constructor, constructor.apply("?"));
    }

    public BigDecimal decimal(String column) {
        return value(column, text -> records.notation().number(row, records.indexOf(column)), BigDecimal.ONE);
    }

    public BigDecimal notNegative(String column) {
        BigDecimal value = decimal(column);
        if (value.signum() < 0) {
            fault(column, "out-of-range", Faults.quote(raw(column)) + " is negative.", "Give a value of 0 or more.");
        }
        return value;
    }

    public BigDecimal positive(String column) {
        BigDecimal value = decimal(column);
        if (value.signum() <= 0) {
            fault(column, "out-of-range", Faults.quote(raw(column)) + " is not above 0.", "Give a positive value.");
        }
        return value;
    }

    /** A whole number from 1 to 9,999. */
    public int count(String column) {
        BigDecimal value = positive(column).stripTrailingZeros();
        if (value.scale() > 0 || value.precision() - value.scale() > 4) {
            fault(
                    column,
                    "not-whole",
                    Faults.quote(raw(column)) + " is not a whole number below 10000.",
                    "Give a whole number.");
            return 1;
        }
        return value.intValue();
    }

    public Money money(String column) {
        BigDecimal euros = notNegative(column);
        return value(column, text -> Numbers.money(euros), Money.ZERO);
    }

    public boolean flag(String column) {
        String word = text(column).toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            fault(column, "not-yes-or-no", Faults.quote(raw(column)) + " is neither yes nor no.", "Write yes or no.");
        }
        return YES.contains(word);
    }

    public <E extends Coded> E code(String column, Class<E> type) {
        return value(column, text -> Codes.parse(type, text), type.getEnumConstants()[0]);
    }

    public LocalDate date(String column) {
        return value(
                column,
                text -> {
                    Stamp stamp = stamp(column);
                    return stamp.offset() == null ? stamp.local().toLocalDate() : MarketTime.dayOf(stamp.instant());
                },
                LocalDate.EPOCH);
    }

    /** The start of a quarter-hour, in German time unless the cell has an offset. */
    public QuarterHour quarterHour(String column) {
        return value(column, text -> QuarterHour.startingAt(stamp(column).instant()), new QuarterHour(0));
    }

    private Stamp stamp(String column) {
        return records.notation().stamp(raw(column), records.indexOf(column));
    }

    private String place(String column) {
        int index = records.indexOf(column);
        return index < 0
                ? records.table().place(row) + ", column " + column
                : records.table().place(row, index) + " (" + column + ")";
    }
}
