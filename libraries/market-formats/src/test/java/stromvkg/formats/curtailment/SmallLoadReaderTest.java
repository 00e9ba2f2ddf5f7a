package stromvkg.formats.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.curtailment.SmallLoad;

class SmallLoadReaderTest {
    private static final String HEADER = "Wärmepumpen\nLoad;District;Rated kW;Market location;Metering location\n";

    @ParameterizedTest
    @ValueSource(strings = {"50000009000", "50.000.009.000", "50000009000,00", "500 000 090 00"})
    void aMarketLocationSurvivesBeingFormattedAsANumber(String cell) {
        assertThat(SmallLoadReader.read(InputFile.of("loads.csv", HEADER + "WP-1;Lübeck;60,50;" + cell + ";de01\n")))
                .containsExactly(new SmallLoad("WP-1", "Lübeck", new BigDecimal("60.5"), "50000009000", "DE01"));
    }

    @Test
    void aTableWithoutRowsDoesNotEmptyAGroup() {
        assertThatThrownBy(() -> SmallLoadReader.read(InputFile.of("loads.csv", HEADER)))
                .hasMessageContaining("lists no load");
    }
}
