package stromvkg.platform.notice;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.data.ParserException;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.CalendarComponent;
import org.junit.jupiter.api.Test;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;

/** Another implementation reads what is written. */
class DeadlineCalendarTest {
    @Test
    void aUsersTextStaysTextInLinesOfAtMost75Octets() throws IOException, ParserException {
        String text = "Gebot a;b,c\\d\nEND:VEVENT\nBEGIN:VEVENT " + "Prüfung ⚡🔋 ".repeat(12) + ".";
        Duties.Duty duty = new Duties.Duty(
                "k",
                Party.REGULATOR,
                new Wording(text, ""),
                "§ 43",
                LocalDate.of(2028, 2, 29),
                "/",
                Instant.EPOCH,
                2,
                null);

        String written = DeadlineCalendar.write(List.of(duty), NoticeLanguage.DE, false);

        assertThat(written.split("\r\n", -1)).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        Calendar calendar = new CalendarBuilder().build(new StringReader(written));
        assertThat(calendar.validate().hasErrors()).isFalse();
        List<CalendarComponent> events = calendar.getComponents("VEVENT");
        assertThat(events).hasSize(1);
        assertThat(events.get(0).getRequiredProperty("SUMMARY").getValue()).isEqualTo(text);
        assertThat(events.get(0).getRequiredProperty("DTEND").getValue()).isEqualTo("20280301");
    }
}
