package stromvkg.rules.prices;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Anlage 7 Nr. 1: the fuel quotes.
 *
 * @param gas €/MWh by gas day
 * @param co2 €/t by trading day
 */
public record Quotes(NavigableMap<LocalDate, BigDecimal> gas, NavigableMap<LocalDate, BigDecimal> co2) {
    public static Quotes of(Map<LocalDate, BigDecimal> gas, Map<LocalDate, BigDecimal> co2) {
        return new Quotes(new TreeMap<>(gas), new TreeMap<>(co2));
    }
}
