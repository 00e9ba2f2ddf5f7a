package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.util.List;
import stromvkg.rules.common.Series;

/** Chapters 5.1.2 and 5.3.1: what is left of a reported potential. */
public final class Potentials {
    private Potentials() {}

    /** The reported MW, up to the rated power and what unavailabilities leave. A group with less than 100 kW offers nothing. */
    public static Series offered(
            Series reported, ReliefKind kind, BigDecimal ratedKw, List<Unavailability> unavailabilities) {
        BigDecimal least = kind == ReliefKind.GROUP ? megawatts(ReliefRequirements.MINIMUM_KW) : BigDecimal.ZERO;
        Series.Builder offered = Series.builder();
        reported.forEach((quarterHour, power) -> {
            BigDecimal left = unavailabilities.stream()
                    .filter(unavailability -> unavailability.covers(quarterHour))
                    .map(Unavailability::remainingMw)
                    .reduce(power.min(megawatts(ratedKw)), BigDecimal::min);
            offered.put(quarterHour, left.compareTo(least) < 0 ? BigDecimal.ZERO : left);
        });
        return offered.build();
    }

    public static BigDecimal megawatts(BigDecimal kilowatts) {
        return kilowatts.movePointLeft(3);
    }
}
