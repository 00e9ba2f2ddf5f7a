package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;

/**
 * A plant as it is put before the TSO: its details, its evidence and, for a small-plant pool, the sum of its units.
 */
public record Dossier(
        PlantId plant,
        PlantDetails details,
        List<Evidence> evidence,
        @Nullable UnitTotals units) {
    public Dossier {
        evidence = List.copyOf(evidence);
    }

    public boolean has(Evidence.Kind kind) {
        return latest(kind).isPresent();
    }

    public Optional<Evidence> latest(Evidence.Kind kind) {
        return evidence.stream().filter(item -> item.kind() == kind).reduce((earlier, later) -> later);
    }

    /** Whether a placeholder stands for this evidence, so that there is nothing to measure. */
    public boolean takesAsGiven(Evidence.Kind kind) {
        return latest(kind).filter(Evidence::placeholder).isPresent();
    }

    /** § 16(4): the installed capacity without that of loads. A small-plant pool has as much as its other units. */
    BigDecimal generatingMw() {
        if (!details.technology().hasBaseline()) {
            return details.installedMw();
        }
        return units == null
                ? BigDecimal.ZERO
                : units.installedMw()
                        .subtract(units.installedMwByClass().getOrDefault(Technology.LOAD, BigDecimal.ZERO))
                        .min(details.installedMw());
    }

    /** Where a finding about one of this plant's fields stands. */
    String place(String field) {
        return "plants/" + plant + "/" + field;
    }
}
