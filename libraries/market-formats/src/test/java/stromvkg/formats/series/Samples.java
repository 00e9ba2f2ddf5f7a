package stromvkg.formats.series;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;

/** Small files for the readers' tests, and series as text. */
final class Samples {
    private Samples() {}

    /** A file of these lines, which are given with | between them. */
    static InputFile file(String lines) {
        return InputFile.of("file.csv", lines.replace(" | ", "\n") + "\n");
    }

    /** The first start in UTC, then each value, with - for a gap. */
    static String shown(Series series) {
        return series.span().start()
                + series.span().stream()
                        .map(start ->
                                " " + series.at(start).map(Decimals::plain).orElse("-"))
                        .collect(Collectors.joining());
    }

    static Stream<String> codes(List<Finding> findings) {
        return findings.stream().map(Finding::code);
    }
}
