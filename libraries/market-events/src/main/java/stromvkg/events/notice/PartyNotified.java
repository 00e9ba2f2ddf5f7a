package stromvkg.events.notice;

import java.time.Instant;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;

/**
 * A party is told of a decision or an alarm.
 *
 * @param resource the API path of what it is about
 */
@EventType("notice.party-notified")
public record PartyNotified(Party party, Wording text, String resource, Instant at) implements MarketEvent {}
