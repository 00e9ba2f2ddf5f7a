package stromvkg.launcher.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import stromvkg.launcher.OnSharedDemo;
import stromvkg.launcher.SharedDemo;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** The running platform still has every released route, with its parameters and the fields of its request and reply. */
@OnSharedDemo
class ReleasedRoutesIT {
    static final RouteContract TODAY = RouteContract.of(
            new ApiClient(SharedDemo.platform().address()).get("/v3/api-docs").json());

    static List<Path> released() throws Exception {
        return Releases.files("-routes.json", () -> TODAY.text().getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("released")
    void nothingThatAReleaseOfferedIsBroken(Path release) throws Exception {
        RouteContract promised = Json.read(Files.readString(release), RouteContract.class);

        assertThat(promised.routes()).hasSizeGreaterThan(500);
        assertThat(promised.breaksIn(TODAY)).isEmpty();
    }

    @Test
    void eachKindOfBreakIsNamed() {
        RouteContract broken = Json.read(TODAY.text(), RouteContract.class);
        broken.routes().remove("GET /api/v1/public/market");
        ((ObjectNode) broken.routes().get("GET /api/v1/bids").at("/parameters/0")).put("required", true);
        JsonNode summary = broken.schemas().get("stromvkg.auction.bid.BidSummary");
        summary.withObject("/properties").remove("fee");
        summary.withObject("/properties/value").put("type", "string");
        summary.withObject("/properties").putObject("harmless").put("type", "string");
        ((ArrayNode) summary.at("/properties/status/enum")).remove(0);
        broken.schemas()
                .get("stromvkg.auction.bid.BidRequest")
                .withArray("/required")
                .add("novel");

        assertThat(TODAY.breaksIn(broken))
                .map(text -> text.replaceFirst(".*\\.", ""))
                .containsOnly(
                        "GET /api/v1/public/market is gone",
                        "GET /api/v1/bids query round has become required",
                        "fee is gone",
                        "value was number and is string",
                        "status lacks placed",
                        "novel has become required");
    }
}
