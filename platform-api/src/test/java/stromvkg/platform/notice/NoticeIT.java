package stromvkg.platform.notice;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.embedded.Loopback;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.DutyEnded;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.notice.Wording;
import stromvkg.platform.PlatformApplication;
import stromvkg.rules.market.BidderId;
import stromvkg.testkit.ServiceUnderTest;

class NoticeIT {
    private static final int SMTP_PORT = Loopback.freePort();
    private static final LocalDate DUE = LocalDate.of(2028, 3, 20);
    private static final String CALENDAR = "/api/v1/me/calendar-subscription";
    private static final String MAIL = "/api/v1/me/mail-address";

    @RegisterExtension
    static final ServiceUnderTest SERVICE = ServiceUnderTest.of(PlatformApplication.class)
            .with("stromvkg.mail.host", Loopback.HOST)
            .with("stromvkg.mail.port", SMTP_PORT)
            .with("stromvkg.mail.encryption", "none")
            .with("stromvkg.mail.from", "platform@example.org")
            .with("stromvkg.mail.retry-after", "100ms");

    @BeforeEach
    void wellBeforeTheDeadline() {
        SERVICE.setClock(DUE.minusDays(30));
    }

    private static ApiClient person(String subject, String organisation) {
        return SERVICE.as(new Caller(subject, Role.BIDDER, new BidderId(organisation), null));
    }

    private static DutyDue duty(String key, String organisation, LocalDate dueOn) {
        return new DutyDue(
                key,
                Party.of(new BidderId(organisation)),
                new Wording("Sicherheit leisten.", "Post the security."),
                "§ 43",
                dueOn,
                "/api/v1/x");
    }

    private static PartyNotified news(String organisation, String text) {
        return new PartyNotified(
                Party.of(new BidderId(organisation)), new Wording(text, text), "/api/v1/x", Instant.EPOCH);
    }

    private static List<String> inbox(ApiClient person, String query) {
        return person.getAll("/api/v1/me/inbox" + query, Notice.class).stream()
                .map(notice -> notice.text().en())
                .toList();
    }

    @Test
    void anInboxIsThePartysAndWhatIsReadIsThePersons() {
        SERVICE.receive("auction", news("a", "first"), news("other", "not yours"), news("a", "second"));
        ApiClient one = person("one", "a");
        one.post("/api/v1/me/inbox/read", Map.of("upTo", 1)).ok();

        assertThat(inbox(one, "")).containsExactly("second", "first");
        assertThat(inbox(one, "?unread=true")).containsExactly("second");
        assertThat(inbox(one, "?q=FIR")).containsExactly("first");
        assertThat(inbox(person("two", "a"), "?unread=true")).hasSize(2);
        assertThat(inbox(SERVICE.as(Caller.staff("auditor", Role.AUDITOR)), "")).isEmpty();
        assertThat(one.post("/api/v1/me/inbox/read", Map.of("upTo", 3)).codes()).containsExactly("unknown-notice");
    }

    @Test
    void aPartyIsRemindedAWeekAndADayBeforeUnlessTheDutyHasEnded() {
        ApiClient person = person("one", "b");
        SERVICE.receive(
                "securities",
                duty("b:later", "b", DUE.plusDays(40)),
                duty("b:open", "b", DUE),
                duty("b:done", "b", DUE),
                new DutyEnded("b:done"));
        SERVICE.setClock(DUE.minusDays(8));
        assertThat(inbox(person, "")).isEmpty();
        SERVICE.setClock(DUE.minusDays(7));
        SERVICE.receive("securities", duty("b:open", "b", DUE));
        assertThat(inbox(person, "")).containsExactly("Due on 2028-03-20: Post the security.");
        SERVICE.setClock(DUE.minusDays(1));
        assertThat(inbox(person, "")).hasSize(2);

        SERVICE.setClock(DUE.plusDays(40));
        assertThat(inbox(person, ""))
                .as("two reminders that fell into a downtime become one")
                .hasSize(3);
        assertThat(person.getAll("/api/v1/me/deadlines", ComingDeadline.class))
                .map(deadline -> deadline.key() + " " + deadline.daysLeft() + " " + deadline.overdue())
                .containsExactly("b:open -40 true", "b:later 0 false");
    }

