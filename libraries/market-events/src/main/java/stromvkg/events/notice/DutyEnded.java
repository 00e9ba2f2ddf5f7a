package stromvkg.events.notice;

import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;

/** A duty was done, or no longer exists. */
@EventType("notice.duty-ended")
public record DutyEnded(String key) implements MarketEvent {}
