package stromvkg.chassis.view;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.HoldingClient;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/**
 * A query on a {@link ViewTable}. A field is a component's name, or a path such as {@code plant.bidder}; an index on
 * {@code (body->'plant'->>'bidder')} serves it.
 */
public final class ViewQuery<T> {
    private static final Pattern FIELD = Pattern.compile("\\w+(\\.\\w+)*");

    private final HoldingClient jdbc;
    private final String table;
    private final Class<T> type;
    private final StringJoiner conditions = new StringJoiner(" and ", " where ", "").setEmptyValue("");
    private final List<Object> parameters = new ArrayList<>();
    private final StringBuilder order = new StringBuilder(" order by ");
    private boolean mayReadOtherTables;

    ViewQuery(HoldingClient jdbc, String table, Class<T> type) {
        this.jdbc = jdbc;
        this.table = table;
        this.type = type;
    }

    /** Rows whose field has this value, as JSON writes it; null asks for rows without one. */
    public ViewQuery<T> where(String field, @Nullable Object value) {
        return value == null ? onOwnRow(text(field) + " is null") : onOwnRow(text(field) + " = ?", asText(value));
    }

    /** Rows whose field has one of these values. */
    public ViewQuery<T> whereAny(String field, Collection<?> values) {
        Object texts = values.stream().map(ViewQuery::asText).toArray(String[]::new);
        return onOwnRow(text(field) + " = any(?)", texts);
    }

    public ViewQuery<T> withIds(Collection<?> ids) {
        Object texts = ids.stream().map(Object::toString).toArray(String[]::new);
        return onOwnRow("id = any(?)", texts);
    }

    /** An optional filter: no condition where the value is null. */
    public ViewQuery<T> whereGiven(String field, @Nullable Object value) {
        return value == null ? this : where(field, value);
    }

    /** Any condition on {@code id} and {@code body}. Values go in as parameters, never into the text. */
    public ViewQuery<T> whereSql(String condition, Object... values) {
        mayReadOtherTables = true;
        return onOwnRow(condition, values);
    }

    private ViewQuery<T> onOwnRow(String condition, Object... values) {
        conditions.add("(" + condition + ")");
        parameters.addAll(List.of(values));
        return this;
    }

    public ViewQuery<T> orderBy(String field) {
        order.append(json(field)).append(", ");
        return this;
    }

    public ViewQuery<T> orderByDescending(String field) {
        order.append(json(field)).append(" desc, ");
        return this;
    }

    public List<T> list() {
        return rows("");
    }

    public Optional<T> first() {
        return rows(" limit 1").stream().findFirst();
    }

    public boolean exists() {
        return sql("select exists (select from " + table + conditions + ")")
                .params(parameters)
                .query(Boolean.class)
                .single();
    }

    public long count() {
        return sql("select count(*) from " + table + conditions)
                .params(parameters)
                .query(Long.class)
                .single();
    }

    /** One page. Its search text is looked for in the id and in the named fields, in any letter case. */
    public Page<T> page(Paging paging, String... searchedFields) {
        if (!paging.search().isEmpty()) {
            String haystack = Stream.concat(
                            Stream.of("id"), Stream.of(searchedFields).map(ViewQuery::text))
                    .collect(Collectors.joining(", ", "concat_ws(' ', ", ")"));
            onOwnRow("strpos(lower(" + haystack + "), lower(?)) > 0", paging.search());
        }
        return new Page<>(
                rows(" limit " + paging.size() + " offset " + paging.offset()), paging.page(), paging.size(), count());
    }

    private List<T> rows(String limit) {
        return sql("select body from " + table + conditions + order + "ordinal" + limit)
                .params(parameters)
                .query((row, number) -> Json.read(row.getString(1), type))
                .list();
    }

    private JdbcClient.StatementSpec sql(String sql) {
        return mayReadOtherTables ? jdbc.sql(sql) : jdbc.sqlOn(List.of(table), sql);
    }

    private static String asText(Object value) {
        JsonNode json = Json.MAPPER.valueToTree(value);
        return json.asString();
    }

    private static String json(String field) {
        if (!FIELD.matcher(field).matches()) {
            throw new IllegalArgumentException("Not a field: " + field);
        }
        return "body->'" + field.replace(".", "'->'") + "'";
    }

    private static String text(String field) {
        String json = json(field);
        int last = json.lastIndexOf("->");
        return json.substring(0, last) + "->>" + json.substring(last + 2);
    }
}
