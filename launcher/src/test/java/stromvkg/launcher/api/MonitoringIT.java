package stromvkg.launcher.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.Service;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import tools.jackson.databind.JsonNode;

@OnSharedDemo
class MonitoringIT {
    static final Platform PLATFORM = SharedDemo.platform();

    @Test
    void everyMetricOfTheAlertsAndTheDashboardIsThere() throws IOException {
        Path folder = Path.of(System.getProperty("stromvkg.root"), "deploy/monitoring");
        String queries =
                Files.readString(folder.resolve("alerts.yaml")) + Files.readString(folder.resolve("dashboard.json"));
        List<String> metrics = Pattern.compile("\\b(stromvkg|http|jvm)_\\w+")
                .matcher(queries)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        ApiClient auction = new ApiClient(PLATFORM.wiring().addressOf(Services.named("auction")));

        String scraped = auction.get("/actuator/prometheus").ok().text();

        assertThat(metrics)
                .hasSizeGreaterThan(5)
                .allSatisfy(metric -> assertThat(scraped).contains("\n" + metric + "{"));
    }

    @Test
    void theFrontDoorsHealthNamesEveryService() {
        Reply health = new ApiClient(PLATFORM.address()).get("/actuator/health");

        assertThat(health.json().get("status").asString()).isEqualTo("UP");
        assertThat(health.text())
                .contains(Services.ALL.stream()
                        .filter(service -> !service.equals(Services.FRONT_DOOR))
                        .map(Service::name)
                        .toList());
    }

    @Test
    void aCorrelationIdFollowsItsRequestIntoAnotherService() {
        ApiClient auditor = PLATFORM.as(Caller.staff("auditor", Role.AUDITOR));
        String correlation = auditor.get("/api/v1/audit/auction/events?q=auction.bid-received")
                .json()
                .requiredAt("/items/0/correlation")
                .asString();

        JsonNode caused = auditor.get("/api/v1/audit/securities/events?q={}", correlation)
                .json()
                .get("items");

        assertThat(caused.valueStream().map(event -> event.get("name").asString()))
                .contains("auction.bid-received")
                .anyMatch(name -> name.startsWith("securities."));
    }
}
