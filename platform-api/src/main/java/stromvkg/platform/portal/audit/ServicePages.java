package stromvkg.platform.portal.audit;

import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Map;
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

/** The services as their operator sees them. */
@Controller
class ServicePages {
    private final Gateway gateway;

    ServicePages(Gateway gateway) {
        this.gateway = gateway;
    }

    @MenuEntry(label = "services", order = 30)
    @PageMapping("/operations/services")
    Screen services() {
        return Screen.of("services")
                .add(states().action(row ->
                        Form.post("rebuild", "~/{}/rebuild", row.get("service")).folded()));
    }

    @StartPanel(areas = PageArea.OPERATIONS, order = 10)
    Block overview(Visit visit) {
        return Section.of("services", states());
    }

    private Table states() {
        return Table.of(gateway.services().entrySet().stream()
                        .map(service -> Map.of("service", service.getKey(), "health", healthOf(service.getValue())))
                        .toList())
                .code("service")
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
