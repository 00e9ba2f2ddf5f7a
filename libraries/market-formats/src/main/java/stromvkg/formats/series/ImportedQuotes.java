package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;

/** A fuel's prices by day. */
public record ImportedQuotes(NavigableMap<LocalDate, BigDecimal> quotes, ImportReport report) {

    /** Adds these quotes to those of other files. The first that differs from theirs is a fault. */
    public void addTo(Map<LocalDate, BigDecimal> all, Faults faults) {
        try {
            quotes.forEach((day, quote) -> QuoteReader.put(all, day, quote));
        } catch (BadValue e) {
            faults.add(BadValue.finding(e, report.file()));
        }
    }
}
