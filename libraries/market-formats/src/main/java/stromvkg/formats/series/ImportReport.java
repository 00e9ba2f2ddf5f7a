package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import stromvkg.rules.common.Finding;

/**
 * What became of one file.
 *
 * @param read a sentence for each series
 * @param gaps a sentence for each series that lacks values between its first and its last
 * @param warnings what may make a result wrong
 */
public record ImportReport(
        String file,
        String format,
        List<String> read,
        List<String> assumed,
        List<String> gaps,
        List<String> skipped,
        List<Finding> warnings) {

    /** The report for people, without its warnings. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(file + ": " + format));
        read.forEach(line -> lines.add("  read:    " + line));
        assumed.forEach(line -> lines.add("  assumed: " + line));
        gaps.forEach(line -> lines.add("  gaps:    " + line));
        skipped.forEach(line -> lines.add("  skipped: " + line));
        return lines;
    }
}
