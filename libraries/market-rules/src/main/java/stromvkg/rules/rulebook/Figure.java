package stromvkg.rules.rulebook;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;

/** One entry of a rulebook: a value, a list or a table, with its unit and section. */
public final class Figure {
    private final String name;
    private final Object value;
    private final String unit;
    private final String section;

    Figure(String name, Object value, String unit, String section) {
        this.name = name;
        this.value = value;
        this.unit = unit;
        this.section = section;
    }

    public String name() {
        return name;
    }

    public String unit() {
        return unit;
    }

    public String section() {
        return section;
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw new IllegalStateException(name + " is not a single value");
    }

    /** A number, or a fraction such as {@code 1/12}. */
    public BigDecimal decimal() {
        return times(BigDecimal.ONE);
    }

    /** The amount times this figure. A fraction divides last, so that a third of 4,500 is exactly 1,500. */
    public BigDecimal times(BigDecimal amount) {
        String[] parts = text().split("/", 2);
        BigDecimal product = amount.multiply(new BigDecimal(parts[0]));
        return parts.length == 1 ? product : Decimals.divide(product, new BigDecimal(parts[1]));
    }

    public int integer() {
        return Integer.parseInt(text());
    }

    public boolean flag() {
        return switch (text()) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalStateException(name + " is neither true nor false");
        };
    }

    public LocalDate date() {
        return LocalDate.parse(text());
    }

    /** The named strategy or other constant that the value stands for. */
    public <E extends Coded> E choice(Class<E> type) {
        return Coded.parse(type, text());
    }

    public List<Figure> list() {
        if (value instanceof List<?> items) {
            return items.stream().map(item -> part(name, item)).toList();
        }
        throw new IllegalStateException(name + " is not a list");
    }

    /** The rows of a table, in the file's order; each has the table's unit and section. */
    public Map<String, Figure> table() {
        if (value instanceof Map<?, ?> rows) {
            Map<String, Figure> table = new LinkedHashMap<>();
            rows.forEach((key, row) -> table.put(key.toString(), part(name + "." + key, row)));
            return table;
        }
        throw new IllegalStateException(name + " is not a table");
    }

    public boolean isTable() {
        return value instanceof Map;
    }

    public Figure row(Object key) {
        Figure row = table().get(key.toString());
        if (row == null) {
            throw new IllegalStateException(name + " has no row " + key);
        }
        return row;
    }

    /** The figure as an input of a derivation. */
    public Derivation derivation() {
        return Derivation.of(name, value, unit).under(section);
    }

    private Figure part(String partName, Object partValue) {
        return new Figure(partName, partValue, unit, section);
    }
}
