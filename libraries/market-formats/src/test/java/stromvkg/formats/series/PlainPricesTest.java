package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.text.InputFile;

class PlainPricesTest {
    @ParameterizedTest
    @ValueSource(strings = {"80.25", "-3", "80.255", ""})
    void thePlainFormGivesWhatTheGeneralReaderGives(String second) {
        String plain = """
                start,DE-LU [EUR/MWh]
                2024-11-01T00:00+01:00,71.5
                2024-11-01T00:15+01:00,%s
                2024-11-01T00:30+01:00,0
                2024-11-01T00:45+01:00,612.01
                """.formatted(second);
        String quoted = plain.replace("start,", "\"start\",");

        assertThat(PriceReader.read(InputFile.of("prices.csv", plain)))
                .isEqualTo(PriceReader.read(InputFile.of("prices.csv", quoted)));
    }
}