    @Test
    void aCalendarIsReadByItsSecretAddressUntilThatIsReplacedOrRevoked() {
        ApiClient person = person("one", "c");
        SERVICE.receive("securities", duty("c:1", "c", DUE), duty("c:1", "c", DUE.plusDays(1)), duty("d:1", "d", DUE));
        String first = person.post(CALENDAR, Map.of("language", "en"))
                .json()
                .get("path")
                .asString();

        Reply feed = SERVICE.anonymous().get(first).ok();
        assertThat(feed.header("Content-Type").orElseThrow()).startsWith("text/calendar");
        assertThat(feed.text())
                .containsOnlyOnce("BEGIN:VEVENT")
                .contains("DTSTART;VALUE=DATE:20280321", "SEQUENCE:1", "SUMMARY:Post the security.");
        assertThat(person.get(CALENDAR).ok().text()).contains("true").doesNotContain(first);

        String second = person.post(CALENDAR, Map.of()).json().get("path").asString();
        assertThat(SERVICE.anonymous().get(first).status()).isEqualTo(404);
        assertThat(SERVICE.anonymous().get(second).text()).contains("SUMMARY:Sicherheit leisten.");
        person.delete(CALENDAR).ok();
        assertThat(SERVICE.anonymous().get(second).status()).isEqualTo(404);
    }

    @Test
    void mailWaitsForTheServerAndSkipsAnAddressThatWasErased() throws InterruptedException, MessagingException {
        ApiClient stays = person("stays", "e");
        ApiClient leaves = person("leaves", "e");
        for (String bad : List.of(
                "nobody",
                "a@example.org, b@example.org",
                "a@example.org\r\nBcc: b@example.org",
                "Name <a@example.org>")) {
            assertThat(stays.put(MAIL, Map.of("address", bad)).codes()).containsExactly("bad-address");
        }
        stays.put(MAIL, Map.of("address", " stays@example.org ")).ok();
        leaves.put(MAIL, Map.of("address", "leaves@example.org")).ok();
        SERVICE.receive("auction", news("e", "Zuschlag für\r\nBcc: x@example.org"));
        await(() -> SERVICE.bean(MeterRegistry.class)
                        .counter("stromvkg.mail", "outcome", "failed")
                        .count()
                >= 2);
        assertThat(inbox(stays, "")).hasSize(1);
        leaves.delete(MAIL).ok();

        GreenMail server = new GreenMail(new ServerSetup(SMTP_PORT, Loopback.HOST, ServerSetup.PROTOCOL_SMTP));
        server.start();
        try {
            await(() -> rows("outgoing_mail", "") == 0);
            assertThat(server.getReceivedMessages()).hasSize(1);
            MimeMessage message = server.getReceivedMessages()[0];
            assertThat(Stream.of(message.getAllRecipients()).map(Object::toString))
                    .containsExactly("stays@example.org");
            assertThat(message.getSubject()).isEqualTo("[Simulation] Zuschlag für Bcc: x@example.org");
        } finally {
            server.stop();
        }
        assertThat(stays.get(MAIL).json().get("address").asString()).isEqualTo("stays@example.org");
        assertThat(SERVICE.bean(JdbcClient.class)
                        .sql("select tablename from pg_tables where schemaname = current_schema")
                        .query((row, number) -> row.getString(1))
                        .list())
                .filteredOn(table -> rows(table, "stays@") + rows(table, "leaves@") > 0)
                .containsExactly("personal_data");
        assertThat(rows("personal_data", "leaves@")).isZero();
    }

    private static long rows(String table, String containing) {
        return SERVICE.bean(JdbcClient.class)
                .sql("select count(*) from " + table + " t where strpos(t::text, ?) > 0")
                .param(containing)
                .query(Long.class)
                .single();
    }

    private static void await(Supplier<Boolean> condition) throws InterruptedException {
        for (int tries = 0; !condition.get(); tries++) {
            assertThat(tries).as("tries").isLessThan(1200);
            Thread.sleep(50);
        }
    }
}
