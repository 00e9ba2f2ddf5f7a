package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import stromvkg.rules.market.Technology;

/** § 28(4): the number of a small-plant pool's units, their capacity by class, and their storage. */
public record UnitTotals(
        int count, BigDecimal installedMw, Map<Technology, BigDecimal> installedMwByClass, BigDecimal storageMwh) {
    public static UnitTotals of(List<SmallUnit> units) {
        Map<Technology, BigDecimal> byClass = new EnumMap<>(Technology.class);
        units.forEach(unit -> byClass.merge(unit.technology(), unit.installedMw(), BigDecimal::add));
        return new UnitTotals(
                units.size(),
                byClass.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add),
                byClass,
                units.stream()
                        .map(SmallUnit::storageMwh)
                        .filter(Objects::nonNull)
                        .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    /** § 28(2) sentence 2. */
    public boolean burnFuel() {
        return Stream.of(
                        Technology.CCGT,
                        Technology.GAS_OTHER,
                        Technology.BIOMASS,
                        Technology.WASTE,
                        Technology.OTHER_DISPATCHABLE)
                .anyMatch(installedMwByClass::containsKey);
    }
}
