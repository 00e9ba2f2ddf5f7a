package stromvkg.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stromvkg.formats.json.Json;
import stromvkg.launcher.console.TextTable;

/** The ratios, and the figures behind and beside them. */
final class Report {
    private static final MathContext SHOWN = new MathContext(4);

    private final Map<Target, Double> ratios = new EnumMap<>(Target.class);
    private final Map<String, Object> details = new LinkedHashMap<>();
    private final Map<String, List<BigDecimal>> runs = new LinkedHashMap<>();

    void ratio(Target target, Samples product, Samples baseline) {
        ratios.put(target, product.median() / baseline.median());
    }

    void ratio(Target target, double ratio) {
        ratios.put(target, ratio);
    }

    /** The name ends in the unit. */
    void figure(String name, double value) {
        details.put(name, shown(value));
    }

    void fact(String name, Object value) {
        details.put(name, value);
    }

    /** The median, and each run. */
    void figure(String name, Samples samples) {
        figure(name, samples.median());
        runs.put(name, samples.values().stream().map(Report::shown).toList());
    }

    String json() {
        Map<String, Object> all = new LinkedHashMap<>();
        ratios.forEach((target, ratio) -> all.put(target.key(), shown(ratio)));
        all.put("details", details);
        all.put("runs", runs);
        return Json.pretty(all);
    }

    String text() {
        TextTable targets = new TextTable("ratio", "measured", "target", "");
        ratios.forEach((target, ratio) ->
                targets.row(target.key(), shown(ratio), target.inWords(), target.isMetBy(ratio) ? "met" : "missed"));
        TextTable figures = new TextTable("figure", "value", "runs");
        details.forEach(
                (name, value) -> figures.row(name, value, runs.containsKey(name) ? Json.write(runs.get(name)) : null));
        return targets + "\n\n" + figures;
    }

    private static BigDecimal shown(double value) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(SHOWN);
        return rounded.setScale(Math.max(0, rounded.scale()));
    }
}
