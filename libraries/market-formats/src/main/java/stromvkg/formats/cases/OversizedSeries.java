package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Plant;

/** A case has nobody to review its values, so those far above a plant's capacity count, with a warning. */
final class OversizedSeries {
    private static final BigDecimal MULTIPLE = new BigDecimal("1.5");

    private OversizedSeries() {}

    static List<Finding> warnings(List<Plant> plants, String folder, PlantSeries series) {
        return plants.parallelStream()
                .flatMap(plant ->
                        warning(plant, folder, Series.fromBillionths(series.largestMagnitude(plant.id()))).stream())
                .toList();
    }

    private static Optional<Finding> warning(Plant plant, String folder, BigDecimal largest) {
        return largest.compareTo(plant.installedMw().multiply(MULTIPLE)) <= 0
                ? Optional.empty()
                : Optional.of(Finding.of(
                                "above-installed-capacity",
                                "The series of plant " + plant.id() + " reaches " + Decimals.plain(largest)
                                        + " MW; installed are " + Decimals.plain(plant.installedMw()) + " MW.")
                        .at(folder)
                        .withRemedy("Check the unit."));
    }
}
