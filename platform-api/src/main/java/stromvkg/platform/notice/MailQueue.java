package stromvkg.platform.notice;

import org.axonframework.eventhandling.EventHandler;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.notice.Wording;

/** Queues a message for each notice and recipient, in the notice's own transaction. */
@Reaction
@EnableConfigurationProperties(MailSettings.class)
class MailQueue {
    private static final int MAX_SUBJECT_LENGTH = 120;
    private static final Wording FOOT = new Wording(
            "Sie erhalten diese Nachricht, weil Sie E-Mail-Benachrichtigungen eingeschaltet haben. Sie können sie im Portal unter „Kalender und E-Mail“ abbestellen.",
            "You get this message because you turned e-mail on. You can turn it off in the portal, under “Calendar and e-mail”.");

    private final JdbcClient jdbc;
    private final Readers readers;
    private final MailSettings settings;
    private final MarketClock clock;

    MailQueue(JdbcClient jdbc, Readers readers, MailSettings settings, MarketClock clock) {
        this.jdbc = jdbc;
        this.readers = readers;
        this.settings = settings;
        this.clock = clock;
    }

    @EventHandler
    void on(PartyNotified event) {
        queue(event.party(), event.text());
    }

    @EventHandler
    void on(NoticeEvents.Reminded event) {
        queue(event.party(), event.text());
    }

    private void queue(Party party, Wording wording) {
        if (!settings.isOn()) {
            return;
        }
        for (Readers.Recipient recipient : readers.recipients(party)) {
            String text = recipient.language().of(wording);
            String content = text + "\n\n" + (settings.link() == null ? "" : settings.link() + "\n\n") + "-- \n"
                    + recipient.language().of(FOOT) + "\n";
            jdbc.sql("insert into outgoing_mail (address_reference, subject, content) values (?, ?, ?)")
                    .params(
                            recipient.addressReference(),
                            (clock.isSimulated() ? "[Simulation] " : "") + subject(text),
                            content)
                    .update();
        }
    }

    private static String subject(String text) {
        String line = text.replaceAll("(?U)[\\s\\p{Cntrl}]+", " ");
        return line.codePointCount(0, line.length()) <= MAX_SUBJECT_LENGTH
                ? line
                : line.substring(0, line.offsetByCodePoints(0, MAX_SUBJECT_LENGTH - 1)) + "…";
    }
}
