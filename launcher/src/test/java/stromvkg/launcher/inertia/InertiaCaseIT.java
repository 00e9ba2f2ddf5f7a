package stromvkg.launcher.inertia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stromvkg.formats.inertia.OperatingFile;
import stromvkg.formats.json.Json;
import stromvkg.launcher.Main;
import stromvkg.launcher.settle.Results;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.OperatingPoint;
import tools.jackson.databind.JsonNode;

class InertiaCaseIT {
    private static final String CASE = """
            year: 2028
            prices:
              basic: {base: 366, variable: 73.2}
            units:
              - {id: "Ä 1", kind: synchronous, inertiaMws: 100, product: basic, direction: negative, firstDay: 2028-02-01, lastDay: 2028-03-01}
              - {id: B, kind: converter, inertiaMws: 50, maxMw: 20, minMw: 0, reservedMw: 2}
            groups:
              - {id: G, members: ["Ä 1", B], inertiaMws: 150, product: basic, direction: positive, firstDay: 2028-02-01, lastDay: 2028-02-20}
            """;

    @Test
    void theReferenceCaseGivesItsResult() throws IOException {
        Path folder = Results.referenceCase("inertia-2027");
        JsonNode expected = Json.tree(Files.readString(folder.resolve("expected.json")));
        assertThat(figures(Results.run("inertia", folder, "--json").json()))
                .hasSize(4)
                .isEqualTo(figures(expected));
    }

    /** The machine reports all of February's 29 days, and the converter the first 12. */
    @Test
    void aPlayAgreesWithTheOfflineResultOnGroupsShortTermsAndGaps(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("case.yaml"), CASE);
        Path reports = Files.createDirectory(folder.resolve("reports"));
        Files.write(reports.resolve("machine.csv"), february("Ä 1", 29));
        Files.write(reports.resolve("converter.csv"), february("B", 12));

        List<String> expected = List.of("Ä 1 0.966667 3600", "G 0.6 3300");
        assertThat(figures(Results.run("inertia", folder, "--json").json())).isEqualTo(expected);
        assertThat(figures(Results.run("play", folder, "--json").json())).isEqualTo(expected);
        assertThat(Results.run("inertia", folder, "--explain", "G").out())
                .contains("inertia-remuneration G = 3300.00 EUR", "group-by-sum", "converter.csv");
        assertThat(Results.run("inertia", folder, "--explain", "B").status()).isEqualTo(Main.BAD_INPUT);
    }

    private static byte[] february(String unit, int days) {
        OperatingPoint point = new OperatingPoint(BigDecimal.TEN, true, 0, BigDecimal.ZERO, BigDecimal.ZERO, null);
        Span span = Span.ofDays(LocalDate.of(2028, 2, 1), LocalDate.of(2028, 2, days));
        return OperatingFile.of(unit, new InertiaUnitId(unit), span, OperatingFile.QUARTER_HOURLY, end -> point)
                .toCsv();
    }

    private static List<String> figures(JsonNode result) {
        return result.get("units")
                .valueStream()
                .map(unit -> String.join(
                        " ",
                        unit.get("unit").asString(),
                        Decimals.plain(unit.get("availability").asDecimal()),
                        Decimals.plain(unit.get("remuneration").asDecimal())))
                .toList();
    }
}
