package stromvkg.rules.auction.adequacy;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.market.Technology;

/**
 * Anlage 3 Nr. 2.2: what the model found for one class, and one duration, in twelve months. It holds either
 * {@code output} or {@code events}.
 *
 * @param start the first of the twelve months
 * @param maxHours for an energy-limited class
 */
public record ModelledClass(
        YearMonth start,
        Technology technology,
        @Nullable Integer maxHours,
        @Nullable Output output,
        @Nullable Events events) {

    /**
     * Nr. 2.2.1: the mean share of the installed capacity that ran in the hours of shortage.
     *
     * @param generatedMwh one value for each such hour
     */
    public record Output(BigDecimal installedMw, List<BigDecimal> generatedMwh) {
        boolean isPlausible() {
            return installedMw.signum() > 0
                    && !generatedMwh.isEmpty()
                    && generatedMwh.stream().allMatch(hour -> hour.signum() >= 0 && hour.compareTo(installedMw) <= 0);
        }

        BigDecimal factor() {
            return Decimals.divide(
                    sum(generatedMwh.stream()), installedMw.multiply(BigDecimal.valueOf(generatedMwh.size())));
        }
    }

    /** Nr. 2.2.3: the share of the shortages' hours that the class could last, less its technical unavailability. */
    public record Events(BigDecimal unavailability, List<Shortage> shortages) {
        boolean isPlausible() {
            return unavailability.signum() >= 0
                    && unavailability.compareTo(BigDecimal.ONE) <= 0
                    && !shortages.isEmpty()
                    && shortages.stream()
                            .allMatch(event -> event.hours().signum() > 0
                                    && event.availableHours().signum() >= 0);
        }

        BigDecimal factor() {
            BigDecimal covered =
                    sum(shortages.stream().map(event -> event.hours().min(event.availableHours())));
            return Decimals.divide(
                    BigDecimal.ONE.subtract(unavailability).multiply(covered),
                    sum(shortages.stream().map(Shortage::hours)));
        }
    }

    /** One unbroken shortage, and the hours that the class had in store at its start. */
    public record Shortage(BigDecimal hours, BigDecimal availableHours) {}

    BigDecimal factor() {
        return output != null ? output.factor() : Objects.requireNonNull(events).factor();
    }

    private static BigDecimal sum(Stream<BigDecimal> values) {
        return values.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
