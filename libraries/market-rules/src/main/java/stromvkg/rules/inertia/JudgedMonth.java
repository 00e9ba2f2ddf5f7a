package stromvkg.rules.inertia;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Span;

/**
 * A unit's state in every quarter-hour of a month.
 *
 * @param source the file that the values came from
 * @param positive a letter for each quarter-hour, as is {@code negative}
 */
public record JudgedMonth(InertiaUnitId unit, YearMonth month, String source, String positive, String negative) {

    public static JudgedMonth of(
            TechnicalUnit unit, YearMonth month, String source, Map<QuarterHour, OperatingPoint> points) {
        StringBuilder positive = new StringBuilder();
        StringBuilder negative = new StringBuilder();
        for (QuarterHour quarterHour : Span.ofMonth(month)) {
            OperatingPoint point = points.getOrDefault(quarterHour, OperatingPoint.UNREPORTED);
            positive.append(unit.judge(point, InertiaDirection.POSITIVE).letter());
            negative.append(unit.judge(point, InertiaDirection.NEGATIVE).letter());
        }
        return new JudgedMonth(unit.id(), month, source, positive.toString(), negative.toString());
    }

    /** The states in the quarter-hours of a span within the month. */
    public List<UnitState> states(InertiaDirection direction, Span span) {
        int from = span.start().index() - Span.ofMonth(month).start().index();
        return (direction == InertiaDirection.POSITIVE ? positive : negative)
                .substring(from, from + span.size())
                .chars()
                .mapToObj(letter -> UnitState.of((char) letter))
                .toList();
    }
}
