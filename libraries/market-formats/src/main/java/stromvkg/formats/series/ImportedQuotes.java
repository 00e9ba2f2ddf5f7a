package stromvkg.formats.series;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.NavigableMap;

/** A fuel's prices by day. */
public record ImportedQuotes(NavigableMap<LocalDate, BigDecimal> quotes, ImportReport report) {}
