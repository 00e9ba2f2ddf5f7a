package stromvkg.platform.portal.availability;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import stromvkg.chassis.client.ApiClient;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Chart;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.rules.common.Derivation;
import tools.jackson.databind.JsonNode;

/** Anlage 6: what a month's derivation says of target and delivered energy, by sequence and by plant. */
final class MonthDerivation {
    /** A page shows the tree down to the depth at which it stays within so many steps. */
    private static final int MOST_STEPS = 1500;

    private record Energy(String subject, BigDecimal targetMwh, BigDecimal deliveredMwh) {
        Energy plus(Energy other) {
            return new Energy(subject, targetMwh.add(other.targetMwh), deliveredMwh.add(other.deliveredMwh));
        }
    }

    private record PlantRow(String plant, BigDecimal targetMwh, BigDecimal deliveredMwh, BigDecimal ratio) {}

    private final Derivation root;
    private final List<Derivation> plants;

    MonthDerivation(JsonNode derivation) {
        root = Json.MAPPER.treeToValue(derivation, Derivation.class);
        plants = named(root, "indicator")
                .flatMap(indicator -> named(indicator, "plant-indicator"))
                .toList();
    }

    /** Nothing for a month without an indicator. */
    Block targetAgainstDelivered(String month) {
        Map<String, Energy> sequences = new TreeMap<>();
        plants.stream()
                .flatMap(MonthDerivation::sequences)
                .forEach(one -> sequences.merge(one.subject(), one, Energy::plus));
        return Section.of(
                        "energy",
                        Chart.of("energy.chart", sequences.values(), "subject", "MWh")
                                .bars("targetMwh")
                                .bars("deliveredMwh"),
                        Table.of(plants.stream().map(MonthDerivation::row).toList())
                                .link("plant", "~/series/{plant}" + ApiClient.path("?month={}", month))
                                .number("targetMwh", "MWh", 2)
                                .number("deliveredMwh", "MWh", 2)
                                .number("ratio", "", 6))
                .when(!plants.isEmpty());
    }

    Block tree() {
        int depth = 0;
        int steps = 1;
        for (List<Derivation> level = root.inputs();
                !level.isEmpty();
                level = level.stream().flatMap(step -> step.inputs().stream()).toList()) {
            steps += level.size();
            if (steps > MOST_STEPS) {
                return Block.all(Note.info("energy.shortened"), DerivationTree.of(cut(root, depth)));
            }
            depth++;
        }
        return DerivationTree.of(root);
    }

    private static Derivation cut(Derivation step, int depth) {
        List<Derivation> inputs = depth == 0
                ? List.of()
                : step.inputs().stream().map(input -> cut(input, depth - 1)).toList();
        return new Derivation(
                step.name(),
                step.subject(),
                step.value(),
                step.unit(),
                step.section(),
                step.formula(),
                step.readings(),
                inputs);
    }

    private static PlantRow row(Derivation plant) {
        return new PlantRow(
                subject(plant),
                sum(named(plant, "target")),
                sum(named(plant, "delivered")).multiply(share(plant)),
                value(plant));
    }

    private static Stream<Energy> sequences(Derivation plant) {
        return Stream.concat(
                named(plant, "target")
                        .flatMap(target -> named(target, "sequence-target"))
                        .map(step -> new Energy(subject(step), value(step), BigDecimal.ZERO)),
                named(plant, "delivered")
                        .flatMap(delivered -> named(delivered, "sequence-delivered"))
                        .map(step -> new Energy(
                                subject(step), BigDecimal.ZERO, value(step).multiply(share(plant)))));
    }

    /** Nr. 3.2.1: of the energy of a plant that serves several bids. */
    private static BigDecimal share(Derivation plant) {
        return named(plant, "share").map(MonthDerivation::value).findFirst().orElse(BigDecimal.ONE);
    }

    private static Stream<Derivation> named(Derivation step, String name) {
        return step.inputs().stream().filter(input -> input.name().equals(name));
    }

    private static BigDecimal sum(Stream<Derivation> steps) {
        return steps.map(MonthDerivation::value).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal value(Derivation step) {
        return new BigDecimal(step.value());
    }

    private static String subject(Derivation step) {
        return Objects.requireNonNull(step.subject());
    }
}
