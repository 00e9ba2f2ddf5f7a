package stromvkg.events.notice;

import java.time.LocalDate;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;

/**
 * A party has to do something by the end of a day. A later event with the same key replaces this one.
 *
 * @param key unique among all services
 * @param resource the API path of what it is about
 */
@EventType("notice.duty-due")
public record DutyDue(String key, Party party, Wording text, String section, LocalDate dueOn, String resource)
        implements MarketEvent {}
