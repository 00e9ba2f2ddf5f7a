package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.series.Samples.file;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteReaderTest {
    private static final String BOTH_UNITS = " | ,\"Price (EUR/MWh, EUR/tCO2)\" | 03.02.2026,31.574";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gas_day,eur_per_mwh | 2026-02-03,31.574",
                "Tag;Preis [ct/kWh] | 03.02.26;3,1574 | 04.02.26;-",
                "Day,\"Gas (THE)\"" + BOTH_UNITS,
                "gas_day,eur_per_mwh | 46056,31.574"
            })
    void quotesAreUsedAsGiven(String content) {
        assertThat(QuoteReader.gas(file(content)).quotes())
                .hasSize(1)
                .hasEntrySatisfying(
                        LocalDate.of(2026, 2, 3), quote -> assertThat(quote).isEqualByComparingTo("31.574"));
    }

    @Test
    void swappedFilesAndTwoQuotesADayAreRefused() {
        assertThatThrownBy(() -> QuoteReader.gas(file("Day,CO2 Emission Allowances" + BOTH_UNITS)))
                .hasMessageContaining("swapped");
        assertThatThrownBy(() -> QuoteReader.co2(file("gas_day,eur_per_mwh | 2026-02-03,31")))
                .hasMessageContaining("swapped");
        assertThatThrownBy(() -> QuoteReader.co2(file("trading_day,eur_per_t | 2026-02-03,31 | 2026-02-03,32")))
                .hasMessageContaining("line 3, column 2: There are two quotes");
    }

    @Test
    void theIntradayIndexHasAZoneForEachEnd() {
        Imported index =
                TariffReader.idAep(file("Datum von;(Uhrzeit) von;Zeitzone;(Uhrzeit) bis;Zeitzone;ID AEP in €/MWh"
                        + " | 01.04.2024;01:45;CEST;01:00;CET;65,745 | 01.04.2024;02:00;CEST;02:15;CEST;-2,000"));
        assertThat(Samples.shown(index.series())).isEqualTo("2024-03-31T23:45:00Z 65.745 -2");
    }
}
