package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;

/** Short series from noon on 2 March 2027, under the concept's example prices. */
final class Samples {
    static final PriceLimits LIMITS = new PriceLimits(n("21.68"), n("400"), n("160"));
    static final QuarterHour NOON = QuarterHour.of("2027-03-02T12:00+01:00");

    private Samples() {}

    static BigDecimal n(String number) {
        return new BigDecimal(number);
    }

    static List<BigDecimal> numbers(String values) {
        return Stream.of(values.split(" ")).map(BigDecimal::new).toList();
    }

    /** A question mark is a missing value. */
    static Series series(String values) {
        return series(NOON, values);
    }

    static Series series(QuarterHour start, String values) {
        Series.Builder series = Series.builder();
        String[] cells = values.split(" ", -1);
        IntStream.range(0, cells.length)
                .filter(i -> !cells[i].equals("?"))
                .forEach(i -> series.put(start.plus(i), n(cells[i])));
        return series.build();
    }
}
