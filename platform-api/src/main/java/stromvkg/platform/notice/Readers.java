package stromvkg.platform.notice;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Sha256;

/** How far each person has read, and how they follow their party's notices. */
@Projection
class Readers {
    /** A calendar subscription. Its address is known to its owner alone. */
    record Feed(String secretHash, NoticeLanguage language, Instant since) {}

    /** Where e-mail goes: a reference into the personal data. */
    record Recipient(String addressReference, NoticeLanguage language) {}

    record Choices(
            Reader reader,
            long readUpTo,
            @Nullable Feed calendar,
            @Nullable Recipient mail) {}

    private final ViewTable<Choices> table;

    Readers(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_reader", Choices.class);
    }

    Choices of(Reader reader) {
        return table.find(reader.key()).orElse(new Choices(reader, 0, null, null));
    }

    List<Choices> ofSubject(String subject) {
        return table.where("reader.subject", subject).list();
    }

    Optional<Choices> withCalendar(String secret) {
        return table.where("calendar.secretHash", Sha256.of(secret)).first();
    }

    List<Recipient> recipients(Party party) {
        return table.where("reader.party", party).list().stream()
                .flatMap(choices -> Stream.ofNullable(choices.mail()))
                .toList();
    }

    @EventHandler
    void on(NoticeEvents.InboxRead event) {
        Choices before = of(event.reader());
        table.put(event.reader().key(), new Choices(event.reader(), event.upTo(), before.calendar(), before.mail()));
    }

    @EventHandler
    void on(NoticeEvents.CalendarChanged event) {
        Choices before = of(event.reader());
        table.put(
                event.reader().key(), new Choices(event.reader(), before.readUpTo(), event.calendar(), before.mail()));
    }

    @EventHandler
    void on(NoticeEvents.MailChanged event) {
        Choices before = of(event.reader());
        table.put(
                event.reader().key(), new Choices(event.reader(), before.readUpTo(), before.calendar(), event.mail()));
    }
}
