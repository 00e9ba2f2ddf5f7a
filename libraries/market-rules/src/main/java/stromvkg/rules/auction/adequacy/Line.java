package stromvkg.rules.auction.adequacy;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;

/** Values at whole-numbered points, such as months or hours, joined by straight lines. */
final class Line {
    private static final int MONTHS_PER_YEAR = 12;

    private final NavigableMap<Integer, BigDecimal> points = new TreeMap<>();

    static int position(YearMonth month) {
        return month.getYear() * MONTHS_PER_YEAR + month.getMonthValue();
    }

    static int position(DeliveryYear year) {
        return position(YearMonth.from(year.firstDay()));
    }

    /** Whether the point is new. */
    boolean add(int position, BigDecimal value) {
        return points.putIfAbsent(position, value) == null;
    }

    int first() {
        return points.firstKey();
    }

    int last() {
        return points.lastKey();
    }

    /** Empty outside the points: the law allows no extrapolation. */
    Optional<BigDecimal> at(int position) {
        Map.Entry<Integer, BigDecimal> before = points.floorEntry(position);
        Map.Entry<Integer, BigDecimal> after = points.ceilingEntry(position);
        if (before == null || after == null) {
            return Optional.empty();
        }
        if (before.getKey() == position) {
            return Optional.of(before.getValue());
        }
        BigDecimal rise = after.getValue()
                .subtract(before.getValue())
                .multiply(BigDecimal.valueOf((long) position - before.getKey()));
        return Optional.of(before.getValue()
                .add(Decimals.divide(rise, BigDecimal.valueOf((long) after.getKey() - before.getKey()))));
    }
}
