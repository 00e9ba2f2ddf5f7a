package stromvkg.availability.price;

import java.time.YearMonth;
import java.util.List;

/** Tells which of the months that are already determined rest on a month's prices. */
public interface RecomputedMonths {
    /** In their order. Later months rest only on which quarter-hours are high-price ones. */
    List<YearMonth> after(YearMonth month, boolean highPriceChanged);
}
