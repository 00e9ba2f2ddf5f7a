package stromvkg.formats.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.formats.series.Samples.codes;
import static stromvkg.formats.series.Samples.shown;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** A message is written as its location, direction, day of February, and values in MW with any status before a colon. */
class MergeTest {
    private static final QuarterHour START = QuarterHour.of("2026-01-31T22:45Z");
    private static final Map<String, String> LOCATIONS = Map.of(
            "A",
            "41373559241",
            "B",
            "51238696781",
            "m",
            "DE0000000000000000000000000000001",
            "n",
            "DE0000000000000000000000000000002");

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            value = {
                "A out 1 300 0 | A in 1 0 2 => 300 -2",
                "A out 1 1 1 | A out 2 2 => 2 1",
                "A out 1 1 1 | A out 2 Z18:5 187:5 Z18:5 => 1 1 5",
                "A out 2 Z18:1 Z18:1 | A out 1 2 | A out 3 Z18:3 Z18:3 => 2 3",
                "A out 1 1 1 | A out 2 67:2 20:0 => 2 1",
                "A out 1 1 1 1 | A in 1 0 20:0 0 => 1 - 1",
                "A out 1 1 1 1 | A in 1 0 - 0 => 1 - 1",
                "A out 1 3 3 | B out 1 4 4 => 7 7",
                "A out 1 3 0 | B in 1 0 4 | m out 2 3 0 | m in 2 0 4 => 3 -4",
                "A out 1 3 | m out 1 1 2 | n out 1 1 2 => 3 4",
                "A out 1 Z18:3 | m out 1 2 => 2",
                "A out 1 3 0 | m out 1 3 0 | m in 1 0 4 => 3 -4"
            })
    void messagesGiveOneSeriesInEitherOrder(String messages, String expected) {
        List<InputFile> files = new ArrayList<>(files(messages));
        assertThat(shown(read(files).series())).isEqualTo(START + " " + expected);
        Collections.reverse(files);
        assertThat(shown(read(files).series())).isEqualTo(START + " " + expected);
    }

    @Test
    void aDirectionThatIsLackingIsNamed() {
        Imported read = read(files("A out 1 3 3 3 | A in 1 1 1"));
        assertThat(shown(read.series())).isEqualTo(START + " 2 2 3");
        assertThat(codes(read.warnings())).containsExactly("partial-values");
    }

    @Test
    void valuesThatNoDateTellsApartAreRefused() {
        assertThatThrownBy(() -> read(files("A out 1 1 | A out 1 2"))).hasMessageContaining("two values");
        List<InputFile> files = new ArrayList<>(files("A out 1 3 | A in 1 1"));
        files.add(Samples.file("start,P [MW] | " + START + ",2"));
        assertThat(shown(read(files).series())).isEqualTo(START + " 2");
        files.set(2, Samples.file("start,P [MW] | " + START + ",3"));
        assertThatThrownBy(() -> read(files)).hasMessageContaining("two values");
    }

    @ParameterizedTest
    @CsvSource({
        "Z13:13025, Z13:13022, 13022",
        "Z13:13025, Z13:13010, 13010",
        "Z13:13025, Z13:13006, cancels",
        "BGM+7, BGM+Z45, curtailed",
        "1-1?:2.29.0, AUA, curtailed",
        "++TL, ++TL++++1, test",
        "137:202602, 137:202613, date"
    })
    void whatIsNoMeterReadingIsRefused(String right, String wrong, String cause) {
        InputFile file = InputFile.of("m.edi", message("A out 1 1").replace(right, wrong));
        assertThatThrownBy(() -> MeterReader.read(file, SeriesOptions.of(LOCATIONS.get("A"), null, null, false)))
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> read(List.of(file))).hasMessageContaining(cause);
    }

    @Test
    void curtailedEnergyBesideAReadingIsLeftOutAndCanBeLookedAt() {
        InputFile curtailed = InputFile.of(
                "c.edi", message("A out 9 7").replace("13025", "13022").replace("1-1?:2.29.0", "AUA"));
        Imported both = read(List.of(files("A out 1 1").get(0), curtailed));
        assertThat(shown(both.series())).isEqualTo(START + " 1");
        assertThat(codes(both.warnings())).containsExactly("not-meter-data");
        Imported alone =
                MeterReader.readOne(List.of(curtailed), SeriesOptions.of(LOCATIONS.get("A"), null, null, false));
        assertThat(shown(alone.series())).isEqualTo(START + " 7");
        assertThat(codes(alone.warnings())).containsExactly("curtailed-energy");
    }

    @ParameterizedTest
    @CsvSource({"2.29.0, 2.29.0*255", "1-1?:, 1-1:", "Z13:13025, Z13:13018", "0900?+00:303, 0900:203"})
    void otherSpellingsDrawNoWarning(String usual, String other) {
        Imported read = read(List.of(InputFile.of("m.edi", message("A out 1 1").replace(usual, other))));
        assertThat(shown(read.series())).isEqualTo(START + " 1");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aFolderMergesThePlantsLocations(@TempDir Path folder) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (InputFile file : files("A out 2 5 0 | A out 1 9 9 | B in 1 0 2 | m out 3 5 0")) {
            paths.add(Files.write(folder.resolve(paths.size() + ".edi"), file.bytes()));
        }
        String plant = LOCATIONS.get("A") + " + " + LOCATIONS.get("B") + " + " + LOCATIONS.get("m");
        SeriesFolder read = SeriesFolder.power(paths, Set.of(plant));
        assertThat(shown(read.of(plant).orElseThrow())).isEqualTo(START + " 5 -2");
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void aGridOperatorOutranksOnlyInItsDirectionAndNotWithProvisionalValues() {
        Merge merge =
                Merge.outranking(readings("A in 1 1 Z18:1 20:0"), readings("A out 2 300 300 300 300 | A in 2 5 5 5 5"));
        assertThat(shown(merge.series())).isEqualTo(START + " 299");
    }

    @Property(seed = "13", tries = 300)
    void neitherOrderNorRepetitionMatters(@ForAll long seed) {
        Random random = new Random(seed);
        List<Reading> readings = new ArrayList<>();
        for (int i = random.nextInt(8); i >= 0; i--) {
            Span span = Span.of(START.plus(random.nextInt(4) - 2), 1 + random.nextInt(4));
            Status status = List.of(Status.values()).get(random.nextInt(5));
            boolean marked = random.nextBoolean();
            readings.add(new Reading(
                    List.of("", "1", "2", "DE" + "0".repeat(31)).get(random.nextInt(4)),
                    List.of(Direction.values()).get(random.nextInt(3)),
                    random.nextInt(4) == 0 ? null : Instant.ofEpochSecond(random.nextInt(3)),
                    marked && status == Status.UNUSABLE
                            ? Series.EMPTY
                            : Series.constant(span, BigDecimal.valueOf(random.nextInt(9) - 4L)),
                    marked ? Map.of(status, List.of(span)) : Map.of()));
        }
        Merge first = Merge.of(readings);
        readings.addAll(List.copyOf(readings.subList(0, 1 + random.nextInt(readings.size()))));
        Collections.shuffle(readings, random);
        assertThat(Merge.of(readings)).isEqualTo(first);
    }

    private static Imported read(List<InputFile> files) {
        return MeterReader.readOne(files, SeriesOptions.NONE);
    }

    private static List<Reading> readings(String messages) {
        return files(messages).stream()
                .flatMap(file -> MeterReader.read(file, SeriesOptions.NONE).only().readings().stream())
                .toList();
    }

    private static List<InputFile> files(String messages) {
        return Stream.of(messages.split(" \\| "))
                .map(each -> InputFile.of("m.edi", message(each)))
                .toList();
    }

    private static String message(String text) {
        List<String> words = List.of(text.split(" "));
        DateTimeFormatter time =
                DateTimeFormatter.ofPattern("yyyyMMddHHmm'?+00:303'").withZone(ZoneOffset.UTC);
        List<String> segments = new ArrayList<>(List.of(
                "UNH+1+MSCONS:D:04B:UN:2.5",
                "BGM+7+M+9",
                "DTM+137:2026020" + words.get(2) + "0900?+00:303",
                "RFF+Z13:13025",
                "LOC+172+" + LOCATIONS.get(words.get(0)),
                "LIN+1",
                "PIA+5+1-1?:" + (words.get(1).equals("in") ? 1 : 2) + ".29.0:SRW"));
        for (int i = 3; i < words.size(); i++) {
            String value = words.get(i);
            if (!value.equals("-")) {
                segments.add("QTY+" + (value.contains(":") ? "" : "220:") + value + ":MAW");
                segments.add("DTM+163:" + time.format(START.plus(i - 3).start()));
                segments.add("DTM+164:" + time.format(START.plus(i - 3).end()));
            }
        }
        return "UNB+UNOC:3+1:500+2:500+260201:0900+R++TL'" + String.join("'", segments) + "'UNT+"
                + (segments.size() + 1) + "+1'UNZ+1+R'";
    }
}
