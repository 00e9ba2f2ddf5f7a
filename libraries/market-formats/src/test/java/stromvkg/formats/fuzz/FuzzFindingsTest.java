package stromvkg.formats.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stromvkg.formats.series.MeterReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;

/** Replays the inputs that once troubled a reader. */
class FuzzFindingsTest {
    static List<Path> findings() throws Exception {
        try (Stream<Path> files = Files.list(
                Path.of(FuzzFindingsTest.class.getResource("cut-off-doctype").toURI())
                        .getParent())) {
            return files.filter(file -> !file.toString().endsWith(".class"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void isRefusedWithoutNoise(Path finding) throws IOException {
        PrintStream err = System.err;
        ByteArrayOutputStream noise = new ByteArrayOutputStream();
        System.setErr(new PrintStream(noise, true, StandardCharsets.UTF_8));
        try {
            assertThat(ReaderFuzzer.refusals(Files.readAllBytes(finding))).isPositive();
        } finally {
            System.setErr(err);
        }
        assertThat(noise.toString(StandardCharsets.UTF_8)).isEmpty();
    }

    @Test
    void aSmallFileCannotClaimDecadesForManyColumns() {
        String header = IntStream.range(0, 500)
                .mapToObj(column -> ",P" + column + " [kW]")
                .collect(Collectors.joining());
        String values = ",1".repeat(500);
        InputFile file =
                InputFile.of("f", "start" + header + "\n2000-01-01T00:15Z" + values + "\n2049-01-01T00:15Z" + values);
        assertThatThrownBy(() -> MeterReader.read(file, SeriesOptions.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("quarter-hours in all");
    }
}
