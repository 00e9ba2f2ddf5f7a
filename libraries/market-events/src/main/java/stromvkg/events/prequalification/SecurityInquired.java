package stromvkg.events.prequalification;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/**
 * § 63(2) Nr. 1: a completion lacks nothing but the § 44 security, and the securities service is to state whether that
 * was still missing at the end of a day.
 */
@EventType("prequalification.security-inquired")
public record SecurityInquired(BidId bid, LocalDate day) implements MarketEvent {}
