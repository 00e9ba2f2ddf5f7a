package stromvkg.formats.cases;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.PlantId;

/** The series of one folder of a case, by plant. */
public interface PlantSeries {
    PlantSeries NONE = from(Map.of());

    static PlantSeries from(Map<PlantId, Series> series) {
        Map<PlantId, Series> copy = Collections.unmodifiableMap(new LinkedHashMap<>(series));
        return new PlantSeries() {
            @Override
            public Set<PlantId> plants() {
                return copy.keySet();
            }

            @Override
            public Optional<Series> of(PlantId plant) {
                return Optional.ofNullable(copy.get(plant));
            }
        };
    }

    /** The plants that have a series. */
    Set<PlantId> plants();

    /**
     * The plant's series. It may be unpacked anew on each call: ask once, and let go of it when the plant is done. Safe
     * to call from several threads.
     */
    Optional<Series> of(PlantId plant);

    /** The plant's largest value without its sign, in billionths; 0 if it has none. */
    default long largestMagnitude(PlantId plant) {
        return of(plant).map(Series::largestMagnitude).orElse(0L);
    }
}
