package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import stromvkg.events.EventType;

/**
 * Anlage 7: since an upload has begun or ceased to count, these quotes are new or different.
 *
 * @param removed the days that are left without a quote
 */
@EventType("availability.quotes-counted")
record QuotesCounted(
        QuotesRecorded.Commodity commodity,
        Map<LocalDate, BigDecimal> quotes,
        List<LocalDate> removed,
        String upload) {}
