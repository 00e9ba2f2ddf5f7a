package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Round;

/** Writes {@code case.yaml}. Texts are quoted as in JSON, which YAML reads alike. */
final class CaseYamlWriter {
    private CaseYamlWriter() {}

    static String text(AuctionCase auctions) {
        StringBuilder yaml = new StringBuilder()
                .append("rulebook: " + auctions.market().rulebook().code() + "\n")
                .append("firstDeliveryYear: "
                        + auctions.market().firstDeliveryYear().startYear() + "\n")
                .append(ReadingsYaml.text(auctions.market().readingsSource()))
                .append(auctions.rounds().isEmpty() ? "rounds: []\n" : "rounds:\n");
        for (CaseRound entry : auctions.rounds()) {
            Round round = entry.round();
            yaml.append("  - id: " + Json.write(round.id().value()) + "\n");
            line(yaml, "kind", round.kind().code());
            line(yaml, "bidDate", round.bidDate());
            line(yaml, "lotSeed", Json.write(entry.lotSeed()));
            line(yaml, "volumeRmw", round.volumeRmw());
            line(yaml, "maxPrice", inline(round.maxPrice()));
            line(yaml, "loadAllowanceRmw", round.loadAllowanceRmw());
            line(yaml, "entryCapacityRmw", inline(round.entryCapacityRmw()));
            byClass(
                    yaml,
                    "factors",
                    round,
                    each -> each.factor() != null ? each.factor().toPlainString() : inline(each.factorByHours()));
            byClass(yaml, "technical", round, CaseYamlWriter::technical);
        }
        return yaml.toString();
    }

    private static void line(StringBuilder yaml, String key, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            yaml.append("    " + key + ": " + value + "\n");
        }
    }

    private static void byClass(StringBuilder yaml, String key, Round round, Function<ClassParameters, String> value) {
        StringBuilder lines = new StringBuilder();
        new TreeMap<>(round.classes())
                .forEach((technology, parameters) -> line(lines, "  " + technology.code(), value.apply(parameters)));
        if (!lines.isEmpty()) {
            yaml.append("    " + key + ":\n").append(lines);
        }
    }

    private static String technical(ClassParameters parameters) {
        Map<String, BigDecimal> shares = new HashMap<>();
        Optional.ofNullable(parameters.availability()).ifPresent(share -> shares.put("availability", share));
        Optional.ofNullable(parameters.efficiency()).ifPresent(share -> shares.put("efficiency", share));
        return inline(shares);
    }

    static <K extends Comparable<K>> String inline(Map<K, ?> map) {
        return map.isEmpty()
                ? ""
                : new TreeMap<>(map)
                        .entrySet().stream()
                                .map(entry -> entry.getKey() + ": " + entry.getValue())
                                .collect(Collectors.joining(", ", "{", "}"));
    }
}
