package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.series.Samples.codes;
import static stromvkg.formats.series.Samples.file;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.text.InputFile;

class QuoteReaderTest {
    private static final String BOTH_UNITS = " | ,\"Price (EUR/MWh, EUR/tCO2)\" | 03.02.2026,31.574";
    private static final String HUB =
            "Gastag;Positiver Ausgleichsenergiepreis (EUR/MWh);Negativer Ausgleichsenergiepreis (EUR/MWh);"
                    + "Preis System Buy (EUR/MWh);Preis System Sell (EUR/MWh);VHP-Index (EUR/MWh);VHP-Index + 2 % (EUR/MWh);VHP-Index - 2 % (EUR/MWh) | ";
    private static final String EXCHANGE = "Delivery Day;Calculation Day;Hub;Value;Unit; | ";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gas_day,eur_per_mwh | 2026-02-03,31.574",
                "Tag;Preis [ct/kWh] | 03.02.26;3,1574 | 04.02.26;-",
                "Day,\"Gas (THE)\"" + BOTH_UNITS,
                HUB + "03.02.2026;33,000;30,943;33,000;n/a;31,574;32,205;30,943",
                EXCHANGE
                        + "2026-02-03;2026-02-02;TTF;30.112;EUR/MWh; | 2026-02-03;2026-02-02;THE;31.574;EUR/MWh; | 2026-02-03;2026-02-02;NBP;80.100;p/therm;",
                "Trading Day;Delivery Day;EGSI TTF [EUR/MWh];EGSI THE [EUR/MWh];THE End of Day [EUR/MWh] | 02.02.2026;03.02.2026;30,1;31,574;32",
                "<Prices><Day><Gasday>2026-02-03</Gasday><PositiveEnergyImbalancePrice>33.1</PositiveEnergyImbalancePrice>"
                        + "<VTPDailyAveragePrice>31.574</VTPDailyAveragePrice><Unit>EUR/MWh</Unit></Day></Prices>",
                "gas_day,eur_per_mwh | 46056,31.574"
            })
    void quotesAreUsedAsGiven(String content) {
        assertThat(QuoteReader.gas(file(content)).quotes())
                .hasSize(1)
                .hasEntrySatisfying(
                        LocalDate.of(2026, 2, 3), quote -> assertThat(quote).isEqualByComparingTo("31.574"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Trade Date;Contract;Open [EUR/t];Last [EUR/t];Settlement Price [EUR/t] | 28.11.2025;Dec-25;1;2;80 | 28.11.2025;Dec-26;1;2;82"
                        + " | 01.12.2025;Dec-25;1;2;81 | 01.12.2025;Mar-26;1;2;82 | 01.12.2025;Dec-26;1;2;83",
                "Handelstag;Lieferperiode;Abrechnungspreis [€/t] | 28.11.2025;2025-12;80 | 01.12.2025;2025-12;81 | 01.12.2025;2026-12;83",
                "Date,EUA Dec 2025 [EUR/t],EUA Dec 2026 [EUR/t] | 2025-11-28,80,82 | 2025-12-01,81,83",
                "Auction report | Date,Time,Auction Name,Contract,Status,Auction Price €/tCO2,Minimum Bid €/tCO2,Mean €/tCO2,Auction Volume tCO2"
                        + " | 2025-11-28,2025-11-28 11:00,Auction DE,T3PA,successful,80,50,79,1600000"
                        + " | 2025-12-01,2025-12-01 11:00,Auction NIR,T3PA,successful,82,50,79,700000"
                        + " | 2025-12-01,2025-12-01 11:00,Auction EU,T3PA,successful,83,50,79,3200000"
                        + " | 2025-12-01,2025-12-01 14:00,EUAA Auction EU,EAA3,successful,70,50,69,9000000"
                        + " | 2025-12-02,2025-12-02 11:00,Auction PL,T3PA,cancelled,,,,"
            })
    void ofAnExchangesContractsTheActsCounts(String content) {
        assertThat(QuoteReader.co2(file(content)).quotes()).hasToString("{2025-11-28=80, 2025-12-01=83}");
    }

    @Test
    void aDayWithoutTheActsContractGetsAWarning() {
        ImportedQuotes read =
                QuoteReader.co2(file("Date,Contract,Settlement [EUR/t] | 2025-11-28,Dec-25,80 | 2025-12-01,Dec-25,81"));
        assertThat(read.quotes()).hasToString("{2025-11-28=80}");
        assertThat(codes(read.report().warnings())).containsExactly("missing-contract");
    }

    @Test
    void theReportNamesTheColumnAndAnOptionChoosesAnother() {
        InputFile hub = file(HUB + "03.02.2026;33,5;30,9;33,5;n/a;31,5;32,2;30,9");
        assertThat(QuoteReader.gas(hub).report().assumed())
                .anyMatch(line -> line.contains("\"VHP-Index (EUR/MWh)\" is read"));
        assertThat(codes(QuoteReader.gas(hub).report().warnings())).containsExactly("stand-in-quote");
        assertThat(QuoteReader.gas(hub, column("System Buy")).quotes()).hasToString("{2026-02-03=33.5}");

        InputFile foreign =
                file(EXCHANGE + "2026-02-03;2026-02-02;TTF;30.1;EUR/MWh; | 2026-02-03;2026-02-02;PEG;29;EUR/MWh;");
        assertThatThrownBy(() -> QuoteReader.gas(foreign)).hasMessageContaining("this one is for \"TTF\"");
        ImportedQuotes chosen = QuoteReader.gas(foreign, column("ttf"));
        assertThat(chosen.quotes()).hasToString("{2026-02-03=30.1}");
        assertThat(codes(chosen.report().warnings())).containsExactly(QuoteReader.OTHER_HUB);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "Tag;A [EUR/MWh];B [EUR/MWh] | 03.02.2026;1;2 => exactly one column",
                "Gastag;Positiver Ausgleichsenergiepreis (EUR/MWh) | 03.02.2026;33 => exactly one column",
                "Tag;Stand;Preis [EUR/MWh] | 03.02.2026;04.02.2026;33 => could be the quote's day",
                EXCHANGE + "2026-02-03;2026-02-02;NBP;80.1;p/therm; => unit \"p/therm\""
            })
    void whatIsAmbiguousIsRefused(String content, String cause) {
        assertThatThrownBy(() -> QuoteReader.gas(file(content))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "gas_day,eur_per_mwh | 2026-02-03,-400 => implausible-price",
                "Handelstag;Preis [EUR/MWh] | 03.02.2026;31 => trading-days",
                "TTF day-ahead | Tag;Preis [EUR/MWh] | 03.02.2026;31 => other-hub"
            })
    void whatIsDoubtfulGetsAWarning(String content, String code) {
        assertThat(codes(QuoteReader.gas(file(content)).report().warnings())).containsExactly(code);
    }

    @Test
    void anotherMarketsPricesAreNoIntradayIndex() {
        assertThatThrownBy(() -> TariffReader.idAep(file("start,Day-ahead [EUR/MWh] | 2026-02-03T07:00Z,1")))
                .hasMessageContaining("not an intraday index");
        assertThatThrownBy(() -> TariffReader.idAep(file("start,Area,ID1 [EUR/MWh] | 2026-02-03T07:00Z,BE,1")))
                .hasMessageContaining("bidding zone \"BE\"");
    }

    private static SeriesOptions column(String name) {
        return SeriesOptions.of(name, null, null, false);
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
