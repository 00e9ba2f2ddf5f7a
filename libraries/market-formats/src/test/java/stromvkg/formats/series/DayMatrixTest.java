package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.series.Samples.codes;
import static stromvkg.formats.series.Samples.file;
import static stromvkg.formats.series.Samples.shown;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DayMatrixTest {
    private static final String STARTS = cells(0, 95, DayMatrixTest::clock);
    private static final String ENDS = cells(1, 96, DayMatrixTest::clock);
    private static final String TWICE = cells(0, 11, DayMatrixTest::clock) + cells(8, 95, DayMatrixTest::clock);
    private static final String NUMBERS = cells(1, 100, number -> "Q" + number);
    private static final String WINTER = "03.02.2026";
    private static final String MARCH = "29.03.2026";
    private static final String OCTOBER = "25.10.2026";

    static Stream<Arguments> days() {
        return Stream.of(
                day(STARTS, WINTER, values(1, 96)),
                day(ENDS, WINTER, values(1, 96)),
                day(ENDS.replace("24:00", "00:00"), WINTER, values(1, 96)),
                day(cells(0, 95, at -> clock(at) + " - " + clock(at + 1)), WINTER, values(1, 96)),
                day(cells(1, 96, String::valueOf), WINTER, values(1, 96)),
                day(";Zählernummer;Summe" + ENDS + ";Max;Status", WINTER, ";4711;4656" + values(1, 96) + ";96;W"),
                day(cells(1, 96, at -> clock(at) + ";Status"), WINTER, cells(1, 96, value -> value + ";W")),
                day(TWICE, WINTER, values(1, 12) + ";;;;" + values(13, 96)),
                day(TWICE, WINTER, values(1, 96)),
                day(NUMBERS, WINTER, values(1, 96) + ";0;0;0;0"),
                day(ENDS, MARCH, values(1, 8) + ";;;;" + values(9, 92)),
                day(ENDS, MARCH, values(1, 8) + ";0;0;0;0" + values(9, 92)),
                day(STARTS, MARCH, values(1, 92)),
                day(STARTS, MARCH, values(1, 92) + ";0;0;0;0"),
                day(STARTS + ";Summe", MARCH, values(1, 92) + ";4278"),
                day(STARTS + ";Summe", MARCH, values(1, 92) + ";;;;;4278"),
                day(TWICE, MARCH, values(1, 8) + ";;;;;;;;" + values(9, 92)),
                day(NUMBERS, MARCH, values(1, 92)),
                day(ENDS, OCTOBER, values(1, 100)),
                day(ENDS + ";Summe", OCTOBER, values(1, 100) + ";5050"),
                day(TWICE, OCTOBER, values(1, 100)),
                day(
                        STARTS + cells(8, 11, DayMatrixTest::clock),
                        OCTOBER,
                        values(1, 12) + values(17, 100) + values(13, 16)),
                day(cells(1, 100, DayMatrixTest::clock), OCTOBER, values(1, 100)),
                day(NUMBERS, OCTOBER, values(1, 100)));
    }

    @ParameterizedTest
    @MethodSource("days")
    void everyValueFindsItsQuarterHour(String table, String expected) {
        Imported read = MeterReader.readOne(List.of(file(table)), SeriesOptions.NONE);
        assertThat(shown(read.series())).isEqualTo(expected);
        assertThat(codes(read.warnings())).isSubsetOf("padded-hour");
    }

    @Test
    void readsDaysAcrossHoursAndARowForEachDirection() {
        String across = IntStream.rangeClosed(1, 96)
                .mapToObj(at -> clock(at) + ";" + at + ";" + (96 + at))
                .collect(Collectors.joining(" | "));
        assertThat(read("Uhrzeit (MW);03.02.2026;04.02.2026 | " + across + " | Summe;4656;13872"))
                .isEqualTo("2026-02-02T23:00:00Z" + values(1, 192).replace(';', ' '));
        assertThat(read("Werte in MWh | Datum;OBIS" + cells(1, 24, hour -> clock(4 * hour)) + " | " + WINTER + ";1.29.0"
                        + ";1".repeat(24) + " | " + WINTER + ";2.29.0" + ";3".repeat(24)))
                .isEqualTo("2026-02-02T23:00:00Z" + " 2".repeat(96));
    }

    @Test
    void aMatrixInUtcKeepsItsNinetySixValues() {
        assertThat(read("MW | Datum (UTC)" + STARTS + " | " + OCTOBER + values(1, 96)))
                .isEqualTo("2026-10-25T00:00:00Z" + values(1, 96).replace(';', ' '));
    }

    @Test
    void readsPrices() {
        assertThat(shown(PriceReader.read(file("DE-LU [EUR/MWh] | Datum" + STARTS + " | " + WINTER + values(1, 96)))
                        .series()))
                .isEqualTo("2026-02-02T23:00:00Z" + values(1, 96).replace(';', ' '));
    }

    @Test
    void namesWhatDoesNotFit() {
        String head = "MW | Datum" + STARTS;
        assertThatThrownBy(() -> read(head + " | " + OCTOBER + values(1, 96)))
                .hasMessageContaining("this hour only once");
        assertThatThrownBy(() -> read(head + " | " + MARCH + values(1, 96))).hasMessageContaining("does not exist");
        assertThatThrownBy(() -> read(head + " | " + WINTER + values(1, 97)))
                .hasMessageContaining("more values than its day");
        assertThatThrownBy(() -> read(head + " | " + WINTER + values(1, 40) + ";x" + values(42, 96)))
                .hasMessageContaining("line 3, column 42");
        assertThat(codes(MeterReader.read(file(head + ";Summe | " + WINTER + values(1, 96) + ";7"), SeriesOptions.NONE)
                        .report()
                        .warnings()))
                .containsExactly("total-differs");
    }

    /** The values count the day's quarter-hours. */
    private static Arguments day(String header, String date, String row) {
        String expected = switch (date) {
            case MARCH -> "2026-03-28T23:00:00Z" + values(1, 92);
            case OCTOBER -> "2026-10-24T22:00:00Z" + values(1, 100);
            default -> "2026-02-02T23:00:00Z" + values(1, 96);
        };
        return Arguments.of("Einspeisung [MW] | Datum" + header + " | " + date + row, expected.replace(';', ' '));
    }

    private static String read(String table) {
        return shown(
                MeterReader.readOne(List.of(file(table)), SeriesOptions.NONE).series());
    }

    private static String clock(int quarters) {
        return "%02d:%02d".formatted(quarters / 4, quarters % 4 * 15);
    }

    private static String values(int first, int last) {
        return cells(first, last, String::valueOf);
    }

    private static String cells(int first, int last, IntFunction<String> cell) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(each -> ";" + cell.apply(each))
                .collect(Collectors.joining());
    }
}
