package stromvkg.availability.price;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The days that a request asks for. */
record DayRange(LocalDate first, LocalDate last) {
    private static final int MAX_DAYS = 400;
    private static final int DEFAULT_DAYS = 7;

    /** Without an end, up to tomorrow; without a start, the week before the end. */
    static DayRange of(@Nullable LocalDate from, @Nullable LocalDate to, LocalDate today) {
        if (Stream.of(from, to).anyMatch(day -> day != null && (day.getYear() < 1900 || day.getYear() > 2199))) {
            throw Refusal.invalid(Finding.of("invalid-range", "A day lies between 1900 and 2199."));
        }
        LocalDate last = to == null ? today.plusDays(1) : to;
        LocalDate first = from == null ? last.minusDays(DEFAULT_DAYS) : from;
        if (last.isBefore(first) || ChronoUnit.DAYS.between(first, last) >= MAX_DAYS) {
            throw Refusal.invalid(Finding.of(
                            "invalid-range", "Ask for 1 to " + MAX_DAYS + " days, not " + first + " to " + last + ".")
                    .at("from"));
        }
        return new DayRange(first, last);
    }
}
