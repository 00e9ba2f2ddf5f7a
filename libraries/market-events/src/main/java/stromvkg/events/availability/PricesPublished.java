package stromvkg.events.availability;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.prices.PriceDay;

/** § 66(4): a day's base price, day-ahead prices and high-price quarter-hours. Versions count from 1 for each day. */
@EventType("availability.prices-published")
public record PricesPublished(LocalDate day, int version, PriceDay prices) implements MarketEvent {}
