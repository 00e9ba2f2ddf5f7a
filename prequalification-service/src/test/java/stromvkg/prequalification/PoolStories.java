package stromvkg.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.prequalification.Applicant.*;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.chassis.client.ApiClient;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.Identifier;
import stromvkg.rules.prequalification.SmallUnit;
import stromvkg.testkit.ServiceUnderTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

abstract class PoolStories extends Stories {
    PoolStories(ServiceUnderTest service) {
        super(service);
    }

    private static byte[] units(int first, int count, String technology) {
        return IntStream.range(first, first + count)
                .mapToObj(unit -> "u%d;%s;4,6;9,8;%s;DE%031d;tennet;Netz\n"
                        .formatted(
                                unit,
                                technology,
                                Identifier.withMarketLocationCheckDigit("5%09d".formatted(unit)),
                                unit))
                .collect(Collectors.joining(
                        "",
                        "unit;technology;installed_kw;storage_kwh;market_location;metering_location;control_zone;grid_operator\n",
                        ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static ObjectNode smallPool() {
        return plant().put("technology", "small-pool")
                .put("installedMw", 46)
                .put("maxHours", 2)
                .put("maxHoursMw", 20);
    }

    @Test
    void aPoolIsFormedAndExtendedFromTablesAllOrNone() {
        on("2028-03-10");
        ApiClient api = register(service, "Tabellen GmbH").api();
        byte[] template =
                api.get("/api/v1/public/prequalification-templates/plants").ok().bytes();
        String more = "plant;technology;installed_mw;grid_mw;control_zone\nT1;solar;2;2;%s\n";

        assertThat(api.post("/api/v1/pools/T/plant-imports", template).json().get("plants"))
                .hasSize(2);
        assertThat(api.post(
                                "/api/v1/pools/T/plant-imports",
                                more.formatted("amprion").getBytes(StandardCharsets.UTF_8))
                        .codes())
                .containsExactly("several-control-zones");
        assertThat(api.get("/api/v1/plants/T1").status()).isEqualTo(404);
        api.post("/api/v1/pools/T/plant-imports", more.formatted("tennet").getBytes(StandardCharsets.UTF_8))
                .ok();
        assertThat(api.get("/api/v1/plants?pool=T").json().get("total").asInt()).isEqualTo(3);
    }

    @Test
    void aTableThatChangesManyPlantsIsOneChangeOfTheApplication() {
        on("2028-03-10");
        Applicant aggregator = register(service, "Park GmbH");
        BiFunction<Integer, Integer, byte[]> table = (count, mw) -> IntStream.range(0, count)
                .mapToObj(plant -> "Park-%d;solar;%d;%d;tennet\n".formatted(plant, mw, mw))
                .collect(Collectors.joining("", "plant;technology;installed_mw;grid_mw;control_zone\n", ""))
                .getBytes(StandardCharsets.UTF_8);
        aggregator
                .api()
                .post("/api/v1/pools/Park/plant-imports", table.apply(20, 2))
                .ok();
        String path = "/api/v1" + aggregator.applied("pool", "Park", "full", null);

        aggregator.api().post("/api/v1/plant-imports", table.apply(20, 3)).ok();
        assertThat(aggregator.api().get(path).json().at("/application/version").asInt())
                .isEqualTo(2);

        aggregator
                .api()
                .post("/api/v1/pools/Park/plant-imports", table.apply(25, 3))
                .ok();
        JsonNode extended = aggregator.api().get(path).json().get("application");
        assertThat(extended.get("version") + " with " + extended.get("plants").size())
                .isEqualTo("3 with 25");

        aggregator.api().delete("/api/v1/pools/Park").ok();
        assertThat(aggregator.api().get(path).json().at("/application/status").asString())
                .isEqualTo("withdrawn");
    }

    @Test
    void aPoolWithTenThousandUnitsIsPrequalifiedAndExchangesThemMonthly() {
        on("2028-03-10");
        Applicant aggregator = register(service, "Schwarm GmbH");
        ApiClient api = aggregator.api();
        api.put("/api/v1/plants/S", smallPool()).ok();
        api.put("/api/v1/plants/S-Wehr", plant()).ok();
        assertThat(api.put("/api/v1/plants/S/units", units(0, 10_000, "battery"))
                        .json()
                        .at("/totals/installedMw")
                        .decimalValue())
                .isEqualByComparingTo("46");
        api.put("/api/v1/pools/Verbund", Map.of("name", "Verbund", "plants", List.of("S", "S-Wehr")))
                .ok();
        assertThat(api.put("/api/v1/pools/Zweiter", Map.of("name", "Zweiter", "plants", List.of("S")))
                        .codes())
                .containsExactly("in-another-pool", "pool-too-small");
        assertThat(aggregator.apply("plant", "S", "full", null).codes()).containsExactly("in-a-pool");
        Stream.of("S", "S-Wehr")
                .forEach(plant -> api.post("/api/v1/plants/" + plant + "/placeholder-evidence")
                        .ok());
        aggregator
                .decide(aggregator.applied("pool", "Verbund", "full", null), GRANT)
                .ok();

        assertThat(api.put("/api/v1/plants/S/units", units(5, 10_000, "battery"))
                        .codes())
                .containsExactly("ends-prequalification");
        assertThat(api.post("/api/v1/plants/S/unit-exchanges", units(5, 3, "biomass"))
                        .codes())
                .containsExactly("missing-declaration", "missing-evidence");
        JsonNode exchange = api.post(
                        "/api/v1/plants/S/unit-exchanges?noAwardOrFunding=true", units(5, 10_001, "battery"))
                .json();
        assertThat(exchange.get("from").asString() + " +" + exchange.get("joined") + " -" + exchange.get("left"))
                .isEqualTo("2028-04-01 +6 -5");
        assertThat(Stream.of("2028-03-31", "2028-04-01")
                        .map(day -> api.get("/api/v1/plants/S/units?size=1&on=" + day)
                                .asPage(SmallUnit.class))
                        .map(page ->
                                page.total() + " from " + page.items().get(0).id()))
                .containsExactly("10000 from u0", "10001 from u5");
        assertThat(close("pooled", "2029-10-01")).containsKeys(new PlantId("S"), new PlantId("S-Wehr"));

        api.put("/api/v1/plants/S2", smallPool()).ok();
        assertThat(api.put("/api/v1/plants/S2/units", units(10_005, 2, "battery"))
                        .codes())
                .containsExactly("listed-elsewhere");
        Applicant rival = register(service, "Anderer Schwarm");
        rival.api().put("/api/v1/plants/S3", smallPool()).ok();
        rival.api().put("/api/v1/plants/S3/units", units(10_005, 2, "battery")).ok();
        assertThat(rival.api().get("/api/v1/plants/S3/check").json().get("listedByOthers"))
                .isEmpty();
        assertThat(rival.tso().get("/api/v1/backoffice/plants/S3/check").json().get("listedByOthers"))
                .hasSize(1);

        assertThat(api.delete("/api/v1/pools/Verbund").codes()).containsExactly("ends-prequalification");
        api.delete("/api/v1/pools/Verbund?endPrequalification=true").ok();
        assertThat(last(
                                PlantRecorded.class,
                                recorded -> recorded.plant().id().value().equals("S"))
                        .facts()
                        .pool())
                .isNull();
    }
}
