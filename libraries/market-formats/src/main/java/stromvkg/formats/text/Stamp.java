package stromvkg.formats.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.MarketTime;

/**
 * A day, a time of day or both, as a file writes them, with the offset if it gives one.
 *
 * @param secondOfDay up to 86,400, which is 24:00
 */
public record Stamp(
        @Nullable LocalDate day,
        @Nullable Integer secondOfDay,
        @Nullable ZoneOffset offset) {
    public static final int END_OF_DAY = 86_400;

    /** A day without a time is its midnight, which is how spreadsheets show it. */
    public LocalDateTime local() {
        if (day == null) {
            throw new BadValue("no-date", "There is a time but no date.", "Write it like 2024-12-12 17:00.");
        }
        return day.atStartOfDay().plusSeconds(secondOfDay == null ? 0 : secondOfDay);
    }

    /** The instant, taking a time without an offset for German time. */
    public Instant instant() {
        LocalDateTime local = local();
        if (offset != null) {
            return local.toInstant(offset);
        }
        List<ZoneOffset> offsets = MarketTime.ZONE.getRules().getValidOffsets(local);
        if (offsets.size() != 1) {
            throw new BadValue(
                    "ambiguous-time",
                    local + (offsets.isEmpty() ? " does not exist" : " comes twice")
                            + " in German time, as the clocks change.",
                    "Add the offset, as in " + local + "+01:00.");
        }
        return local.toInstant(offsets.get(0));
    }
}
