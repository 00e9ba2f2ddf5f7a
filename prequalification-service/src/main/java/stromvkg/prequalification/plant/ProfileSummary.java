package stromvkg.prequalification.plant;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.prequalification.LoadProfile;
import stromvkg.rules.prequalification.PlantDetails;

/**
 * What a load profile shows, before any requirement is applied to it.
 *
 * @param missing the quarter-hours without a value between the first and the last
 * @param levelMw the capacity on which the maximum duration rests, or else the installed one
 * @param longestRunHours for which the power stayed at that level; for a load, that far above its highest draw
 * @param gaps the first of them
 * @param days of the last year that it covers
 */
record ProfileSummary(
        String fileName,
        LocalDate firstDay,
        LocalDate lastDay,
        int values,
        int missing,
        BigDecimal highestMw,
        BigDecimal lowestMw,
        BigDecimal levelMw,
        BigDecimal longestRunHours,
        List<Gap> gaps,
        List<Day> days) {
    private static final int MAX_GAPS = 100;

    record Gap(Instant from, Instant to, int quarterHours) {}

    /** A day without values has neither. */
    record Day(
            LocalDate day,
            @Nullable BigDecimal highestMw,
            @Nullable BigDecimal lowestMw) {}

    static ProfileSummary of(String fileName, Series values, PlantDetails plant) {
        LoadProfile profile = new LoadProfile(values);
        Span span = values.span();
        LocalDate first = span.start().day();
        LocalDate last = span.end().plus(-1).day();
        LocalDate yearBefore = last.minusYears(1).plusDays(1);
        BigDecimal level = Objects.requireNonNullElse(plant.maxHoursMw(), plant.installedMw());
        return new ProfileSummary(
                fileName,
                first,
                last,
                values.count(),
                span.size() - values.count(),
                profile.highest(),
                profile.lowest(),
                level,
                profile.hoursDelivered(level, plant.technology()),
                values.gaps(span).stream()
                        .limit(MAX_GAPS)
                        .map(gap -> new Gap(gap.start().start(), gap.end().start(), gap.size()))
                        .toList(),
                (first.isAfter(yearBefore) ? first : yearBefore)
                        .datesUntil(last.plusDays(1))
                        .map(day -> day(day, values.slice(Span.ofDay(day))))
                        .toList());
    }

    private static Day day(LocalDate day, Series values) {
        LoadProfile profile = new LoadProfile(values);
        return values.isEmpty() ? new Day(day, null, null) : new Day(day, profile.highest(), profile.lowest());
    }
}
