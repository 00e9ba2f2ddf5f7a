package stromvkg.platform.notice;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;

/** What this service records about notices. No event holds an address or a secret. */
final class NoticeEvents {
    private NoticeEvents() {}

    @EventType("platform.reminder-due")
    record ReminderDue(String key) {}

    @EventType("platform.reminded")
    record Reminded(String key, Party party, Wording text, String resource, Instant at) {}

    @EventType("platform.inbox-read")
    record InboxRead(Reader reader, long upTo) {}

    /** Without a subscription, the earlier one is revoked. */
    @EventType("platform.calendar-changed")
    record CalendarChanged(Reader reader, Readers.@Nullable Feed calendar) {}

    /** Without a recipient, the address is erased. */
    @EventType("platform.mail-changed")
    record MailChanged(Reader reader, Readers.@Nullable Recipient mail) {}
}
