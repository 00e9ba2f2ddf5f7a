package stromvkg.launcher.settle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

class SettleReferenceTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "real-2024",
                "real-units-2022",
                "market-2024",
                "scarcity",
                "scarcity-draft",
                "readings/late-completion"
            })
    void settleGivesTheReferenceResult(String name) throws IOException {
        Path folder = Results.referenceCase(name);
        assertAgrees(folder.resolve("expected.json"), "settle", folder, "--json");
    }

    @ParameterizedTest
    @ValueSource(ints = {2022, 2023, 2024})
    void eachYearOfATermGivesItsReferenceResult(int year) throws IOException {
        Path folder = Results.referenceCase("term");
        assertAgrees(folder.resolve("expected-" + year + ".json"), "settle", folder, "--json", "--year", year);
    }

    @Test
    void aCaseMayLeaveTheMonthOfCompletionFree(@TempDir Path copy) throws IOException {
        Path folder = Results.referenceCase("readings/late-completion");
        FileSystemUtils.copyRecursively(folder, copy);
        Files.delete(copy.resolve("case.yaml"));
        Files.writeString(
                copy.resolve("case.yaml"),
                "readings: {late-completion-month: free}\n" + Files.readString(folder.resolve("case.yaml")));

        assertAgrees(folder.resolve("expected-free.json"), "settle", copy, "--json");
    }

    private static void assertAgrees(Path reference, Object... command) throws IOException {
        JsonNode expected = Json.tree(Files.readString(reference));

        assertThat(expected.at("/year/obligations")).isNotEmpty();
        assertThat(Results.differences(expected, Results.run(command).json(), "$"))
                .isEmpty();
    }
}
