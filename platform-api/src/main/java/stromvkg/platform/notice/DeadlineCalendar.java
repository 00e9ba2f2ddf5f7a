package stromvkg.platform.notice;

import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.Sha256;

/** Duties as an iCalendar (RFC 5545) of all-day events. An entry keeps its id when its deadline moves. */
final class DeadlineCalendar {
    private static final int MAX_LINE_OCTETS = 75;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final Wording NAME = new Wording("Fristen im Kapazitätsmarkt", "Capacity market deadlines");
    private static final Wording SIMULATED = new Wording(" (Simulation)", " (simulation)");

    private DeadlineCalendar() {}

    static String write(List<Duties.Duty> duties, NoticeLanguage language, boolean simulated) {
        String name = text(language.of(NAME) + (simulated ? language.of(SIMULATED) : ""));
        List<String> lines = new ArrayList<>(List.of(
                "BEGIN:VCALENDAR",
                "VERSION:2.0",
                "PRODID:-//stromvkg//deadlines//EN",
                "NAME:" + name,
                "X-WR-CALNAME:" + name,
                "REFRESH-INTERVAL;VALUE=DURATION:PT6H"));
        // A calendar must hold a component even when nothing is due.
        lines.addAll(List.of(
                "BEGIN:VTIMEZONE",
                "TZID:UTC",
                "BEGIN:STANDARD",
                "DTSTART:19700101T000000",
                "TZOFFSETFROM:+0000",
                "TZOFFSETTO:+0000",
                "END:STANDARD",
                "END:VTIMEZONE"));
        for (Duties.Duty duty : duties) {
            String summary = text(language.of(duty.text()));
            lines.addAll(List.of(
                    "BEGIN:VEVENT",
                    "UID:" + Sha256.of(duty.key()) + "@stromvkg",
                    "DTSTAMP:" + STAMP.format(duty.announcedAt()),
                    "SEQUENCE:" + duty.changes(),
                    "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(duty.dueOn()),
                    "DTEND;VALUE=DATE:"
                            + DateTimeFormatter.BASIC_ISO_DATE.format(
                                    duty.dueOn().plusDays(1)),
                    "SUMMARY:" + summary,
                    "DESCRIPTION:" + text(duty.section()),
                    "TRANSP:TRANSPARENT"));
            Reminders.DAYS_BEFORE.forEach(days -> lines.addAll(List.of(
                    "BEGIN:VALARM",
                    "ACTION:DISPLAY",
                    "DESCRIPTION:" + summary,
                    "TRIGGER:-P" + days + "D",
                    "END:VALARM")));
            lines.add("END:VEVENT");
        }
        lines.add("END:VCALENDAR");
        return lines.stream().map(DeadlineCalendar::folded).collect(Collectors.joining());
    }

    private static String text(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n").replaceAll("\\p{Cntrl}", " ");
    }

    /** Lines are limited in octets, and never broken inside a character. */
    private static String folded(String line) {
        StringBuilder folded = new StringBuilder();
        int octets = 0;
        for (int point : line.codePoints().toArray()) {
            int size = Character.toString(point).getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > MAX_LINE_OCTETS) {
                folded.append("\r\n ");
                octets = 1;
            }
            folded.appendCodePoint(point);
            octets += size;
        }
        return folded.append("\r\n").toString();
    }
}
