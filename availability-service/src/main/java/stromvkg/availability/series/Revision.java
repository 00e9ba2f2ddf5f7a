package stromvkg.availability.series;

import java.time.YearMonth;
import stromvkg.rules.common.Series;

/** One month of a series, as it was and as it is now. */
public record Revision(SeriesKind kind, String subject, YearMonth month, Series before, Series after) {
    public Change change() {
        return Change.between(subject, month, before, after);
    }
}
