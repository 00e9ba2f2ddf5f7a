package stromvkg.rules.rulebook;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * One data file, {@code rulebooks/<book>/<part>.yaml}, packaged with this library.
 *
 * <pre>
 * figures:
 *   south-bonus: {value: 16000, unit: EUR/rMW/a, section: "§ 48(5) Nr. 3"}
 * sections:
 *   plain-order: "§ 48(3)"
 * </pre>
 *
 * <p>{@code sections} names where a rule without a figure stands, since the texts number theirs differently.
 */
public final class RulebookPart {
    private static final Map<String, RulebookPart> LOADED = new ConcurrentHashMap<>();

    private final String file;
    private final Map<String, Figure> figures = new LinkedHashMap<>();
    private final Map<String, String> sections = new LinkedHashMap<>();

    private RulebookPart(String file) {
        this.file = file;
        Map<?, ?> content = (Map<?, ?>) read(file);
        if (content.get("figures") instanceof Map<?, ?> entries) {
            entries.forEach((name, entry) -> figures.put(name.toString(), figure(name.toString(), entry)));
        }
        if (content.get("sections") instanceof Map<?, ?> entries) {
            entries.forEach((name, section) -> sections.put(name.toString(), section.toString()));
        }
    }

    public static RulebookPart of(String book, String part) {
        return LOADED.computeIfAbsent("/rulebooks/" + book + "/" + part + ".yaml", RulebookPart::new);
    }

    public Figure figure(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException(file + " has no figure " + name));
    }

    /** A figure that only some texts have. */
    public Optional<Figure> find(String name) {
        return Optional.ofNullable(figures.get(name));
    }

    public List<Figure> figures() {
        return List.copyOf(figures.values());
    }

    /** Where the rule or figure of this name stands in the text. */
    public String section(String name) {
        String section = sections.get(name);
        return section != null ? section : figure(name).section();
    }

    private Figure figure(String name, Object entry) {
        if (entry instanceof Map<?, ?> fields
                && fields.get("unit") instanceof String unit
                && fields.get("section") instanceof String section) {
            return new Figure(
                    name, Objects.requireNonNull(fields.get("value"), name + " needs a value"), unit, section);
        }
        throw new IllegalStateException(file + ": " + name + " needs a value, a unit and a section");
    }

    private static Object read(String file) {
        try (InputStream in = RulebookPart.class.getResourceAsStream(file)) {
            if (in == null) {
                throw new IllegalStateException("There is no rulebook file " + file);
            }
            return asText(new Yaml(new LoaderOptions()).compose(new InputStreamReader(in, StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Scalars stay text, so that no figure passes through binary floating point. */
    private static Object asText(Node node) {
        if (node instanceof MappingNode mapping) {
            Map<Object, Object> map = new LinkedHashMap<>();
            mapping.getValue().forEach(pair -> map.put(asText(pair.getKeyNode()), asText(pair.getValueNode())));
            return map;
        }
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream().map(RulebookPart::asText).toList();
        }
        return ((ScalarNode) node).getValue();
    }
}
