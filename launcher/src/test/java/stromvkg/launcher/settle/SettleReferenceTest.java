package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

class SettleReferenceTest {
    @ParameterizedTest
    @ValueSource(strings = {"real-2024", "real-units-2022", "market-2024", "scarcity", "scarcity-draft"})
    void settleGivesTheReferenceResult(String name) throws IOException {
        Path folder = Results.referenceCase(name);
        JsonNode expected = Json.tree(Files.readString(folder.resolve("expected.json")));
        assertThat(expected.at("/year/obligations")).isNotEmpty();
        assertThat(Results.differences(
                        expected, Results.run("settle", folder, "--json").json(), "$"))
                .isEmpty();
    }
}
