package stromvkg.launcher.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stromvkg.formats.json.Json;
import stromvkg.launcher.settle.Results;
import tools.jackson.databind.JsonNode;

/** Plays reference cases through the services. {@code -Dstromvkg.long} adds those on the readings, and {@code -Dstromvkg.cases=scarcity,auctions/01} names others. */
class ReferencePlayIT {
    private static final String READINGS =
            "readings/late-completion,readings/small-plants,readings/stop,readings/bonus-for-all";

    static Stream<String> cases() {
        String usual = System.getProperty("stromvkg.long") == null ? "real-2024" : "real-2024," + READINGS;
        return Stream.of(System.getProperty("stromvkg.cases", usual).split(",", -1));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theProjectionsGiveTheReferenceResult(String name) throws IOException {
        Path folder = Results.referenceCase(name);

        JsonNode played = Results.run("play", folder, "--json").json();

        assertThat(Results.differences(Json.tree(Files.readString(folder.resolve("expected.json"))), played, "$"))
                .isEmpty();
    }
}
