package stromvkg.platform.portal.block;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Sha256;
import tools.jackson.databind.JsonNode;

/** A list, paged and searchable. */
public final class Table extends Columns<Table> {
    private static final int PAGE_SIZE = 25;
    private static final int SEARCHABLE_ABOVE = 10;

    /** For the template. */
    public record Head(String text, boolean numeric) {}

    /** For the template. */
    public record Row(List<Cell> cells, Html actions) {}

    /** For the template. */
    public record Filter(String name, String label, Map<String, String> options, String chosen) {}

    /** For the template. */
    public record View(
            String id,
            List<Head> heads,
            List<Row> rows,
            boolean searchable,
            List<Filter> filters,
            String empty,
            long first,
            long total,
            int page,
            int pages) {
        public boolean hasActions() {
            return rows.stream().anyMatch(row -> !row.actions().isEmptyContent());
        }
    }

    private final String source;
    private final @Nullable List<JsonNode> given;
    private final Map<String, List<String>> filters = new LinkedHashMap<>();
    private final List<Function<JsonNode, Block>> actions = new ArrayList<>();
    private String emptyKey = "table.empty";
    private int limit;
    private @Nullable Page<JsonNode> loaded;
    private List<Block> rowActions = List.of();

    private Table(String source, @Nullable List<JsonNode> given) {
        this.source = source;
        this.given = given;
    }

    /** The list at a route of the API, which pages and searches it if it can. Each <code>{}</code> takes the next value. */
    public static Table from(String apiPath, Object... values) {
        return new Table(values.length == 0 ? apiPath : ApiClient.path(apiPath, values), null);
    }

    /** A JSON array, or a list of JSON objects, records or maps. */
    public static Table of(Iterable<?> rows) {
        List<JsonNode> all = new ArrayList<>();
        rows.forEach(row -> all.add(JsonPaths.json(row)));
        return new Table("", all);
    }

    /** A choice among codes: a parameter of the route, or for given rows a field. The address carries it under its name. */
    public Table filter(String name, String... codes) {
        filters.put(name, List.of(codes));
        return this;
    }

    /** A link or form at the end of each row. */
    public Table action(Function<JsonNode, Block> action) {
        actions.add(action);
        return this;
    }

    /** What an empty table says. */
    public Table empty(String key) {
        emptyKey = key;
        return this;
    }

    /** Only the first rows, without search and pages, as on a start page. */
    public Table first(int rows) {
        limit = rows;
        return this;
    }

    @Override
    public Html render(Visit visit) {
        Page<JsonNode> page = load(visit);
        List<Row> rows = IntStream.range(0, page.items().size())
                .mapToObj(i -> new Row(
                        columns.stream()
                                .map(column ->
                                        column.cell().apply(visit, page.items().get(i)))
                                .toList(),
                        visit.nested(() -> rowActions.get(i).render(visit))))
                .toList();
        boolean narrowed = !search(visit).isEmpty() || !chosen(visit).isEmpty();
        return visit.render(
                "block/table",
                new View(
                        id(),
                        columns.stream()
                                .map(column -> new Head(visit.text(column.label()), column.numeric()))
                                .toList(),
                        rows,
                        limit == 0
                                && (narrowed
                                        || page.total() > SEARCHABLE_ABOVE
                                        || (page.total() > 0 && !filters.isEmpty())),
                        filters.keySet().stream()
                                .map(name -> filterView(visit, name))
                                .toList(),
                        visit.text(narrowed ? "table.no-match" : emptyKey),
                        (long) page.page() * page.size() + 1,
                        page.total(),
                        page.page() + 1,
                        limit > 0 ? 1 : (int) ((page.total() + PAGE_SIZE - 1) / PAGE_SIZE)));
    }

    @Override
    public List<Block> parts(Visit visit) {
        if (!actions.isEmpty()) {
            load(visit);
        }
        return rowActions;
    }

    @Override
    Table self() {
        return this;
    }

    private Page<JsonNode> load(Visit visit) {
        if (loaded == null) {
            int number = visit.parameter("page-" + id())
                    .filter(text -> text.matches("[1-9]\\d{0,6}"))
                    .map(Integer::parseInt)
                    .orElse(1);
            int size = limit > 0 ? limit : PAGE_SIZE;
            Page<JsonNode> page = fetch(visit, new Paging(number - 1, size, search(visit)));
            loaded = page.items().isEmpty() && number > 1 ? fetch(visit, new Paging(0, size, search(visit))) : page;
            rowActions = loaded.items().stream()
                    .map(row -> Block.actions(
                            actions.stream().map(action -> action.apply(row)).toArray(Block[]::new)))
                    .toList();
        }
        return loaded;
    }

    private Page<JsonNode> fetch(Visit visit, Paging paging) {
        Map<String, String> chosen = chosen(visit);
        if (given != null) {
            return searched(
                    visit,
                    paging,
                    given.stream()
                            .filter(row -> chosen.entrySet().stream()
                                    .allMatch(filter -> JsonPaths.at(row, filter.getKey())
                                            .asString("")
                                            .equals(filter.getValue()))));
        }
        Map<String, Object> query = new LinkedHashMap<>(chosen);
        query.putAll(Map.of("page", paging.page(), "size", paging.size(), "q", paging.search()));
        String path = source;
        for (Map.Entry<String, Object> parameter : query.entrySet()) {
            path = JsonPaths.withParameter(path, parameter.getKey(), parameter.getValue());
        }
        JsonNode answer = visit.get(path);
        return answer.isArray()
                ? searched(visit, paging, answer.valueStream())
                : new Page<>(
                        List.copyOf(answer.required("items").values()),
                        paging.page(),
                        paging.size(),
                        answer.required("total").asLong());
    }

    private Page<JsonNode> searched(Visit visit, Paging paging, Stream<JsonNode> rows) {
        String wanted = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(rows.filter(row -> wanted.isEmpty()
                        || columns.stream()
                                .anyMatch(column -> column.cell()
                                        .apply(visit, row)
                                        .text()
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted)))
                .toList());
    }

    private Filter filterView(Visit visit, String name) {
        Map<String, String> options = new LinkedHashMap<>();
        filters.getOrDefault(name, List.of()).forEach(code -> options.put(code, visit.code(name, code)));
        return new Filter(name, visit.text(name), options, visit.parameter(name).orElse(""));
    }

    private Map<String, String> chosen(Visit visit) {
        Map<String, String> chosen = new LinkedHashMap<>();
        filters.forEach((name, codes) ->
                visit.parameter(name).filter(codes::contains).ifPresent(code -> chosen.put(name, code)));
        return chosen;
    }

    private String search(Visit visit) {
        return visit.parameter("q-" + id()).orElse("");
    }

    /** The same from one request to the next, and another for each table of a page. */
    private String id() {
        String firstRow = given == null || given.isEmpty() ? "" : given.get(0).toString();
        return "t"
                + Sha256.of(source
                                + firstRow
                                + columns.stream().map(Column::label).toList())
                        .substring(0, 6);
    }
}
