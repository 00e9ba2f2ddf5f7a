package stromvkg.launcher.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static stromvkg.launcher.settle.Results.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.TariffReader;
import stromvkg.formats.text.InputFile;
import stromvkg.launcher.Main;
import stromvkg.launcher.settle.Results;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import tools.jackson.databind.JsonNode;

/** The real downloads and the small reference inputs, where they are at hand. */
class PublishersFilesTest {
    private static final Path SHARED = Path.of(System.getProperty("stromvkg.shared", "absent"));

    @BeforeEach
    void needsTheFiles() {
        assumeTrue(Files.isDirectory(SHARED.resolve("data")), "the publishers' files are not here");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prices | omitted-points.xml | 2026-01-14T16:00:00Z | 400 400 400 90",
                "prices | omitted-tail.xml   | 2026-01-14T16:00:00Z | 80 512.5 512.5 512.5",
                "prices | exaa-first.xml     | 2026-01-14T16:00:00Z | 700 700 700 700",
                "prices | repeated-hour.csv  | 2025-10-25T23:45:00Z | 1234.56 -0.01 3 4 5 6 7 8 9 10",
                "prices | late-prices.json   | 2026-01-14T16:00:00Z | 0.3 - 88.1",
                "meter  | decimal-comma.edi  | 2025-10-26T00:45:00Z | 0.05 1",
                "meter  | corrected.edi       | 2026-01-14T16:00:00Z | 1 2",
                "meter  | obis-suffix.edi     | 2026-01-14T16:00:00Z | 1 2",
                "meter  | five-minutes.csv    | 2026-01-14T16:00:00Z | 3 4",
                "meter  | thousands.csv       | 2026-01-14T16:00:00Z | 960 1050 1072",
                "meter  | direction-above.csv | 2026-01-14T16:00:00Z | -1 -2",
                "meter  | obis-rows.csv       | 2026-01-14T16:00:00Z | 1 1",
                "meter  | register.csv        | 2026-01-14T16:00:00Z | 1 2",
                "prices | utc-in-name.csv     | 2026-01-14T16:00:00Z | 410.5 95",
                "meter  | obis-header.csv     | 2026-01-14T16:00:00Z | -1 -2",
                "meter  | idle-direction.csv  | 2026-01-14T16:00:00Z | 200 0 -150",
                "meter  | unit-in-words.csv   | 2026-01-14T16:00:00Z | 1 2",
                "meter  | padded-march.csv    | 2026-03-29T00:30:00Z | 0.8 0.8 0.9",
                "meter  | day-total.csv       | 2026-01-13T23:00:00Z | 1 2",
                "meter  | end-stamped.csv    | 2026-01-14T22:30:00Z | 1 4.002"
            })
    void givesTheListedResult(String kind, String file, String start, String values) {
        String[] each = values.split(" ", -1);
        assertThat(run("read", kind, SHARED.resolve("inputs/" + file))
                        .out()
                        .lines()
                        .skip(1))
                .containsExactlyElementsOf(IntStream.range(0, each.length)
                        .filter(i -> !each[i].equals("-"))
                        .mapToObj(i -> QuarterHour.of(start).plus(i) + "," + each[i])
                        .toList());
    }

    @Test
    void netsTheDirectionsOfTwoFiles() {
        Path inputs = SHARED.resolve("inputs");
        assertThat(run("read", "meter", inputs.resolve("directions-2.edi"), inputs.resolve("directions-1.edi"))
                        .out()
                        .lines())
                .containsExactly("start,mw", "2026-01-14T16:00:00Z,0.9", "2026-01-14T16:15:00Z,-2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "prices | inputs/exaa-only.xml | sequence 2",
                "prices | inputs/two-prices.csv | 17:15",
                "prices | inputs/other-zone.csv | DK2",
                "meter  | inputs/test-flag.edi | test",
                "meter  | inputs/no-unit.csv | unit",
                "prices | data/prices/energy-charts/EXAA_day-ahead-price-Germany-2024.csv | EXAA's auction",
                "prices | data/prices/entsoe/ES_day_ahead_price.xml | 10YES-REE",
                "prices | data/prices/entsoe/day_ahead_prices_fi.xml | 10YFI-1",
                "prices | data/prices/entsoe/FI_GUI_ENERGY_PRICES_202412312300-202512312300.csv | not of DE-LU",
                "meter  | data/meters/Lichterfelde_202201010000_202212312359_stunde_122.csv | no data",
                "meter  | data/meters/MSCONS_TL_Multiple_LOC_SAMPLE.txt | --column"
            })
    void refusesForTheListedReason(String kind, String file, String cause) {
        Results.Output output = run("read", kind, SHARED.resolve(file));
        assertThat(output.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(output.out()).isEmpty();
        assertThat(output.err()).contains(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smard/Gro_handelspreise_202401010000_202501010000_Stunde.csv",
                "smard/Gro_handelspreise_202401010000_202501010000_Stunde_Viertelstunde.csv",
                "smard/Day-ahead_prices_202301010000_202503050000_Hour.csv",
                "entsoe/DE-LU_GUI_ENERGY_PRICES_202312312300-202412312300.xlsx"
            })
    void allPublishersAgreeOn2024(String file) {
        Span year = Span.ofDays(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 12, 31));
        assertThat(prices(file).slice(year).count()).isEqualTo(366 * 96);
        assertThat(prices(file).slice(year)).isEqualTo(prices("energy-charts/de-lu-2024.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "smard/Gro_handelspreise_202512010000_202601010000_Viertelstunde.xlsx, 2025, 2976",
        "entsoe/DE_60M_15M_overlap.xml, 2024, 192",
        "entsoe/DE-LU_2026-02_entsoe-response.xml, 2026, 192",
        "energy-charts/2025-10-26.json, 2025, 100",
        "energy-charts/2026-03-29.json, 2026, 92"
    })
    void aShortFileAgreesWithItsYear(String file, int year, int quarterHours) {
        Series prices = prices(file);
        assertThat(prices.count()).isEqualTo(quarterHours);
        assertThat(prices)
                .isEqualTo(prices("energy-charts/de-lu-" + year + ".json").slice(prices.span()));
    }

    @ParameterizedTest
    @CsvSource({
        "loadprofile_1.csv, 35040, '2020-12-31T23:00:00Z,0.16592'",
        "LG_Strom_ab_2023.csv, 51932, '2022-12-31T23:00:00Z,0.2'",
        "MSCONS_TL_SAMPLE01.txt, 2976, '2015-11-30T23:00:00Z,0'"
    })
    void readsEveryValueOfAMeterFile(String file, int rows, String first) {
        Results.Output output = run("read", "meter", SHARED.resolve("data/meters/" + file));
        assertThat(output.out().lines().toList()).hasSize(rows + 1).startsWith("start,mw", first);
        assertThat(output.err()).doesNotContain("gaps:");
    }

    @Test
    void readsTheMatrixOfDays() {
        givesTheListedResult(
                "meter", "day-matrix.csv", "2026-01-13T23:00:00Z", "1 ".repeat(95) + "2.5" + " 0.5".repeat(96));
    }

    @Test
    void readsTheIntradayIndexWithoutAGap() {
        assertThat(TariffReader.idAep(InputFile.of(SHARED.resolve("data/netztransparenz/ID-AEP_2024.csv")))
                        .series()
                        .count())
                .isEqualTo(366 * 96);
    }

    @Test
    void backtestsTheYear2024() {
        Path prices = SHARED.resolve("data/prices/energy-charts");
        JsonNode result = run(
                        "backtest",
                        "--prices",
                        prices.resolve("de-lu-2024.json"),
                        prices.resolve("de-lu-2025.json"),
                        "--gas",
                        SHARED.resolve("data/fuel/gas.csv"),
                        "--co2",
                        SHARED.resolve("data/fuel/co2.csv"),
                        "--year",
                        2024,
                        "--technology",
                        "ccgt",
                        "--nominal-mw",
                        100,
                        "--bid-value",
                        150_000,
                        "--json")
                .json();
        assertThat(result.path("highPriceQuarterHours").intValue()).isEqualTo(173);
        assertThat(result.path("clawbackPerRmw").asString()).isEqualTo("19316.88");
    }

    private static Series prices(String file) {
        return PriceReader.read(InputFile.of(SHARED.resolve("data/prices/" + file)))
                .series();
    }
}
