package stromvkg.availability.price;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.rules.prices.BasePrice;

/** § 66(4): a day's activation price is public. Versions count from 1 for each day. */
@EventType("availability.activation-price-published")
record ActivationPricePublished(LocalDate day, int version, BasePrice price) {}
