package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/** Chapter 6.2.3: who uses a region's volume. The lowest allocation price is served first, each up to its potential. */
public final class MeritOrder {
    private static final int SHARE_PLACES = Concept.figure("share-places").integer();

    /**
     * What a unit offers.
     *
     * @param potential in MW; where it has no value, nothing is offered
     */
    public record Offer(ReliefUnitId unit, BigDecimal allocationPrice, Series potential) {}

    private final Map<ReliefUnitId, Series.Builder> allocated = new LinkedHashMap<>();
    private final Map<BigDecimal, List<Offer>> byPrice = new TreeMap<>();

    private MeritOrder(Span span, List<Offer> offers) {
        for (Offer offer : offers) {
            allocated.put(offer.unit(), Series.builder().put(span, BigDecimal.ZERO));
            byPrice.computeIfAbsent(offer.allocationPrice(), price -> new ArrayList<>())
                    .add(offer);
        }
    }

    /** Each unit's MW in every quarter-hour of the span. Where the volume has no value, nothing is tendered. */
    public static Map<ReliefUnitId, Series> allocate(Span span, Series volume, List<Offer> offers) {
        MeritOrder order = new MeritOrder(span, offers);
        volume.slice(span).forEach(order::serve);
        Map<ReliefUnitId, Series> result = new LinkedHashMap<>();
        order.allocated.forEach((unit, series) -> result.put(unit, series.build()));
        return result;
    }

    private void serve(QuarterHour quarterHour, BigDecimal volume) {
        BigDecimal left = volume;
        for (List<Offer> equals : byPrice.values()) {
            if (left.signum() <= 0) {
                return;
            }
            BigDecimal wanted = equals.stream()
                    .map(offer -> Energy.orNothing(offer.potential(), quarterHour))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            for (Offer offer : equals) {
                Objects.requireNonNull(allocated.get(offer.unit()))
                        .put(quarterHour, share(Energy.orNothing(offer.potential(), quarterHour), wanted, left));
            }
            left = left.subtract(wanted);
        }
    }

    /** See {@link CurtailmentReading#TIES_PRO_RATA}. */
    private static BigDecimal share(BigDecimal potential, BigDecimal wanted, BigDecimal left) {
        return wanted.compareTo(left) <= 0
                ? potential
                : left.multiply(potential).divide(wanted, SHARE_PLACES, RoundingMode.DOWN);
    }
}
