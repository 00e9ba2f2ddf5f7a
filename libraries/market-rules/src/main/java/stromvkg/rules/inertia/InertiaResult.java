package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.util.List;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;

/**
 * An offer's availability and remuneration in one settlement period.
 *
 * @param unit the unit or the group
 * @param availability to 6 places
 */
public record InertiaResult(
        InertiaUnitId unit,
        InertiaProduct product,
        InertiaDirection direction,
        BigDecimal inertiaMws,
        DayPeriod period,
        int quarterHours,
        int availableQuarterHours,
        BigDecimal availability,
        Money remuneration,
        List<PeriodAvailability.MonthCount> months,
        Derivation derivation) {

    public static InertiaResult of(InertiaOffer offer, PeriodAvailability counted) {
        Money remuneration =
                InertiaRemuneration.of(offer, counted.period(), counted.available(), counted.quarterHours());
        return new InertiaResult(
                offer.unit(),
                offer.product(),
                offer.direction(),
                offer.inertiaMws(),
                counted.period(),
                counted.quarterHours(),
                counted.available(),
                counted.share(),
                remuneration,
                counted.months(),
                InertiaRemuneration.derive(offer, counted, remuneration));
    }
}
