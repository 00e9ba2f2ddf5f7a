package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Span;

/**
 * Chapters 6.2.1 and 6.3.2.2: what the TSOs set a month before a calendar year.
 *
 * @param minimumAvailabilityHours Vmin, which only the fixed charges need
 * @param operatingHours Bh, for each month of the period, which only the fixed charges need
 */
public record YearParameters(
        PriceLimits limits,
        @Nullable BigDecimal minimumAvailabilityHours,
        Map<ReliefRegion, List<BigDecimal>> operatingHours) {
    private static final int MONTHS = 12;

    /** The months of a year's period: all, or in the target model's first year those from its start. */
    public static List<YearMonth> monthsOf(int year) {
        LocalDate start = Concept.figure("target-model-start").date();
        return IntStream.rangeClosed(year == start.getYear() ? start.getMonthValue() : 1, MONTHS)
                .mapToObj(month -> YearMonth.of(year, month))
                .toList();
    }

    /** The last day on which a year's parameters are in time. */
    public static LocalDate dueOn(int year) {
        return monthsOf(year)
                .get(0)
                .atDay(1)
                .minusMonths(Concept.figure("parameter-lead").integer());
    }

    public List<Finding> defects(int year) {
        List<Finding> defects = new ArrayList<>();
        if (limits.minimumPrice().signum() < 0) {
            defects.add(invalid("limits.minimumPrice", "The minimum price is 0 or more."));
        }
        if (limits.priceCap().compareTo(limits.minimumPrice()) <= 0) {
            defects.add(invalid("limits.priceCap", "The price cap is above the minimum price."));
        }
        if (limits.maxCompensation().signum() < 0) {
            defects.add(invalid("limits.maxCompensation", "MK is 0 or more."));
        }
        List<YearMonth> months = monthsOf(year);
        if (minimumAvailabilityHours != null
                && !fits(
                        minimumAvailabilityHours,
                        Span.ofDays(months.get(0).atDay(1), LocalDate.of(year, MONTHS, 31)))) {
            defects.add(invalid(
                    "minimumAvailabilityHours", "The minimum availability is between 0 and the hours of the period."));
        }
        operatingHours.forEach((region, hours) -> {
            if (region.tenderedAs() != region) {
                defects.add(
                        invalid("operatingHours." + region, region + " has the hours of " + region.tenderedAs() + "."));
            } else if (hours.size() != months.size()
                    || IntStream.range(0, hours.size())
                            .anyMatch(i -> !fits(hours.get(i), Span.ofMonth(months.get(i))))) {
                defects.add(invalid(
                        "operatingHours." + region,
                        "Expected are " + months.size() + " values from " + months.get(0)
                                + ", each between 0 and the hours of its month."));
            }
        });
        return defects;
    }

    /** Whether these leave all that the earlier ones have set as it is, and at most add to it. */
    public boolean keeps(YearParameters earlier) {
        BigDecimal minimum = earlier.minimumAvailabilityHours;
        return same(prices(limits), prices(earlier.limits))
                && (minimum == null
                        || (minimumAvailabilityHours != null && minimum.compareTo(minimumAvailabilityHours) == 0))
                && earlier.operatingHours.entrySet().stream()
                        .allMatch(hours ->
                                same(hours.getValue(), operatingHours.getOrDefault(hours.getKey(), List.of())));
    }

    private static List<BigDecimal> prices(PriceLimits limits) {
        return List.of(limits.minimumPrice(), limits.priceCap(), limits.maxCompensation());
    }

    private static boolean same(List<BigDecimal> one, List<BigDecimal> other) {
        return one.stream()
                .map(Decimals::plain)
                .toList()
                .equals(other.stream().map(Decimals::plain).toList());
    }

    private static boolean fits(BigDecimal hours, Span span) {
        return hours.signum() >= 0 && hours.compareTo(span.hours()) <= 0;
    }

    private static Finding invalid(String place, String message) {
        return Finding.of("invalid-value", message).at(place);
    }
}
