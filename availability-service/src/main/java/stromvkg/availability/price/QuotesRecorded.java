package stromvkg.availability.price;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;

/** Anlage 7: quotes that were offered and counted at once, as release 0.1.0 stored them. */
@EventType("availability.quotes-recorded")
record QuotesRecorded(Commodity commodity, Map<LocalDate, BigDecimal> quotes, String upload) {
    enum Commodity implements Coded {
        GAS,
        CO2;

        /** What an upload of its quotes holds. */
        String content() {
            return code() + "-quotes";
        }
    }
}
