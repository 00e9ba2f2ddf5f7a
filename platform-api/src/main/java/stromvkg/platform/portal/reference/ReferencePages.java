package stromvkg.platform.portal.reference;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestParam;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;

/** Every route with its parameters, body and answer. */
@Controller
class ReferencePages {
    private record Endpoint(String method, String path, String access, String summary) {}

    private static final String DOCUMENT = "/v3/api-docs";

    /** Every service is asked for its part, and it changes only with a release. */
    private final Cache<String, JsonNode> documents =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofMinutes(10)).build();

    @MenuEntry(label = "api", order = 900)
    @PageMapping("/public/api")
    Screen routes(Visit visit) {
        List<Endpoint> routes = new ArrayList<>();
        document(visit)
                .path("paths")
                .forEachEntry((path, methods) ->
                        methods.forEachEntry((method, operation) -> routes.add(endpoint(method, path, operation))));
        routes.sort(Comparator.comparing(Endpoint::path));
        return Screen.of("api")
                .actions(Link.to("api.document", DOCUMENT))
                .add(
                        Block.sideBySide(
                                Section.of("api.tokens", Note.text("api.tokens.text")),
                                Section.of("api.writes", Note.text("api.writes.text")),
                                Section.of("api.errors", Note.text("api.errors.text"))),
                        Section.of(
                                "api.routes",
                                Table.of(routes)
                                        .filter(
                                                "access",
                                                Arrays.stream(PageArea.values())
                                                        .map(PageArea::code)
                                                        .toArray(String[]::new))
                                        .text("method")
                                        .link("path", "/public/api/route?method={method}&path={path}")
                                        .text("summary")
                                        .code("access")));
    }

    @PageMapping("/public/api/route")
    Screen route(Visit visit, @RequestParam String method, @RequestParam String path) {
        Schemas schemas = new Schemas(document(visit));
        JsonNode operation = schemas.document().path("paths").path(path).path(method.toLowerCase(Locale.ROOT));
        if (!operation.isObject()) {
            throw Refusal.notFound("route", path);
        }
        List<Schemas.Row> parameters = operation
                .path("parameters")
                .valueStream()
                .map(one -> new Schemas.Row(
                        one.path("name").asString("") + " (" + one.path("in").asString("") + ")",
                        schemas.typeOf(one.path("schema")),
                        one.path("required").asBoolean(false)))
                .toList();
        Screen screen = Screen.of("api.route", method.toUpperCase(Locale.ROOT), path)
                .under("api", "/public/api")
                .add(
                        Facts.of(endpoint(method, path, operation))
                                .text("summary")
                                .code("access"),
                        Section.of("api.parameters", fields(parameters)),
                        Section.of("api.body", content(schemas, operation.path("requestBody"))));
        operation
                .path("responses")
                .forEachEntry((status, answer) -> screen.add(
                        Section.of("api.answer", content(schemas, answer)).about(status)));
        return screen;
    }

    private static Block content(Schemas schemas, JsonNode message) {
        JsonNode schema = message.path("content").findPath("schema");
        List<Schemas.Row> rows = schemas.rowsOf(schema);
        return schema.isMissingNode() ? Block.NONE : rows.isEmpty() ? Note.plain(schemas.typeOf(schema)) : fields(rows);
    }

    private static Block fields(List<Schemas.Row> rows) {
        return Table.of(rows).text("field", "type", "required").when(!rows.isEmpty());
    }

    private static Endpoint endpoint(String method, String path, JsonNode operation) {
        return new Endpoint(
                method.toUpperCase(Locale.ROOT),
                path,
                PageArea.of(PageArea.pageOf(path)).code(),
                operation.path("summary").asString(""));
    }

    private JsonNode document(Visit visit) {
        return documents.get(DOCUMENT, visit::get);
    }
}
