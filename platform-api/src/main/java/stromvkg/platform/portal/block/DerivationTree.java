package stromvkg.platform.portal.block;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.visit.Formats;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Derivation;
import tools.jackson.databind.JsonNode;

/** A figure that opens, step by step, into its inputs. A step's text is {@code figure.<name>}, or its name. */
public final class DerivationTree {
    /** For the template. */
    public record Step(
            String name,
            boolean english,
            @Nullable String subject,
            String value,
            @Nullable String section,
            @Nullable String formula,
            List<String> readings,
            List<Step> inputs,
            boolean open) {}

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private DerivationTree() {}

    /** Of a {@link Derivation} or its JSON, or a list of them. */
    public static Block of(Object derivation) {
        return of(derivation, 0);
    }

    /** With so many levels open at first. */
    public static Block of(Object derivation, int openLevels) {
        JsonNode json = JsonPaths.json(derivation);
        return visit -> JsonPaths.isAbsent(json)
                ? Html.EMPTY
                : visit.render(
                        "block/derivation",
                        (json.isArray() ? json.valueStream() : Stream.of(json))
                                .map(root -> step(visit, Json.MAPPER.treeToValue(root, Derivation.class), openLevels))
                                .toList());
    }

    private static Step step(Visit visit, Derivation step, int openLevels) {
        Optional<String> name = visit.optionalText("figure." + step.name(), step.name());
        return new Step(
                name.orElseGet(() -> Visit.readable(step.name())),
                name.isEmpty(),
                step.subject() == null ? null : visit.formats().time(step.subject()),
                value(visit, step),
                step.section() == null ? null : visit.formats().section(step.section()),
                step.formula(),
                step.readings().stream()
                        .map(code -> visit.optionalText("reading." + code).orElse(code))
                        .toList(),
                step.inputs().stream()
                        .map(input -> step(visit, input, openLevels - 1))
                        .toList(),
                openLevels > 0);
    }

    private static String value(Visit visit, Derivation step) {
        Formats formats = visit.formats();
        String unit = Objects.requireNonNullElse(step.unit(), "");
        if (!NUMBER.matcher(step.value()).matches()
                || (unit.isEmpty() && !step.value().contains("."))) {
            return formats.withUnit(
                    visit.optionalText("value." + step.value()).orElseGet(() -> formats.time(step.value())), unit);
        }
        BigDecimal exact = new BigDecimal(step.value());
        int places = 6;
        String rounded = exact.stripTrailingZeros().scale() > places ? "≈\u00a0" : "";
        return rounded
                + formats.withUnit(
                        formats.number(exact, unit.equals("EUR") ? 2 : 0, places),
                        visit.optionalText("unit." + unit).orElse(unit));
    }
}
