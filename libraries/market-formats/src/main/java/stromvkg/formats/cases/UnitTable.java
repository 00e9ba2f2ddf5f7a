package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stromvkg.formats.table.Fields;
import stromvkg.formats.table.Records;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;

/** {@code units.csv}: the members of small-plant pools. Their classes and capacities, where given, say how much of a pool is loads. */
final class UnitTable {
    private record Unit(PlantId pool, LocalDate from, LocalDate until, Technology technology, BigDecimal installedKw) {}

    private final Map<PlantId, List<Unit>> byPool;

    private UnitTable(List<Unit> units) {
        byPool = units.stream().collect(Collectors.groupingBy(Unit::pool));
    }

    static UnitTable read(InputFile file, AuctionTables tables, Faults faults) {
        Records records = Records.read(file, "plant", "unit");
        if (!records.has("technology")) {
            return new UnitTable(List.of());
        }
        Map<List<Object>, List<Unit>> listed = new HashMap<>();
        return new UnitTable(records.map(faults, row -> {
            Unit unit = unit(row, tables);
            List<Unit> earlier =
                    listed.computeIfAbsent(List.of(unit.pool(), row.text("unit")), key -> new ArrayList<>());
            if (earlier.stream()
                    .anyMatch(other ->
                            other.from().isBefore(unit.until()) && unit.from().isBefore(other.until()))) {
                row.fault(
                        "unit",
                        "repeated-id",
                        "An earlier row has this unit in the pool at the same time.",
                        "Remove one of the two, or correct their days.");
            }
            earlier.add(unit);
            return unit;
        }));
    }

    /** By class, of the pool's members on the day; before its first unit joins, of those that it starts with. */
    Map<Technology, BigDecimal> installedKw(PlantId pool, LocalDate day) {
        List<Unit> units = byPool.getOrDefault(pool, List.of());
        LocalDate on = units.stream()
                .map(Unit::from)
                .min(Comparator.naturalOrder())
                .filter(day::isBefore)
                .orElse(day);
        return units.stream()
                .filter(unit -> !unit.from().isAfter(on) && unit.until().isAfter(on))
                .collect(Collectors.toMap(Unit::technology, Unit::installedKw, BigDecimal::add));
    }

    private static Unit unit(Fields row, AuctionTables tables) {
        if (tables.plantIn(row, "plant")
                .filter(plant -> plant.technology() != Technology.SMALL_POOL)
                .isPresent()) {
            row.fault(
                    "plant",
                    "not-a-small-pool",
                    "Only a plant of the class small-pool has units.",
                    "Correct the id, or the plant's class.");
        }
        LocalDate from = row.has("from") ? row.date("from") : LocalDate.MIN;
        LocalDate until = row.has("until") ? row.date("until") : LocalDate.MAX;
        if (row.isValid() && !until.isAfter(from)) {
            row.fault(
                    "until",
                    "bad-period",
                    "The unit leaves before it has joined.",
                    "Give the first day on which it is no member.");
        }
        return new Unit(
                row.id("plant", PlantId::new),
                from,
                until,
                row.code("technology", Technology.class),
                row.positive("installed_kw"));
    }
}
