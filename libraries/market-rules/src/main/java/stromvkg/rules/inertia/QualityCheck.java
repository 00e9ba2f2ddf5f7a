package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/** Qualitätsprüfung: deadline and plausibility of a unit's file. A finding changes no figure; the TSO decides on it. */
public final class QualityCheck {
    private static final int CONDENSER_MODE = 2;
    private static final int MINUTES = QuarterHour.SECONDS / 60;

    private final TechnicalUnit unit;
    private final Map<QuarterHour, OperatingPoint> points;

    public QualityCheck(TechnicalUnit unit, Map<QuarterHour, OperatingPoint> points) {
        this.unit = unit;
        this.points = points;
    }

    public static Optional<Anomaly> deadline(LocalDate dueOn, LocalDate deliveredOn, boolean replacesAnother) {
        return deliveredOn.isAfter(dueOn)
                ? Optional.of(
                        new Anomaly(replacesAnother ? Anomaly.Check.REPLACED_AFTER_DEADLINE : Anomaly.Check.LATE, null))
                : Optional.empty();
    }

    /** Of the quarter-hours in the span, for the directions that are offered. */
    public List<Anomaly> plausibility(Span span, Set<InertiaDirection> directions) {
        Map<Anomaly.Check, Predicate<OperatingPoint>> checks = new EnumMap<>(Anomaly.Check.class);
        checks.put(
                Anomaly.Check.VALUES_MISSING,
                point -> directions.stream()
                        .anyMatch(direction -> unit.judge(point, direction) == UnitState.UNREPORTED));
        if (unit.kind() == TechnicalUnit.Kind.CONVERTER) {
            checks.put(Anomaly.Check.ABOVE_MAXIMUM, point -> isBeyondLimit(point, InertiaDirection.POSITIVE));
            checks.put(Anomaly.Check.BELOW_MINIMUM, point -> isBeyondLimit(point, InertiaDirection.NEGATIVE));
            checks.put(
                    Anomaly.Check.UNAVAILABILITY_ABOVE_RANGE,
                    point ->
                            exceedsRange(point.unavailablePositiveMw()) || exceedsRange(point.unavailableNegativeMw()));
            checks.put(Anomaly.Check.MODE_WITHOUT_MACHINE, point -> Objects.equals(point.mode(), CONDENSER_MODE));
        }
        if (unit.isStorage()) {
            checks.put(
                    Anomaly.Check.POWER_WHILE_UNSYNCHRONISED,
                    point -> Boolean.FALSE.equals(point.synchronised())
                            && point.actualMw() != null
                            && point.actualMw().signum() != 0);
        }
        return checks.entrySet().stream()
                .flatMap(check -> Anomaly.runs(
                        check.getKey(), span, each -> check.getValue().test(at(each)))
                        .stream())
                .toList();
    }

    /** Where minute values, each under the instant at which its minute ends, do not bear the quarter-hours out. */
    public List<Anomaly> against(Span span, Map<Instant, OperatingPoint> minuteValues) {
        Map<Anomaly.Check, BiPredicate<OperatingPoint, List<OperatingPoint>>> checks =
                new EnumMap<>(Anomaly.Check.class);
        if (unit.kind() == TechnicalUnit.Kind.CONVERTER) {
            checks.put(
                    Anomaly.Check.POWER_DIFFERS, (point, minutes) -> differs(point, minutes, OperatingPoint::actualMw));
            checks.put(
                    Anomaly.Check.UNAVAILABILITY_DIFFERS,
                    (point, minutes) -> differs(point, minutes, OperatingPoint::unavailablePositiveMw)
                            || differs(point, minutes, OperatingPoint::unavailableNegativeMw));
        }
        if (unit.reportsSynchronisation()) {
            checks.put(
                    Anomaly.Check.SYNCHRONISATION_DIFFERS,
                    (point, minutes) -> Boolean.TRUE.equals(point.synchronised())
                            && !minutes.stream().allMatch(minute -> Boolean.TRUE.equals(minute.synchronised())));
        }
        return checks.entrySet().stream()
                .flatMap(check -> Anomaly.runs(
                        check.getKey(), span, each -> check.getValue().test(at(each), minutesOf(each, minuteValues)))
                        .stream())
                .toList();
    }

    private OperatingPoint at(QuarterHour quarterHour) {
        return points.getOrDefault(quarterHour, OperatingPoint.UNREPORTED);
    }

    private boolean isBeyondLimit(OperatingPoint point, InertiaDirection direction) {
        return point.actualMw() != null
                && unit.distanceToLimit(point.actualMw(), direction).signum() < 0;
    }

    private boolean exceedsRange(@Nullable BigDecimal mw) {
        return mw != null && mw.compareTo(unit.rangeMw()) > 0;
    }

    /** A reported value differs if a minute lacks it, or their mean is further off than a share of the unit's range. */
    private boolean differs(
            OperatingPoint point, List<OperatingPoint> minutes, Function<OperatingPoint, @Nullable BigDecimal> column) {
        BigDecimal reported = column.apply(point);
        if (reported == null) {
            return false;
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (OperatingPoint minute : minutes) {
            BigDecimal value = column.apply(minute);
            if (value == null) {
                return true;
            }
            sum = sum.add(value);
        }
        BigDecimal deviation = Decimals.divide(sum, BigDecimal.valueOf(MINUTES))
                .subtract(reported)
                .abs();
        return deviation.compareTo(
                        InertiaRulebook.figure("minute-values-tolerance").times(unit.rangeMw()))
                > 0;
    }

    private static List<OperatingPoint> minutesOf(QuarterHour quarterHour, Map<Instant, OperatingPoint> minuteValues) {
        return IntStream.rangeClosed(1, MINUTES)
                .mapToObj(minute -> minuteValues.getOrDefault(
                        quarterHour.start().plus(Duration.ofMinutes(minute)), OperatingPoint.UNREPORTED))
                .toList();
    }
}
