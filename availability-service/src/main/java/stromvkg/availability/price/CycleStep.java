package stromvkg.availability.price;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Figure;

/** § 66(4): the three things that are published for each day, each by its time. */
public enum CycleStep implements Coded {
    ACTIVATION_PRICE("activation-price-by", -1),
    HIGH_PRICES("high-prices-by", -1),
    EXEMPTIONS("exemptions-by", 1);

    /** A missing input is looked for this long before the publication is due, while there is still time to act. */
    private static final Duration LEAD = Duration.ofMinutes(15);

    private final String figure;
    private final int daysAfter;

    CycleStep(String figure, int daysAfter) {
        this.figure = figure;
        this.daysAfter = daysAfter;
    }

    Instant dueFor(Market market, LocalDate day) {
        Figure time = market.part("prices").figure(figure);
        return MarketTime.at(day.plusDays(daysAfter), LocalTime.parse(time.text()));
    }

    Instant checkedFor(Market market, LocalDate day) {
        return dueFor(market, day).minus(LEAD);
    }

    /** The last day whose check lies at or before the instant. */
    LocalDate lastChecked(Market market, Instant now) {
        LocalDate day = MarketTime.dayOf(now).minusDays(daysAfter);
        return checkedFor(market, day).isAfter(now) ? day.minusDays(1) : day;
    }
}
