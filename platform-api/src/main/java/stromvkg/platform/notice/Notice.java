package stromvkg.platform.notice;

import java.time.Instant;
import stromvkg.events.notice.Wording;

/**
 * An entry of a party's inbox.
 *
 * @param number counts the party's notices from 1
 * @param reminder whether it reminds of a deadline, rather than telling of a decision or an alarm
 * @param resource the API path of what it is about
 * @param read whether the caller has read it
 */
public record Notice(long number, Instant at, boolean reminder, Wording text, String resource, boolean read) {}
