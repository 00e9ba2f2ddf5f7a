package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.series.Samples.file;
import static stromvkg.formats.series.Samples.shown;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

class MeterReaderTest {
    private static final String TWO_ROWS = " | 03.02.2026 08:00;500 | 03.02.2026 08:15;250";

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "Beginn;Leistung in kW" + TWO_ROWS + " => 2026-02-03T07:00:00Z 0.5 0.25",
                "Ende;Arbeit (kWh)" + TWO_ROWS + " => 2026-02-03T06:45:00Z 2 1",
                "Beginn (UTC);MW" + TWO_ROWS + " => 2026-02-03T08:00:00Z 500 250",
                "Beginn;Bezug [kW]" + TWO_ROWS + " => 2026-02-03T07:00:00Z -0.5 -0.25",
                "Zähler;4711 | Von;01.02.2026 00:00 | Einheit;kW | Beginn;Wert" + TWO_ROWS
                        + " | Summe;750 | Stand: heute => 2026-02-03T07:00:00Z 0.5 0.25",
                "Beginn;Wert | ;kW" + TWO_ROWS + " => 2026-02-03T07:00:00Z 0.5 0.25",
                "Datum;von;bis;Status;kvar;kWh; | 03.02.2026;23:45;00:00;W;7;1.000,5;x | 04.02.2026;00:00;00:15;W;7;1.000; => 2026-02-03T22:45:00Z 4.002 4",
                "Datum;Uhrzeit;kW | 03.02.2026;23:45;1000 | ;24:00;2000 => 2026-02-03T22:30:00Z 1 2",
                "Datum;Uhrzeit bis;kW | 03.02.2026;23:45;1000 | 03.02.2026;00:00;2000 => 2026-02-03T22:30:00Z 1 2",
                "Datum;Von;Bis;kW | 03.02.2026 00:15;00:00;00:15;1000 | 03.02.2026 00:30;;;2000 => 2026-02-02T23:00:00Z 1 2",
                "Datum;Zeit;MWh | 03.02.2026;08:00-09:00;3 => 2026-02-03T07:00:00Z 3 3 3 3",
                "Datum;Anfang;Ende;Block A [MW] Originalauflösungen | 03.02.2022;08:00;09:00;1.050 => 2022-02-03T07:00:00Z 1050 1050 1050 1050",
                "Beginn;Einspeisung [kW];Bezug [kW] | 03.02.2026 08:00;500;100 | 03.02.2026 08:15;0;300 => 2026-02-03T07:00:00Z 0.4 -0.3",
                "Ende;MW | 29.03.2026 02:00;1 | 29.03.2026 03:15;2 => 2026-03-29T00:45:00Z 1 2",
                "Ende;MW | 29.03.2026 03:00;1 | 29.03.2026 03:15;2 => 2026-03-29T00:45:00Z 1 2",
                "Ende;MW | 25.10.2026 02:45;1 | 25.10.2026 03:00;2 | 25.10.2026 02:15;3 => 2026-10-25T00:30:00Z 1 2 3",
                "Ende;MW | 25.10.2026 02:45;1 | 25.10.2026 02:00;2 | 25.10.2026 02:15;3 => 2026-10-25T00:30:00Z 1 2 3",
                "Beginn;MW | 25.10.2026 02:45;1 | 25.10.2026 03:00;2 => 2026-10-25T01:45:00Z 1 2",
                "Beginn;MW | 25.10.2026 2A:45;1 | 25.10.2026 2B:00;2 => 2026-10-25T00:45:00Z 1 2"
            })
    void readsLoadProfilesAsTheyAreExported(String content, String expected) {
        assertThat(shown(read(content, SeriesOptions.NONE))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "Beginn;Wert" + TWO_ROWS + " => --unit",
                "Zeit;kW" + TWO_ROWS + " => --stamp",
                "Beginn;kvarh" + TWO_ROWS + " => has the unit kvarh",
                "Beginn;A [kW];B [kW] | 03.02.2026 08:15;1;2 => --column",
                "Beginn;kW | 03.02.2026 08:15;1.250 => line 2, column 2: \"1.250\" is ambiguous",
                "Beginn;kW | 31.02.2026 08:00;1 | 03.03.2026 08:15;1 => line 2, column 1",
                "Beginn;kW | 03.02.2026 08:00;1 | 03.02.2026 08:15;1O => line 3, column 2: \"1O\" is not a number",
                "Beginn;kW | 03.02.2026 08:00;1 | 03.02.2026 08:05;1 => not on a quarter-hour",
                "Beginn;kW | 29.03.2026 01:45;1 | 29.03.2026 02:00;1 => does not exist",
                "Beginn;kW | 25.10.2026 01:45;1 | 25.10.2026 02:00;1 | 25.10.2026 03:00;1 => has this hour only once",
                "Datum;kWh | 03.02.2026;1 | 04.02.2026;1 => no time of day"
            })
    void neverGuesses(String content, String cause) {
        assertThatThrownBy(() -> read(content, SeriesOptions.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(cause);
    }

    @Test
    void optionsSettleWhatTheFileLeavesOpen() {
        assertThat(shown(read(
                        "Zeit;Halle;Büro | 03.02.2026 08:00;1;500 | 03.02.2026 08:15;1;250",
                        SeriesOptions.of("büro", "kwh", "end", true))))
                .isEqualTo("2026-02-03T06:45:00Z -2 -1");
    }

    @Test
    void reportsWhatItReadAssumedMissedAndSkipped() {
        ImportReport report = MeterReader.read(
                        file("Lastgang | Beginn;A [kW];kvar" + TWO_ROWS + ";1 | 03.02.2026 08:45;1;1 | Summe;751"),
                        SeriesOptions.NONE)
                .report();
        assertThat(report.read())
                .containsExactly("A: 3 quarter-hours, 2026-02-03T08:00+01:00 to 2026-02-03T09:00+01:00");
        assertThat(report.assumed())
                .contains("Times without an offset are in German time.", ColumnTables.POSITIVE_IS_FEED_IN);
        assertThat(report.gaps()).containsExactly("A: 1 of 4 quarter-hours have no value: 2026-02-03T08:30+01:00.");
        assertThat(report.skipped())
                .containsExactly(
                        "line 1: above the table",
                        "line 6: a sum or another summary",
                        "column \"kvar\": no unit of active power or energy");
    }

    @Test
    void msconsNetsTheDirectionsAndKeepsTheStatus() {
        SeriesFile read = MeterReader.read(
                mscons("LOC+172+111'"
                        + item(
                                "1-1?:2.29.0",
                                value("220:10,5", "0800", "0815"),
                                value("67:20", "0815", "0830"),
                                value("20:0", "0830", "0845"))
                        + item("1-1?:1.29.0", value("220:0,5", "0800", "0815"), value("220:0", "0815", "0830"))
                        + item("1-1?:3.29.0", value("220:9", "0800", "0815"))
                        + "LOC+172+222'" + item("1-1?:1.5.0", value("220:400:KWT", "0800", "0815"))),
                SeriesOptions.NONE);
        assertThat(read.channels())
                .extracting(channel -> channel.name() + " " + shown(channel.series()))
                .containsExactly("111 2026-02-03T07:00:00Z 0.04 0.08", "222 2026-02-03T07:00:00Z -0.4");
        assertThat(read.channels().get(0).statuses())
                .containsEntry(Channel.Status.SUBSTITUTE, List.of(Span.of(QuarterHour.of("2026-02-03T07:15Z"), 1)))
                .containsKey(Channel.Status.UNUSABLE);
        assertThat(read.report().skipped()).singleElement().asString().contains("1-1:3.29.0");
    }

    @Test
    void msconsFollowsAMeterWhoseClockIsSetButNoOtherOddPeriod() {
        SeriesFile read = MeterReader.read(
                mscons("LOC+172+1'"
                        + item("1-1?:2.29.0", value("220:250", "0800", "0816"), value("220:500", "0816", "0830"))),
                SeriesOptions.NONE);
        assertThat(shown(read.only().series())).isEqualTo("2026-02-03T07:00:00Z 1 2");
        assertThat(Samples.codes(read.report().warnings())).containsExactly("irregular-periods");
        assertThatThrownBy(() -> MeterReader.read(
                        mscons("LOC+172+1'" + item("1-1?:2.29.0", value("220:1", "0800", "2000"))), SeriesOptions.NONE))
                .hasMessageContaining("segment 6")
                .hasMessageContaining("no quarter-hour");
    }

    @Test
    void msconsThatIsCutOffIsRefused() {
        byte[] whole = mscons("LOC+172+1'" + item("1-1?:2.29.0", value("220:1", "0800", "0815")))
                .bytes();
        assertThatThrownBy(() -> MeterReader.read(
                        new InputFile("m", Arrays.copyOf(whole, whole.length - 20)), SeriesOptions.NONE))
                .hasMessageContaining("cut off");
    }

    @Property(seed = "7", tries = 60)
    void theBytePathAgreesWithTheGeneralReader(@ForAll long seed) {
        Random random = new Random(seed);
        int places = random.nextInt(7);
        boolean utc = random.nextBoolean();
        StringBuilder csv = new StringBuilder("start,A [kW],B b [MWh]");
        for (QuarterHour start : Span.of(QuarterHour.of("2025-10-25T20:00Z"), 2 + random.nextInt(60))) {
            csv.append(seed % 2 == 0 ? "\n" : "\r\n")
                    .append(utc ? start.toString() : start.local())
                    .append(',')
                    .append(BigDecimal.valueOf(random.nextInt() / 100, places).toPlainString())
                    .append(',')
                    .append(
                            random.nextInt(5) == 0
                                    ? ""
                                    : BigDecimal.valueOf(random.nextInt(100_000_000), 2)
                                            .toPlainString());
        }
        InputFile file = InputFile.of("f", csv.toString());
        assertThat(PlainCsv.read(file, Unit::isMetered))
                .contains(ColumnTables.power(Table.sheets(file), SeriesOptions.NONE, new Notes("f")));
    }

    @Property(seed = "7", tries = 40)
    void theBytePathAgreesOnGermanFilesAcrossTheClockChanges(@ForAll long seed) {
        Random random = new Random(seed);
        DecimalFormat number = new DecimalFormat(
                (random.nextBoolean() ? "#,##0" : "0") + (random.nextBoolean() ? ".000" : ".###"),
                DecimalFormatSymbols.getInstance(Locale.GERMANY));
        QuarterHour first = QuarterHour.of(random.nextBoolean() ? "2025-10-25T23:00Z" : "2026-03-28T23:30Z");
        StringBuilder csv = new StringBuilder("Beginn;Süd [kW];Nord [kWh]\r\n");
        for (QuarterHour start : Span.of(first.plus(random.nextInt(12)), 12 + random.nextInt(20))) {
            csv.append(DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm")
                            .format(start.start().atZone(MarketTime.ZONE)))
                    .append(';')
                    .append(number.format(BigDecimal.valueOf(random.nextInt(300_000_000) - 100_000_000, 3)))
                    .append(';')
                    .append(number.format(BigDecimal.valueOf(random.nextInt(30_000), 1)))
                    .append("\r\n");
        }
        InputFile file =
                new InputFile("f", csv.toString().getBytes(Charset.forName(seed % 2 == 0 ? "UTF-8" : "windows-1252")));
        assertThat(PlainCsv.read(file, Unit::isMetered))
                .contains(ColumnTables.power(Table.sheets(file), SeriesOptions.NONE, new Notes("f")));
    }

    @Test
    void theBytePathJoinsItsBlocks() {
        Span years = Span.ofDays(LocalDate.of(2024, 1, 1), LocalDate.of(2024, 12, 31));
        String rows =
                years.stream().map(start -> start + "," + start.index() % 1000).collect(Collectors.joining("\n"));
        Series read = PlainCsv.read(InputFile.of("f", "start,A [MW]\n" + rows), Unit::isMetered)
                .orElseThrow()
                .only()
                .series();
        assertThat(read.span()).isEqualTo(years);
        assertThat(years.stream()
                        .filter(start -> read.billionths(start.index()) != start.index() % 1000 * 1_000_000_000L))
                .isEmpty();
    }

    private static Series read(String content, SeriesOptions options) {
        return MeterReader.readOne(List.of(file(content)), options).series();
    }

    private static InputFile mscons(String body) {
        long segments = 2 + body.chars().filter(c -> c == '\'').count();
        return InputFile.of(
                "m.edi",
                "UNA:+,? 'UNB+UNOC:3'\r\nUNH+1+MSCONS:D:04B:UN:2.4c'" + body + "UNT+" + segments + "+1'UNZ+1+1'");
    }

    private static String item(String obis, String... values) {
        return "LIN+1'PIA+5+" + obis + ":SRW'" + String.join("", values);
    }

    private static String value(String quantity, String from, String to) {
        return "QTY+" + quantity + "'DTM+163:20260203" + from + "?+01:303'DTM+164:20260203" + to + "?+01:303'";
    }
}
