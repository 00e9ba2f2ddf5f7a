package stromvkg.platform.portal.block;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.MarketTime;
import tools.jackson.databind.JsonNode;

/**
 * The values that a {@link Table} or {@link Facts} show of a JSON object. A field is a name or a path such as
 * {@code plant.bidder}; one that holds a list shows all its items.
 *
 * @param <S> the block itself
 */
public abstract class Columns<S extends Columns<S>> implements Block {
    private static final int DAYS_OF_WARNING = 7;

    record Column(String label, boolean numeric, BiFunction<Visit, JsonNode, Cell> cell) {}

    final List<Column> columns = new ArrayList<>();

    Columns() {}

    abstract S self();

    /** Texts, and yes or no. A field named {@code section} is cited as the user's language cites the law. */
    public S text(String... fields) {
        Arrays.stream(fields)
                .forEach(field -> each(new String[] {field}, false, (visit, value) -> plain(visit, field, value)));
        return self();
    }

    /** Codes of enums, translated under the key {@code <field>.<code>} or the code alone. */
    public S code(String... fields) {
        Arrays.stream(fields)
                .forEach(field ->
                        each(new String[] {field}, false, (visit, value) -> visit.code(field, value.asString())));
        return self();
    }

    /** A code as a badge. */
    public S status(String field) {
        return cell(field, false, (visit, value) -> Cell.badge(visit, field, value.asString()));
    }

    public S number(String field, String unit) {
        return each(
                new String[] {field}, true, (visit, value) -> visit.formats().quantity(value.asDecimal(), unit));
    }

    /** Rounded to so many places, for display only. */
    public S number(String field, String unit, int places) {
        return each(
                new String[] {field},
                true,
                (visit, value) ->
                        visit.formats().withUnit(visit.formats().number(value.asDecimal(), places, places), unit));
    }

    /** A share from 0 to 1. */
    public S percent(String field) {
        return each(
                new String[] {field},
                true,
                (visit, value) -> visit.formats()
                        .withUnit(visit.formats().number(value.asDecimal().movePointRight(2), 1, 2), "%"));
    }

    public S money(String... fields) {
        return each(fields, true, (visit, value) -> visit.formats().money(value.asDecimal()));
    }

    /** Months, days or instants. */
    public S date(String... fields) {
        return each(fields, false, (visit, value) -> visit.formats().time(value.asString()));
    }

    /** A day by which something is still to be done: marked when it is near, and when it has passed. */
    public S deadline(String field) {
        return cell(field, false, (visit, value) -> {
            String iso = value.asString();
            LocalDate day = iso.contains("T")
                    ? MarketTime.dayOf(OffsetDateTime.parse(iso).toInstant())
                    : LocalDate.parse(iso);
            long left = ChronoUnit.DAYS.between(visit.today(), day);
            String text = visit.formats().time(iso);
            return left > DAYS_OF_WARNING
                    ? Cell.of(text)
                    : new Cell(
                            visit.text(left < 0 ? "deadline.passed" : "deadline.near", text),
                            null,
                            left < 0 ? "bad" : "warn");
        });
    }

    public S deliveryYear(String field) {
        return each(
                new String[] {field}, false, (visit, value) -> visit.formats().deliveryYear(value.asInt()));
    }

    /** The field as a link to a page such as <code>/bidder/bids/{id}</code>. */
    public S link(String field, String page) {
        return text(field).linked(page);
    }

    /** Makes the last value a link. */
    public S linked(String page) {
        Column last = columns.remove(columns.size() - 1);
        return add(last.label(), last.numeric(), (visit, row) -> {
            Cell cell = last.cell().apply(visit, row);
            String href = visit.pagePath(JsonPaths.fill(page, row));
            return cell.equals(Cell.ABSENT) || !PageArea.of(href).admits(visit.role())
                    ? cell
                    : new Cell(cell.text(), href, cell.tone());
        });
    }

    /** A link to a file such as <code>/api/v1/documents/{number}/pdf</code>, wherever those fields are present. */
    public S download(String key, String apiPath) {
        return add(
                key,
                false,
                (visit, row) -> JsonPaths.placeholders(apiPath).stream()
                                .anyMatch(field -> JsonPaths.isAbsent(JsonPaths.at(row, field)))
                        ? Cell.ABSENT
                        : new Cell(visit.text(key), Link.FILES + visit.apiPath(JsonPaths.fill(apiPath, row)), null));
    }

    /** Any text made from the whole object. */
    public S computed(String key, Function<JsonNode, @Nullable String> text) {
        return add(
                key,
                false,
                (visit, row) ->
                        Optional.ofNullable(text.apply(row)).map(Cell::of).orElse(Cell.ABSENT));
    }

    /** Aligns the last value as a number, such as one that is {@link #computed}. */
    public S numeric() {
        Column last = columns.remove(columns.size() - 1);
        return add(last.label(), true, last.cell());
    }

    /** Gives the last value another label than its field's name. */
    public S label(String key) {
        Column last = columns.remove(columns.size() - 1);
        return add(key, last.numeric(), last.cell());
    }

    private static String plain(Visit visit, String field, JsonNode value) {
        if (value.isBoolean()) {
            return visit.text(value.asBoolean() ? "yes" : "no");
        }
        String text = value.asString(value.toString());
        return field.equals("section") || field.endsWith(".section")
                ? visit.formats().section(text)
                : text;
    }

    private S each(String[] fields, boolean numeric, BiFunction<Visit, JsonNode, String> text) {
        for (String field : fields) {
            cell(
                    field,
                    numeric,
                    (visit, value) -> Cell.of(
                            value.isArray()
                                    ? value.valueStream()
                                            .map(item -> text.apply(visit, item))
                                            .collect(Collectors.joining(numeric ? "; " : ", "))
                                    : text.apply(visit, value)));
        }
        return self();
    }

    private S cell(String field, boolean numeric, BiFunction<Visit, JsonNode, Cell> cell) {
        return add(field, numeric, (visit, row) -> {
            JsonNode value = JsonPaths.at(row, field);
            return JsonPaths.isAbsent(value) || (value.isArray() && value.isEmpty())
                    ? Cell.ABSENT
                    : cell.apply(visit, value);
        });
    }

    private S add(String label, boolean numeric, BiFunction<Visit, JsonNode, Cell> cell) {
        columns.add(new Column(label, numeric, cell));
        return self();
    }
}
