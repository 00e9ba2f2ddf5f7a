package stromvkg.platform.notice;

import java.security.SecureRandom;
import java.time.Clock;
import java.util.HexFormat;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.PersonalData;
import stromvkg.chassis.store.Reaction;
import stromvkg.platform.identity.IdentityEvents;
import stromvkg.rules.common.Sha256;

/** Starts and ends a person's calendar subscription and e-mail. */
@Reaction
class Subscriptions {
    /** The personal data behind a recipient. */
    record Mailbox(String address) {}

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int SECRET_BYTES = 32;

    private final Readers readers;
    private final PersonalData personalData;
    private final EventLog log;
    private final Clock clock;

    Subscriptions(Readers readers, PersonalData personalData, EventLog log, Clock clock) {
        this.readers = readers;
        this.personalData = personalData;
        this.log = log;
        this.clock = clock;
    }

    /** Returns the new secret. An earlier one no longer works. */
    String startCalendar(Reader reader, NoticeLanguage language) {
        byte[] bytes = new byte[SECRET_BYTES];
        RANDOM.nextBytes(bytes);
        String secret = HexFormat.of().formatHex(bytes);
        record(
                reader,
                new NoticeEvents.CalendarChanged(
                        reader, new Readers.Feed(Sha256.of(secret), language, clock.instant())));
        return secret;
    }

    void endCalendar(Reader reader) {
        if (readers.of(reader).calendar() != null) {
            record(reader, new NoticeEvents.CalendarChanged(reader, null));
        }
    }

    void startMail(Reader reader, String address, NoticeLanguage language) {
        endMail(reader);
        record(
                reader,
                new NoticeEvents.MailChanged(
                        reader, new Readers.Recipient(personalData.put(new Mailbox(address)), language)));
    }

    void endMail(Reader reader) {
        Readers.Recipient before = readers.of(reader).mail();
        if (before != null) {
            personalData.erase(before.addressReference());
            record(reader, new NoticeEvents.MailChanged(reader, null));
        }
    }

    /** Empty once it is erased. */
    Optional<String> address(String reference) {
        return personalData.find(reference, Mailbox.class).map(Mailbox::address);
    }

    /** Whoever has left a party hears no more of it. */
    @EventHandler
    void on(IdentityEvents.AccountClosed event) {
        for (Readers.Choices choices : readers.ofSubject(event.account())) {
            endCalendar(choices.reader());
            endMail(choices.reader());
        }
    }

    private void record(Reader reader, Object event) {
        log.record("reader", reader.subject(), event);
    }
}
