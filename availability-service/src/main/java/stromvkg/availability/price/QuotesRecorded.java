package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;

/** Anlage 7: quotes that are new, or differ from those before. */
@EventType("availability.quotes-recorded")
record QuotesRecorded(Commodity commodity, Map<LocalDate, BigDecimal> quotes, String upload) {
    enum Commodity implements Coded {
        GAS,
        CO2
    }
}
