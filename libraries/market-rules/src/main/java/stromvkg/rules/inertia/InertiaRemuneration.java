package stromvkg.rules.inertia;

import java.math.BigDecimal;
import java.math.RoundingMode;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.rulebook.Figure;

/**
 * Berechnung der Vergütung: nothing below the product's minimum availability; from there E × F0, and E × F1 in proportion
 * up to its full availability.
 */
public final class InertiaRemuneration {
    private InertiaRemuneration() {}

    /** For an availability of {@code available / all}, which is never rounded. */
    public static Money of(InertiaOffer offer, DayPeriod period, int available, int all) {
        BigDecimal minimum = offer.product().minimumAvailability().times(BigDecimal.valueOf(all));
        BigDecimal full = offer.product().fullAvailability().times(BigDecimal.valueOf(all));
        BigDecimal aboveMinimum = BigDecimal.valueOf(available).min(full).subtract(minimum);
        if (aboveMinimum.signum() < 0) {
            return Money.ZERO;
        }
        BigDecimal price = offer.price()
                .base()
                .add(Decimals.divide(offer.price().variable().multiply(aboveMinimum), full.subtract(minimum)));
        BigDecimal yearly = offer.inertiaMws().multiply(price);
        return Money.rounded(
                isCut(offer, period)
                        ? Decimals.divide(
                                yearly.multiply(BigDecimal.valueOf(period.days())),
                                BigDecimal.valueOf(daysOfYear(period)))
                        : yearly);
    }

    /** What a whole year earns at the product's minimum availability. */
    public static Money atMinimum(InertiaOffer offer) {
        return Money.rounded(offer.inertiaMws().multiply(offer.price().base()));
    }

    /** What a whole year earns at the product's full availability. */
    public static Money atFull(InertiaOffer offer) {
        return Money.rounded(offer.inertiaMws()
                .multiply(offer.price().base().add(offer.price().variable())));
    }

    static Derivation derive(InertiaOffer offer, PeriodAvailability availability, Money amount) {
        DayPeriod period = availability.period();
        String prices = InertiaRulebook.section("fixed-prices");
        Derivation result = Derivation.of("inertia-remuneration", amount)
                .about(offer.unit())
                .under(InertiaRulebook.section("remuneration"))
                .by(formula(offer, availability))
                .decidedBy(InertiaReading.PAID_UNROUNDED)
                .from(
                        Derivation.of("offered-inertia", offer.inertiaMws(), "MWs")
                                .by("E"),
                        Derivation.of("base-fixed-price", offer.price().base(), FixedPrice.UNIT)
                                .by("F0")
                                .under(prices),
                        Derivation.of("variable-fixed-price", offer.price().variable(), FixedPrice.UNIT)
                                .by("F1")
                                .under(prices),
                        offer.product().minimumAvailability().derivation(),
                        offer.product().fullAvailability().derivation(),
                        availability.derivation(offer));
        return isCut(offer, period)
                ? result.decidedBy(InertiaReading.SHORT_PERIOD_BY_DAYS)
                        .from(
                                Derivation.of("days-of-the-period", period.days(), "d"),
                                Derivation.of("days-of-the-year", daysOfYear(period), "d"))
                : result;
    }

    /** The fewest available quarter-hours that reach a share of all. */
    static int quarterHoursFor(Figure share, int all) {
        return share.times(BigDecimal.valueOf(all))
                .setScale(0, RoundingMode.CEILING)
                .intValueExact();
    }

    private static String formula(InertiaOffer offer, PeriodAvailability availability) {
        Figure minimum = offer.product().minimumAvailability();
        Figure full = offer.product().fullAvailability();
        if (availability.available() < quarterHoursFor(minimum, availability.quarterHours())) {
            return "0, as a < " + minimum.text();
        }
        String yearly = availability.available() < quarterHoursFor(full, availability.quarterHours())
                ? "E × (F0 + F1 × (a − %s) / (%s − %s))".formatted(minimum.text(), full.text(), minimum.text())
                : "E × (F0 + F1)";
        return isCut(offer, availability.period()) ? yearly + " × days of the period / days of the year" : yearly;
    }

    /** See {@link InertiaReading#SHORT_PERIOD_BY_DAYS}. */
    public static boolean isCut(InertiaOffer offer, DayPeriod period) {
        return offer.shortPeriod() == ShortPeriod.BY_DAYS && period.days() < daysOfYear(period);
    }

    private static int daysOfYear(DayPeriod period) {
        return period.firstDay().lengthOfYear();
    }
}
