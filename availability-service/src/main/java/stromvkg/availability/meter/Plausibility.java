package stromvkg.availability.meter;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import stromvkg.availability.series.SeriesKind;
import stromvkg.formats.series.Reading;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;

/** Which values of a plant are refused, which wait for the TSO, and which get a warning. */
@Component
public class Plausibility {
    /** In MW or €/MWh. Nothing real is larger, and sums of such values cannot overflow. */
    private static final long LARGEST_VALUE = Series.toBillionths(BigDecimal.valueOf(1_000_000));

    private static final Duration CLOCK_DIFFERENCE = Duration.ofDays(1);

    private final Market market;
    private final Clock clock;
    private final BigDecimal warningMultiple;
    private final BigDecimal reviewMultiple;
    private final BigDecimal loadReviewMultiple;
    private final BigDecimal reviewGridFee;

    Plausibility(
            Market market,
            Clock clock,
            @Value("${stromvkg.meter.warning-multiple:1.2}") BigDecimal warningMultiple,
            @Value("${stromvkg.meter.review-multiple:1.5}") BigDecimal reviewMultiple,
            @Value("${stromvkg.meter.load-review-multiple:2}") BigDecimal loadReviewMultiple,
            @Value("${stromvkg.meter.review-grid-fee:1000}") BigDecimal reviewGridFee) {
        this.market = market;
        this.clock = clock;
        this.warningMultiple = warningMultiple;
        this.reviewMultiple = reviewMultiple;
        this.loadReviewMultiple = loadReviewMultiple;
        this.reviewGridFee = reviewGridFee;
    }

    List<Finding> defects(SeriesKind kind, Plant plant, List<Reading> readings) {
        List<Finding> defects = new ArrayList<>();
        long largest = largest(readings);
        if (largest > LARGEST_VALUE) {
            defects.add(
                    Finding.of(Message.of("uploads.implausible-value", plant.id(), Series.fromBillionths(largest))));
        }
        readings.stream()
                .map(Reading::series)
                .filter(series -> kind.isMeter() && !series.isEmpty())
                .map(series -> series.span().end())
                .max(Comparable::compareTo)
                .filter(end -> end.start().isAfter(clock.instant()))
                .ifPresent(end -> defects.add(Finding.of(
                                "future-values",
                                "The values of plant " + plant.id() + " reach to " + end.local()
                                        + ", which has not yet come.")
                        .under(market.part("availability").section("data"))));
        if (kind == SeriesKind.BASELINE && !plant.technology().hasBaseline()) {
            defects.add(Finding.of("no-baseline", "Plant " + plant.id() + " is neither a load nor a small-plant pool.")
                    .under(market.part("availability").section("baseline")));
        }
        return defects;
    }

    /** Why a value waits for review. The largest is in billionths, of a file's values and of the sums that they enter. */
    public Optional<Finding> doubt(SeriesKind kind, Plant plant, long largest) {
        if (kind == SeriesKind.GRID_FEE) {
            return Series.fromBillionths(largest).compareTo(reviewGridFee) > 0
                    ? Optional.of(Finding.of(
                            Message.of("uploads.implausible-fee", plant.id(), Series.fromBillionths(largest))))
                    : Optional.empty();
        }
        return above(plant, largest, plant.technology().hasBaseline() ? loadReviewMultiple : reviewMultiple);
    }

    List<Finding> warnings(SeriesKind kind, Plant plant, long largest, List<Reading> readings) {
        List<Finding> warnings = new ArrayList<>();
        (kind == SeriesKind.GRID_FEE ? doubt(kind, plant, largest) : above(plant, largest, warningMultiple))
                .ifPresent(warnings::add);
        if (readings.stream()
                .map(Reading::sent)
                .anyMatch(sent -> sent != null && sent.isAfter(clock.instant().plus(CLOCK_DIFFERENCE)))) {
            warnings.add(Finding.of(Message.of("uploads.future-message", plant.id())));
        }
        return warnings;
    }

    static long largest(List<Reading> readings) {
        return readings.stream()
                .mapToLong(reading -> reading.series().largestMagnitude())
                .max()
                .orElse(0);
    }

    private static Optional<Finding> above(Plant plant, long largest, BigDecimal multiple) {
        return Series.fromBillionths(largest).compareTo(plant.installedMw().multiply(multiple)) > 0
                ? Optional.of(Finding.of(Message.of(
                        "uploads.above-installed-capacity",
                        plant.id(),
                        Series.fromBillionths(largest),
                        plant.installedMw())))
                : Optional.empty();
    }
}
