package stromvkg.launcher.init;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.launcher.settle.Results.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.Main;
import stromvkg.launcher.settle.Results;
import tools.jackson.databind.JsonNode;

/** From {@code init} to reports, as a new user goes. */
class FirstCaseTest {
    @TempDir
    static Path folder;

    private static Path first;

    @BeforeAll
    static void writeTheCase() throws IOException {
        first = folder.resolve("first");
        assertThat(run("init", first).status()).isZero();
        Path plants = first.resolve("plants.csv");
        Files.writeString(plants, Files.readString(plants).replace("Sample Bidder A", "=1+<b>A"));
    }

    @Test
    void overwritesNothing() {
        assertThat(run("init", first).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(first.resolve("plants.csv")).content().contains("<b>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clear", "settle"})
    void writesReportsInWhichNamesStayText(String command) {
        Path html = folder.resolve(command + ".html");
        Path xlsx = folder.resolve(command + ".xlsx");
        Results.Output output = run(command, first, "--html", html, "--xlsx", xlsx);
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(html)
                .content(StandardCharsets.UTF_8)
                .contains("<svg", "=1+&lt;b&gt;A")
                .doesNotContain("<b>A", "<script", "src=", "href=");
        assertThat(Table.sheets(InputFile.of(xlsx)).get(1).rows())
                .anySatisfy(row -> assertThat(row.cells()).contains("North", "=1+<b>A", "340"));
    }

    @Test
    void aBacktestAgreesWithTheSettlement() {
        JsonNode settled = run("settle", first, "--json")
                .json()
                .at("/year/obligations")
                .valueStream()
                .filter(bid -> bid.path("bid").asString().equals("Storage"))
                .findFirst()
                .orElseThrow();
        JsonNode tested = backtest(
                        "--max-hours",
                        10,
                        "--bid-value",
                        140_000,
                        "--meter",
                        first.resolve("meters/plants.csv"),
                        "--column",
                        "Battery")
                .json();
        for (String figure : List.of("reducedMw", "remuneration", "clawback", "net")) {
            assertThat(tested.required(figure)).as(figure).isEqualTo(settled.required(figure));
        }
        assertThat(tested.requiredAt("/metered/provedRmw")).isEqualTo(settled.required("provedRmw"));
    }

    @Test
    void aBadOptionIsNamed() {
        assertThat(backtest("--bid-value", 140_000).err()).contains("--max-hours: ");
        Results.Output german = backtest("--bid-value", "140.000");
        assertThat(german.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(german.err()).contains("--bid-value", "ambiguous").doesNotContain("\tat ");
    }

    private static Results.Output backtest(Object... more) {
        return run(Stream.concat(
                        Stream.<Object>of(
                                "backtest",
                                "--prices",
                                first.resolve("prices/day-ahead.csv"),
                                "--gas",
                                first.resolve("gas.csv"),
                                "--co2",
                                first.resolve("co2.csv"),
                                "--year",
                                "2031/32",
                                "--technology",
                                "battery",
                                "--nominal-mw",
                                100,
                                "--json"),
                        Stream.of(more))
                .toArray());
    }
}
