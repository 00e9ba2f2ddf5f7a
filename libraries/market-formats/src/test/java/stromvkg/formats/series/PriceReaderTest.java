package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.series.Samples.codes;
import static stromvkg.formats.series.Samples.file;
import static stromvkg.formats.series.Samples.shown;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Refusal;

class PriceReaderTest {
    private static final String SMARD =
            "Datum von;Datum bis;Frankreich [€/MWh] Originalauflösungen;Deutschland/Luxemburg [€/MWh] Originalauflösungen | ";
    private static final String EXPORT =
            "MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Price (EUR/MWh) | ";

    private static final String OLD_EXPORT = "MTU (UTC),Day-ahead Price [EUR/MWh],Currency,BZN|DE-LU | ";

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                SMARD
                        + "03.02.2026 08:00;03.02.2026 08:15;1;2.001,50 | 03.02.2026 08:15;03.02.2026 08:30;1;- | 03.02.2026 08:30;03.02.2026 08:45;1;-0,01 => 2026-02-03T07:00:00Z 2001.5 - -0.01",
                SMARD
                        + "03.02.2024 08:00;03.02.2024 08:15;1;7 | 03.02.2024 08:15;03.02.2024 08:30;-;- | 03.02.2024 08:30;03.02.2024 08:45;-;- | 03.02.2024 08:45;03.02.2024 09:00;-;- => 2024-02-03T07:00:00Z 7 7 7 7",
                SMARD
                        + "03.02.2026 08:00;03.02.2026 08:15;1;7 | 03.02.2026 08:15;03.02.2026 08:30;-;- | 03.02.2026 08:30;03.02.2026 08:45;-;- | 03.02.2026 08:45;03.02.2026 09:00;-;- => 2026-02-03T07:00:00Z 7",
                SMARD
                        + "31.03.2024 01:00;30.03.2024 02:00;1;5 | 31.03.2024 03:00;31.03.2024 04:00;1;6 => 2024-03-31T00:00:00Z 5 5 5 5 6 6 6 6",
                SMARD
                        + "27.10.2024 02:00;27.10.2024 03:00;1;5 | 27.10.2024 02:00;27.10.2024 03:00;1;6 => 2024-10-27T00:00:00Z 5 5 5 5 6 6 6 6",
                "Start date;End date;Germany/Luxembourg [€/MWh] Original resolutions | Feb 3, 2024 12:00 AM;Feb 3, 2024 1:00 AM;1,234.50 => 2024-02-02T23:00:00Z 1234.5 1234.5 1234.5 1234.5",
                EXPORT
                        + "26/10/2025 02:45:00 (CEST) - 26/10/2025 02:00:00 (CET),BZN|DE-LU,Sequence 2,9, | 26/10/2025 02:45:00 (CEST) - 26/10/2025 02:00:00 (CET),BZN|DE-LU,Sequence 1,4, | 26/10/2025 02:00:00 (CET) - 26/10/2025 02:15:00 (CET),BZN|DE-LU,Sequence 1,5, => 2025-10-26T00:45:00Z 4 5",
                EXPORT + "03/02/2026 08:00:00 - 03/02/2026 08:15:00,BZN|DE-LU,Sequence 1,4, => 2026-02-03T07:00:00Z 4",
                "MTU (UTC),Day-ahead Price [EUR/MWh],Currency,BZN|DE-LU | 03.02.2024 08:00 - 03.02.2024 09:00,8,EUR, => 2024-02-03T08:00:00Z 8 8 8 8",
                "Datum (MEZ),Day Ahead Auktion (DE-LU) | ,\"Preis (EUR/MWh, EUR/tCO2)\" | 2026-02-03T08:00+01:00,1.005 | 2026-02-03T08:15+01:00,2 => 2026-02-03T07:00:00Z 1.01 2",
                "start,eur_per_mwh | 2026-02-03T07:30:00Z,3 | 2026-02-03T07:15:00Z,2 | 2026-02-03T07:00:00Z,1 => 2026-02-03T07:00:00Z 1 2 3",
                "timestamp,price_eur_mwh | 2026-02-03 08:00:00+01:00,5 | 2026-02-03 08:15:00+01:00,6 => 2026-02-03T07:00:00Z 5 6",
                "Start (UTC);PriceArea;Preis [EUR/MWh] | 2026-02-03 07:00;DK1;1 | 2026-02-03 07:00;DE;2 | 2026-02-03 07:15;DE;3 | 2026-02-03 07:15;SYSTEM;4 => 2026-02-03T07:00:00Z 2 3",
                "start;Markt;Preis [EUR/MWh] | 2026-02-03T07:00Z;Intraday;1 | 2026-02-03T07:00Z;Day-Ahead;2 => 2026-02-03T07:00:00Z 2",
                "start;WT;Status;Preis [EUR/MWh] | 2026-02-06T07:00Z;FR;OK;1 => 2026-02-06T07:00:00Z 1",
                "Day-ahead and intraday prices, Germany and France | start;Preis [EUR/MWh] | 2026-02-03T07:00Z;1 => 2026-02-03T07:00:00Z 1",
                "start;price_fr [EUR/MWh];price_de [EUR/MWh] | 2026-02-03T07:00Z;1;2 => 2026-02-03T07:00:00Z 2",
                OLD_EXPORT
                        + "23.02.2024 08:00 - 23.02.2024 08:15,8,EUR, | 23.02.2024 08:15 - 23.02.2024 08:30,8,EUR, => 2024-02-23T08:00:00Z 8 8",
                OLD_EXPORT
                        + "23.02.2026 08:00 - 23.02.2026 08:15,8,EUR, | 23.02.2026 08:15 - 23.02.2026 08:30,9,EUR, => 2026-02-23T08:00:00Z 8 9",
                "Zeit;Preis [ct/kWh] | 03.02.2026 08:00;12,3 | 03.02.2026 08:15;4 => 2026-02-03T07:00:00Z 123 40",
                "{\"unix_seconds\":[1759262400,1759266000,1759269600,1759270500],\"price\":[1,2.0000000001,3,null],\"unit\":\"EUR / MWh\"} => 2025-09-30T20:00:00Z 1 1 1 1 2 2 2 2 3"
            })
    void readsEachPublishersForm(String content, String expected) {
        assertThat(shown(PriceReader.read(file(content)).series())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "Datum von;Datum bis;Frankreich [€/MWh] | 03.02.2026 08:00;03.02.2026 08:15;1 => bidding zone \"Frankreich\"",
                EXPORT
                        + "23/02/2026 08:00:00 - 23/02/2026 08:15:00,BZN|FI,Without Sequence,4, => bidding zone \"BZN|FI\"",
                "MTU (UTC),Day-ahead Price [EUR/MWh],BZN|NL | 03.02.2024 08:00 - 03.02.2024 09:00,8, => bidding zone \"BZN|NL\"",
                EXPORT + "23/02/2026 08:00:00 - 23/02/2026 08:15:00,BZN|DE-LU,Sequence 2,4, => EXAA",
                "Datum,EXAA (DE-LU) [EUR/MWh] | 2026-02-03T08:00+01:00,1 => EXAA",
                "start;PriceArea;Preis [EUR/MWh] | 2026-02-03T07:00Z;SE3;1 => column 2: These are the prices of the bidding zone \"SE3\"",
                "start;Area;Preis [EUR/MWh] | 2026-02-03T07:00Z;DK1;1 | 2026-02-03T07:15Z;;2 => bidding zone \"DK1\"",
                "start;Preiszone;Preis [EUR/MWh] | 2026-02-03T07:00Z;Sardegna;1 => bidding zone \"Sardegna\"",
                "start;Bemerkung;Preis [EUR/MWh] | 2026-02-03T07:00Z;dk1;1 => bidding zone \"dk1\"",
                "start;Preis [EUR/MWh]; | 2026-02-03T07:00Z;1;AT => bidding zone \"AT\"",
                "start;Country;DE-LU [EUR/MWh] | 2026-02-03T07:00Z;NL;1 => bidding zone \"NL\"",
                "start;SpotPriceNO2 [EUR/MWh] | 2026-02-03T07:00Z;1 => bidding zone \"NO2\"",
                "start;price_nl_eur_mwh | 2026-02-03T07:00Z;1 => bidding zone \"nl\"",
                "Spotpreise Österreich | start;Preis [EUR/MWh] | 2026-02-03T07:00Z;1 => Österreich",
                "Market;FR | start;Preis [EUR/MWh] | 2026-02-03T07:00Z;1 => bidding zone \"FR\"",
                "start;Preis [EUR/MWh] | 2026-02-03T07:00Z;1 | Quelle: Nord Pool, DK1 => bidding zone \"DK1\"",
                "EXAA 10:15 | start;DE-LU [EUR/MWh] | 2026-02-03T07:00Z;1 => EXAA",
                "Intraday-Auktion | start;DE-LU [EUR/MWh] | 2026-02-03T07:00Z;1 => not the day-ahead price",
                "start;Auktion;DE-LU [EUR/MWh] | 2026-02-03T07:00Z;IDA1;1 => not the day-ahead price",
                "start;Typ;DE-LU [EUR/MWh] | 2026-02-03T07:00Z;Prognose;1 => not the day-ahead price",
                "start;Preis [EUR/MWh];Währung | 2026-02-03T07:00Z;1;CHF => unit \"CHF\"",
                "Alle Preise in ct/kWh | start;Preis [EUR/MWh] | 2026-02-03T07:00Z;1 => also says ct/kWh",
                OLD_EXPORT
                        + "23.02.2024 08:00 - 23.02.2024 08:15,8,EUR, | 23.02.2024 08:15 - 23.02.2024 08:30,9,EUR, => prices of EXAA's auction",
                "start,eur_per_mwh | 03/02/2026 08:00,4 => ambiguous date",
                "start,price | 2026-02-03T08:00+01:00,1 => line 1, column 2: The column \"price\" names no unit",
                "start,price [GBP/MWh] | 2026-02-03T08:00+01:00,1 => GBP/MWh",
                "start,eur_per_mwh | 2026-02-03T08:00+01:00,1 | 2026-02-03T08:15+01:00,1,5 => line 3, column 3: The row has more cells",
                "start,eur_per_mwh | 2026-02-03T08:15+01:00,1 | 2026-02-03T07:15Z,2 => two values for 2026-02-03T08:15+01:00",
                "start,eur_per_mwh | 2026-02-03T00:00+01:00,1 | 2026-02-04T00:00+01:00,2 => more than an hour apart",
                SMARD + "Keine Daten für gegebene Anfrage => no data",
                SMARD + "03.02.2026 08:00;03.02.2026 08:15;1;- => no data",
                "<!DOCTYPE html><html><title>503 Service Unavailable</title></html> => 503 Service Unavailable",
                "{\"detail\":\"Not Found\"} => error reply",
                "{\"unix_seconds\":[1770102000],\"price\":[1],\"bzn\":\"AT\"} => bidding zone \"AT\"",
                "{\"unix_seconds\":[1770102000,1770102900],\"price\":[1 => cut off",
                "<Acknowledgement_MarketDocument><Reason><text>No matching data found</text></Reason></Acknowledgement_MarketDocument> => No matching data found",
                "<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a> => DOCTYPE"
            })
    void refusesByName(String content, String cause) {
        assertThatThrownBy(() -> PriceReader.read(file(content)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void takesSequenceOneWhereverItStandsAndRepeatsOmittedPoints() {
        String coupled = series("1", "A03", "PT15M", "2026", "1:10", "3:30");
        String exaa = series("2", "A03", "PT15M", "2026", "1:99");
        assertThat(shown(read(exaa, coupled, coupled).series())).isEqualTo("2026-02-03T07:00:00Z 10 10 30 30");
        assertThatThrownBy(() -> read(exaa)).hasMessageContaining("sequence 2");
        assertThatThrownBy(() -> read(coupled.replace(BiddingZones.DE_LU_EIC, "10YFR-RTE------C")))
                .hasMessageContaining("10YFR-RTE------C");
        assertThatThrownBy(() -> read(series("1", "A03", "PT15M", "2026", "5:1")))
                .hasMessageContaining("outside its period");
    }

    @Test
    void beforeOctober2025PricesThatVaryWithinAnHourAreNotTheCoupledAuctions() {
        assertThatThrownBy(() -> read(series("", "A03", "PT15M", "2024", "1:1", "2:2")))
                .hasMessageContaining("prices of EXAA's auction");
        assertThat(read(series("", "A03", "PT15M", "2024", "1:1")).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "a.csv => start,DE-LU [EUR/MWh] | 2024-02-03T07:00:00Z,1 | 2024-02-03T07:15:00Z,2 => perhaps-exaa",
                "a.csv => start,DE-LU [EUR/MWh] | 2026-02-03T07:00:00Z,1200000 => implausible-price",
                "a.csv => start;Preis [EUR/MWh];Status | 2026-02-03T07:00Z;1;vorläufig => provisional-prices",
                "prices-DK1.json => {\"unix_seconds\":[1770102000],\"price\":[1]} => doubtful-name"
            })
    void warnsOfWhatItCannotRuleOut(String name, String content, String code) {
        assertThat(codes(PriceReader.read(new InputFile(name, file(content).bytes()))
                        .warnings()))
                .containsExactly(code);
    }

    @Test
    void anOmittedPointIsAGapUnderCurveA01() {
        Imported read = read(series("1", "A01", "PT15M", "2026", "1:10", "4:40"));
        assertThat(shown(read.series())).isEqualTo("2026-02-03T07:00:00Z 10 - - 40");
        assertThat(codes(read.warnings())).containsExactly("missing-values");
    }

    @Test
    void ofTwoResolutionsTheAuctionsOwnCounts() {
        assertThat(shown(read(
                                series("", "A03", "PT15M", "2024", "1:1", "2:2"),
                                series("", "A03", "PT60M", "2024", "1:50"))
                        .series()))
                .endsWith(" 50 50 50 50");
        assertThat(shown(read(
                                series("1", "A03", "PT60M", "2026", "1:50"),
                                series("1", "A03", "PT15M", "2026", "1:1", "2:2"))
                        .series()))
                .endsWith(" 1 2 2 2");
    }

    @Test
    void hourlyMeansGetAWarningUnlessAnotherFileHasTheQuarterHours() {
        InputFile hourly = file(SMARD + "03.02.2026 08:00;03.02.2026 09:00;1;25");
        assertThat(codes(PriceReader.read(hourly).warnings())).containsExactly("hourly-means");
        Imported both =
                PriceReader.read(List.of(hourly, document(series("1", "A03", "PT15M", "2026", "1:10", "3:40"))));
        assertThat(shown(both.series())).endsWith(" 10 10 40 40");
        assertThat(both.warnings()).isEmpty();
    }

    @Test
    void filesThatDisagreeAreRefusedWhereItMatters() {
        List<InputFile> files = List.of(
                document(series("1", "A03", "PT15M", "2026", "1:10")),
                document(series("1", "A03", "PT15M", "2026", "1:10", "4:11")));
        assertThatThrownBy(() -> PriceReader.read(files)).hasMessageContaining("two values for 2026-02-03T08:45+01:00");
        assertThat(shown(PriceReader.read(files, SeriesOptions.NONE, start -> false)
                        .series()))
                .endsWith("Z 10 10 10");
    }

    @Test
    void refusesDeepNesting() {
        assertThatThrownBy(() -> PriceReader.read(file("<a>".repeat(100_000))))
                .hasMessageContaining("nested more than 64");
        assertThatThrownBy(() -> PriceReader.read(file("[".repeat(100_000))))
                .hasMessageContaining("nested more than 64");
    }

    private static Imported read(String... series) {
        return PriceReader.read(document(series));
    }

    private static InputFile document(String... series) {
        return InputFile.of(
                "a44.xml",
                "<Publication_MarketDocument><type>A44</type>" + String.join("", series)
                        + "</Publication_MarketDocument>");
    }

    private static String series(String sequence, String curve, String resolution, String year, String... points) {
        return """
                <TimeSeries><in_Domain.mRID>%s</in_Domain.mRID><curveType>%s</curveType>
                <classificationSequence_AttributeInstanceComponent.position>%s</classificationSequence_AttributeInstanceComponent.position>
                <Period><timeInterval><start>%s-02-03T07:00Z</start><end>%s-02-03T08:00Z</end></timeInterval>
                <resolution>%s</resolution>%s</Period></TimeSeries>""".formatted(
                        BiddingZones.DE_LU_EIC,
                        curve,
                        sequence,
                        year,
                        year,
                        resolution,
                        String.join(
                                "",
                                points.length == 0
                                        ? List.<String>of()
                                        : Stream.of(points)
                                                .map(point -> "<Point><position>"
                                                        + point.replace(":", "</position><price.amount>")
                                                        + "</price.amount></Point>")
                                                .toList()));
    }
}
