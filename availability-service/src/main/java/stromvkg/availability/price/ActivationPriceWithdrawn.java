package stromvkg.availability.price;

import java.time.LocalDate;
import stromvkg.events.EventType;

/** This version of a day's activation price has lost a quote that it rested on. */
@EventType("availability.activation-price-withdrawn")
record ActivationPriceWithdrawn(LocalDate day, int version) {}
