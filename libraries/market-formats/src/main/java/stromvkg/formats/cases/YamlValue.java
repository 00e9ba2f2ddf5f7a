package stromvkg.formats.cases;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.DecimalMark;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.InputFile;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamps;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Refusal;

/**
 * A value of a YAML file, which knows its line and column. Scalars stay text until they are asked for, so a seed of digits
 * and a factor are exact. A value that is not what is asked for is recorded as a fault, and reading goes on.
 */
public final class YamlValue {
    private static final int MAX_CHARACTERS = 1 << 20;
    private static final int MAX_NESTING = 20;

    private final String file;
    private final Node node;
    private final Faults faults;

    private YamlValue(String file, Node node, Faults faults) {
        this.file = file;
        this.node = node;
        this.faults = faults;
    }

    public static YamlValue read(InputFile file, Faults faults) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MAX_CHARACTERS);
        options.setNestingDepthLimit(MAX_NESTING);
        options.setMergeOnCompose(true);
        if (file.bytes().length > MAX_CHARACTERS) {
            throw Faults.tooLarge(file.name(), "The file is larger than 1 MB.");
        }
        String text = Text.of(file).content().replace('\u00A0', ' ');
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw Faults.refusal(
                        "empty-file",
                        file.name(),
                        "The file holds only comments.",
                        "See the example that \"stromvkg init DIR\" writes.");
            }
            return new YamlValue(file.name(), root, faults);
        } catch (MarkedYAMLException e) {
            throw malformed(place(file.name(), e.getProblemMark()), e.getProblem());
        } catch (YAMLException | NumberFormatException | ClassCastException e) {
            throw malformed(file.name(), String.valueOf(e.getMessage()));
        }
    }

    public String place() {
        return place(file, node.getStartMark());
    }

    public void fault(String code, String message, String remedy) {
        faults.add(code, place(), message, remedy);
    }

    /** The entries of a mapping whose keys are among these, in any letter case. An empty value counts as absent. */
    public Entries entries(String... known) {
        Map<String, YamlValue> values = new HashMap<>();
        Map<String, YamlValue> byKey = map(
                key -> Arrays.stream(known)
                        .filter(name -> Text.key(name).equals(Text.key(key)))
                        .findFirst()
                        .orElseThrow(() -> new BadValue(
                                "unknown-key",
                                Faults.quote(key) + " is not known here.",
                                "Write one of: " + String.join(", ", known) + ".")),
                Optional::of);
        byKey.forEach((key, value) -> {
            if (!value.node.getTag().equals(Tag.NULL)) {
                values.put(key, value);
            }
        });
        return new Entries(this, values);
    }

    /** A mapping with keys of the user's choice, in the file's order. */
    public <K, V> Map<K, V> map(Function<String, K> keyParser, Function<YamlValue, Optional<V>> valueReader) {
        Map<K, V> map = new LinkedHashMap<>();
        if (!(node instanceof MappingNode mapping)) {
            fault("not-a-mapping", "This is not a list of names with values.", "Write lines like \"name: value\".");
            return map;
        }
        Set<K> seen = new HashSet<>();
        for (NodeTuple pair : mapping.getValue()) {
            YamlValue key = new YamlValue(file, pair.getKeyNode(), faults);
            key.as(keyParser).ifPresent(parsed -> {
                if (seen.add(parsed)) {
                    valueReader
                            .apply(new YamlValue(file, pair.getValueNode(), faults))
                            .ifPresent(value -> map.put(parsed, value));
                } else {
                    key.fault("repeated-key", "This name comes twice.", "Remove one.");
                }
            });
        }
        return map;
    }

    public boolean isMapping() {
        return node instanceof MappingNode;
    }

    public List<YamlValue> list() {
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(item -> new YamlValue(file, item, faults))
                    .toList();
        }
        fault("not-a-list", "This is not a list.", "Begin each item with \"- \".");
        return List.of();
    }

    /** The scalar as the parser reads it, which refuses with an {@link IllegalArgumentException}. */
    public <T> Optional<T> as(Function<String, T> parser) {
        try {
            if (!(node instanceof ScalarNode scalar)) {
                throw new BadValue("not-a-value", "This is not a single value.", "Write the value after the colon.");
            }
            return Optional.of(parser.apply(Text.clean(scalar.getValue())));
        } catch (IllegalArgumentException e) {
            faults.add(BadValue.finding(e, place()));
            return Optional.empty();
        }
    }

    /** A number, as the function takes it. A comma that could group thousands is ambiguous. */
    public <T> Optional<T> number(Function<BigDecimal, T> function) {
        return as(text -> function.apply(
                Numbers.parse(text.replace("_", ""), held -> Optional.of(held).filter(DecimalMark.POINT::equals))));
    }

    public Optional<LocalDate> date() {
        return as(text -> Stamps.parse(text, Optional::empty).local().toLocalDate());
    }

    /** The entries of a mapping, by their names. */
    public record Entries(YamlValue mapping, Map<String, YamlValue> values) {
        public Optional<YamlValue> optional(String name) {
            return Optional.ofNullable(values.get(name));
        }

        public Optional<YamlValue> required(String name) {
            if (!values.containsKey(name) && mapping.isMapping()) {
                mapping.fault("missing-key", "The entry " + name + " is missing.", "Add it.");
            }
            return optional(name);
        }
    }

    private static String place(String file, @Nullable Mark mark) {
        return mark == null ? file : file + ", line " + (mark.getLine() + 1) + ", column " + (mark.getColumn() + 1);
    }

    private static Refusal malformed(String place, String problem) {
        return Faults.refusal(
                "malformed-yaml",
                place,
                "The YAML cannot be read: " + Faults.quote(problem) + ".",
                "Indent with spaces, not tabs, and close every bracket and quotation mark.");
    }
}
