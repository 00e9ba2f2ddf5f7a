package stromvkg.platform.portal.audit;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import stromvkg.platform.gateway.Gateway;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Facts;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Refusal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** What happened to an object, in every service, and each service's chain of events. */
@Controller
class HistoryPages {
    private static final int MAX_EVENTS_PER_SERVICE = 200;

    private final Set<String> services;

    HistoryPages(Gateway gateway) {
        services = gateway.services().keySet();
    }

    @MenuEntry(label = "history", order = 10)
    @PageMapping("/audit/history")
    Screen history(Visit visit) {
        Screen screen = Screen.of("history").add(Form.query("history.find").text("object"));
        return visit.parameter("object")
                .map(object -> screen.add(historyOf(object, visit)))
                .orElse(screen);
    }

    @MenuEntry(label = "chains", order = 20)
    @PageMapping("/audit/services")
    Screen chains(Visit visit) {
        return Screen.of("chains").add(heads(visit));
    }

    @PageMapping("/audit/services/{service}")
    Screen events(Visit visit, @PathVariable String service) {
        return Screen.of("events", visit.code("service", known(service)))
                .under("chains", "/audit/services")
                .add(Table.from("~/{}/events", service)
                        .text("position")
                        .date("at")
                        .text("name")
                        .label("event")
                        .linked(ApiClient.path("/audit/services/{}/{position}", service))
                        .text("streamType")
                        .link("streamId", "/audit/history?object={streamId}")
                        .text("actor"));
    }

    /** The chain has no gaps and starts at 1, so a position is a page of one. */
    @PageMapping("/audit/services/{service}/{position}")
    Screen event(Visit visit, @PathVariable String service, @PathVariable int position) {
        JsonNode event = visit.get("~/{}/events?size=1&page={}", known(service), Math.max(0, position - 1))
                .at("/items/0");
        if (event.path("position").asLong(0) != position || position < 1) {
            throw Refusal.notFound("event", position);
        }
        return Screen.of("event.title", event.get("name"))
                .under("chains", "/audit/services")
                .under(Link.named(visit.code("service", service), "/audit/services/{}", service))
                .add(
                        Facts.of(event)
                                .text("position")
                                .date("at")
                                .text("streamType")
                                .link("streamId", "/audit/history?object={streamId}")
                                .text("actor", "revision", "correlation", "hash"),
                        Section.of(
                                "payload",
                                event.hasNonNull("payload")
                                        ? Note.code(Json.pretty(event.get("payload")))
                                        : Note.info("payload.withheld")));
    }

    @StartPanel(areas = PageArea.AUDIT, order = 10)
    Block overview(Visit visit) {
        return Section.of(
                "chains",
                heads(visit),
                Block.actions(Link.to("history", "/audit/history").primary()));
    }

    private Block historyOf(String object, Visit visit) {
        List<JsonNode> events = new ArrayList<>();
        List<Block> more = new ArrayList<>();
        for (String service : services) {
            JsonNode page = visit.get("~/{}/events?q={}&size={}", service, object, MAX_EVENTS_PER_SERVICE);
            page.required("items").forEach(event -> events.add(((ObjectNode) event).put("service", service)));
            if (page.required("total").asLong() > MAX_EVENTS_PER_SERVICE) {
                more.add(Note.warning(
                        "history.cut", visit.code("service", service), MAX_EVENTS_PER_SERVICE, page.get("total")));
            }
        }
        events.sort(Comparator.comparing(
                event -> OffsetDateTime.parse(event.required("at").asString())));
        return Section.of(
                        "history.of",
                        Block.all(more),
                        Table.of(events)
                                .date("at")
                                .code("service")
                                .text("name")
                                .label("event")
                                .linked("/audit/services/{service}/{position}")
                                .text("streamId", "actor")
                                .empty("history.none"))
                .about(object);
    }

    private Table heads(Visit visit) {
        return Table.of(services.stream()
                        .map(service ->
                                ((ObjectNode) visit.get("/api/v1/public/chains/{}", service)).put("service", service))
                        .toList())
                .code("service")
                .linked("/audit/services/{service}")
                .number("position", "")
                .label("chain.length")
                .text("hash")
                .label("chain.head");
    }

    private String known(String service) {
        if (!services.contains(service)) {
            throw Refusal.notFound("service", service);
        }
        return service;
    }
}
