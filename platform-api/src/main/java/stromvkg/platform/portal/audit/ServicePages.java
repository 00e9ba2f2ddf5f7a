package stromvkg.platform.portal.audit;

import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import stromvkg.chassis.client.ApiClient;
import stromvkg.platform.gateway.Gateway;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.frame.MenuEntry;
import stromvkg.platform.portal.frame.PageMapping;
import stromvkg.platform.portal.frame.Screen;
import stromvkg.platform.portal.frame.StartPanel;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The services as their operator sees them. */
@Controller
class ServicePages {
    private final Gateway gateway;

    ServicePages(Gateway gateway) {
        this.gateway = gateway;
    }

    @MenuEntry(label = "services", order = 30)
    @PageMapping("/operations/services")
    Screen services(Visit visit) {
        List<Map<String, String>> states = healths();
        List<JsonNode> failures = new ArrayList<>();
        states.stream()
                .filter(state -> "down".equals(state.get("health")))
                .map(state -> Objects.requireNonNull(state.get("service")))
                .forEach(service -> visit.find("~/{}/failures", service)
                        .ifPresent(found -> found.forEach(
                                failure -> failures.add(((ObjectNode) failure).put("service", service)))));
        return Screen.of("services")
                .add(table(states)
                        .action(row -> Form.post("rebuild", "~/{}/rebuild", row.get("service"))
                                .folded()))
                .add(Section.of(
                                "failures",
                                Table.of(failures)
                                        .code("service")
                                        .text("work")
                                        .label("failures.work")
                                        .date("since")
                                        .label("failures.since")
                                        .text("cause")
                                        .label("failures.cause"))
                        .when(!failures.isEmpty()));
    }

    @StartPanel(areas = PageArea.OPERATIONS, order = 10)
    Block overview(Visit visit) {
        return Section.of("services", table(healths()));
    }

    private List<Map<String, String>> healths() {
        return gateway.services().entrySet().stream()
                .map(service -> Map.of("service", service.getKey(), "health", healthOf(service.getValue())))
                .toList();
    }

    private static Table table(List<Map<String, String>> healths) {
        return Table.of(healths)
                .code("service")
                .linked("/operations/services/{service}/work")
                .status("health");
    }

    private static String healthOf(URI service) {
        try {
            return new ApiClient(service).get("/actuator/health").isSuccess() ? "up" : "down";
        } catch (UncheckedIOException e) {
            return "unreachable";
        }
    }
}
