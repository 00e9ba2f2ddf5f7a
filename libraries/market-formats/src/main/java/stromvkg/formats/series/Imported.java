package stromvkg.formats.series;

import java.util.ArrayList;
import java.util.List;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * One series, from one file or several.
 *
 * @param warnings those of all reports, and those about the whole
 */
public record Imported(Series series, List<ImportReport> reports, List<Finding> warnings) {

    /** The series with its reports' warnings, and one more if it has gaps. */
    static Imported of(Series series, List<ImportReport> reports, List<Finding> more) {
        List<Finding> warnings = new ArrayList<>();
        reports.forEach(report -> warnings.addAll(report.warnings()));
        warnings.addAll(more);
        List<Span> gaps = series.gaps(series.span());
        if (!gaps.isEmpty()) {
            warnings.add(Finding.of(
                    "missing-values",
                    "Values are missing, and not taken for 0: "
                            + Notes.some(gaps.stream().map(Notes::describe).toList()) + "."));
        }
        return new Imported(series, List.copyOf(reports), List.copyOf(warnings));
    }
}
