package stromvkg.events.securities;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidId;

/**
 * § 63(2) Nr. 1: the answer to an inquiry, once the holder's books are closed. The § 44 security had not stood in full
 * by the end of the day. Where it had, {@link SecurityPosted} is the answer.
 */
@EventType("securities.security-found-missing")
public record SecurityFoundMissing(BidId bid, LocalDate day) implements MarketEvent {}
