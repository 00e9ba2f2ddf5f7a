package stromvkg.launcher.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stromvkg.auction.readings.ProposedReadings;
import stromvkg.auction.readings.PublicReadings;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.embedded.Loopback;
import stromvkg.formats.json.Json;
import stromvkg.launcher.SharedDemo;
import stromvkg.launcher.play.Stage;
import stromvkg.launcher.settle.Results;
import stromvkg.launcher.up.Platform;
import stromvkg.launcher.up.Services;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ChosenReadings;
import tools.jackson.databind.JsonNode;

/**
 * Every released version's data directory, which holds its generated demo, must open and show the same figures, also
 * after a rebuild from its events. {@code -Dstromvkg.freeze-data=VERSION} adds one; none is ever changed.
 */
class ReleasedDataIT {
    static final Path RELEASED = Path.of(System.getProperty("stromvkg.root"), "launcher/src/test/released-data");
    static final Caller AUDITOR = Caller.staff("auditor", Role.AUDITOR);
    static final String FIGURES = "figures.json";

    static List<Path> released() throws Exception {
        String version = System.getProperty("stromvkg.freeze-data");
        if (version != null) {
            freeze(SharedDemo.platform(), Files.createDirectories(RELEASED).resolve(version + ".zip"));
        }
        try (Stream<Path> files = Files.list(RELEASED)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("released")
    void itOpensWhole(Path archive, @TempDir Path scratch) throws Exception {
        try (FileSystem zip = FileSystems.newFileSystem(archive);
                Platform platform = Platform.start(
                        FrozenDirectory.thaw(zip.getPath("/"), scratch.resolve("data")), Loopback.freePort())) {
            JsonNode frozen = Json.tree(Files.readString(zip.getPath(FIGURES)));
            assertThat(frozen.size()).isGreaterThan(20);
            assertShows(platform, frozen);

            ApiClient administrator = platform.as(Caller.staff("administrator", Role.ADMINISTRATOR));
            Services.ALL.forEach(service -> administrator
                    .post("/api/v1/operations/" + service.name() + "/rebuild")
                    .ok());

            assertShows(platform, frozen);
            if (archive.endsWith("0.1.0.zip")) {
                assertKeepsItsReadings(platform);
            }
            assertRewordingReopensNoMonth(platform);
            assertMeterDataCanBeTakenBack(platform);
        }
    }

    static void assertMeterDataCanBeTakenBack(Platform platform) {
        JsonNode upload = platform.as(AUDITOR).getAll("/api/v1/backoffice/uploads", JsonNode.class).stream()
                .filter(each -> each.path("content").asString().equals("meter"))
                .findFirst()
                .orElseThrow();
        JsonNode takenBack = platform.as(
                        Caller.bidder(new BidderId(upload.path("bidder").asString())))
                .post("/api/v1/uploads/" + upload.path("id").asString() + "/withdrawal", Map.of("reason", "Wrong."))
                .ok()
                .json();
        assertThat(takenBack.at("/outcome/changed").asInt())
                .isPositive()
                .isEqualTo(upload.path("changed").asInt());
    }

    static void assertKeepsItsReadings(Platform platform) {
        assertThat(Services.ALL)
                .allSatisfy(service -> assertThat(
                                platform.bean(service, Market.class).readings())
                        .isEqualTo(ChosenReadings.FIRST_RELEASE));
        assertThat(platform.as(AUDITOR)
                        .get("/api/v1/public/readings")
                        .as(PublicReadings.class)
                        .inForce())
                .containsEntry("late-completion-month", "free")
                .containsEntry("deadline-on-day-off", "stays");
    }

    /** A switch that moves nothing in the demo has every month assessed again, and explained in today's words. */
    static void assertRewordingReopensNoMonth(Platform platform) {
        Stage stage = new Stage(platform.address());
        List<JsonNode> before = stage.auditor().getAll("/api/v1/backoffice/quantities", JsonNode.class);
        stage.regulator(1)
                .post(
                        "/api/v1/admin/reading-proposals",
                        new ProposedReadings(
                                LocalDate.of(2031, 11, 1), Map.of("function-penalty-on-ending", "owed"), "A test."))
                .ok();
        stage.regulator(2)
                .post("/api/v1/admin/reading-proposals/1/confirmation")
                .ok();
        stage.sync();
        assertThat(stage.auditor().getAll("/api/v1/backoffice/quantities", JsonNode.class))
                .isNotEmpty()
                .isEqualTo(before);
    }

    static void assertShows(Platform platform, JsonNode frozen) {
        ApiClient auditor = platform.as(AUDITOR);
        frozen.forEachEntry((path, figures) -> {
            JsonNode answer = auditor.get(path).json();
            figures.forEachEntry((pointer, figure) -> assertThat(
                            Results.differences(figure, answer.at(pointer), path + " " + pointer))
                    .isEmpty());
        });
    }

    /** Keeps the numbers and hashes of each list that an auditor can read. Wording may change, and fields may be added. */
    static void freeze(Platform platform, Path archive) throws Exception {
        ApiClient auditor = platform.as(AUDITOR);
        Map<String, Map<String, JsonNode>> figures = new TreeMap<>();
        for (String route : auditor.get("/v3/api-docs").json().get("paths").propertyNames()) {
            if (route.matches("/api/v1/(admin|backoffice|public)/[^{]*") && !route.contains("/identity/")) {
                String path = route.contains("/chains/") ? lastEvent(auditor, route) : route + "?size=10";
                Reply reply = auditor.get(path);
                if (reply.isSuccess() && reply.header("Content-Type").orElse("").contains("json")) {
                    collect(reply.json(), "", figures.computeIfAbsent(path, key -> new TreeMap<>()));
                }
            }
        }
        figures.forEach((path, values) ->
                values.keySet().removeIf(pointer -> path.contains("/audit/") && pointer.equals("/total")));
        assertThat(archive).doesNotExist();
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", true))) {
            FrozenDirectory.write(platform, zip.getPath("/"));
            Files.writeString(zip.getPath(FIGURES), Json.write(figures));
        }
    }

    /** A later version may append to a chain, but the frozen head keeps its place and hash. */
    static String lastEvent(ApiClient auditor, String chain) {
        long position = auditor.get(chain).json().get("position").asLong();
        return chain.replace("public/chains", "audit") + "/events?size=1&page=" + Math.max(0, position - 1);
    }

    static void collect(JsonNode value, String pointer, Map<String, JsonNode> figures) {
        if (value.isNumber() || pointer.endsWith("/hash")) {
            figures.put(pointer, value);
        } else if (value.isObject()) {
            value.forEachEntry((name, field) ->
                    collect(field, pointer + "/" + name.replace("~", "~0").replace("/", "~1"), figures));
        } else {
            for (int i = 0; i < value.size(); i++) {
                collect(value.get(i), pointer + "/" + i, figures);
            }
        }
    }
}
