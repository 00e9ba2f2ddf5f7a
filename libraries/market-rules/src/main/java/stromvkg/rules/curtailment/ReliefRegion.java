package stromvkg.rules.curtailment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.rulebook.Figure;

/** Chapter 3.3: a relief region (Entlastungsregion), which is a set of districts. */
public enum ReliefRegion implements Coded {
    H1,
    H2,
    T1,
    T2,
    T3,
    T4,
    T5,
    T6;

    /** The region of the district with this name, in any letter case. */
    public static Optional<ReliefRegion> ofDistrict(String district) {
        return Stream.of(values())
                .filter(region -> region.districts().stream().anyMatch(district.strip()::equalsIgnoreCase))
                .findFirst();
    }

    /** The regions that have a volume and a tender of their own. */
    public static List<ReliefRegion> tendered() {
        return Stream.of(values())
                .filter(region -> region.tenderedAs() == region)
                .toList();
    }

    @Override
    public String code() {
        return name();
    }

    public List<String> districts() {
        return Concept.figure("regions").row(this).list().stream()
                .map(Figure::text)
                .toList();
    }

    public ControlZone zone() {
        return Concept.figure("region-zones").row(this).choice(ControlZone.class);
    }

    /** Chapter 3.3.5: for forecast, tender and allocation, H1 and T6 are one. */
    public ReliefRegion tenderedAs() {
        Figure merged = Concept.figure("merged-regions").table().get(name());
        return merged == null ? this : merged.choice(ReliefRegion.class);
    }
}
