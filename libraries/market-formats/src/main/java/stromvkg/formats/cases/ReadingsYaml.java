package stromvkg.formats.cases;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Codes;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;
import stromvkg.rules.readings.ReadingsSource;

/** The entries {@code readings} and {@code readingChanges} of {@code case.yaml}. */
final class ReadingsYaml {
    private ReadingsYaml() {}

    /** A bundle's case names every switch, unless release 0.1.0 wrote it. */
    static ReadingsSource read(YamlValue.Entries root, boolean inBundle) {
        ChosenReadings initial = (inBundle ? ChosenReadings.FIRST_RELEASE : ChosenReadings.DEFAULTS)
                .with(root.optional("readings").map(ReadingsYaml::switches).orElse(Map.of()));
        List<ReadingsHistory.Change> changes = new ArrayList<>();
        for (YamlValue value :
                root.optional("readingChanges").map(YamlValue::list).orElse(List.of())) {
            YamlValue.Entries change = value.entries("from", "readings");
            Optional<LocalDate> from = change.required("from").flatMap(YamlValue::date);
            Optional<Map<String, String>> readings = change.required("readings").map(ReadingsYaml::switches);
            if (from.isPresent() && readings.isPresent()) {
                changes.add(new ReadingsHistory.Change(from.get(), readings.get()));
            }
        }
        return new ReadingsHistory(initial, changes).simplest();
    }

    /** Names every switch, so that the case means the same if a default changes. */
    static String text(ReadingsSource source) {
        ReadingsHistory history = ReadingsHistory.of(source);
        StringBuilder yaml = new StringBuilder("readings:\n");
        history.initial().codes().forEach((name, value) -> yaml.append("  " + name + ": " + value + "\n"));
        if (!history.changes().isEmpty()) {
            yaml.append("readingChanges:\n");
        }
        for (ReadingsHistory.Change change : history.changes()) {
            yaml.append("  - from: " + change.from() + "\n");
            yaml.append("    readings: "
                    + (change.readings().isEmpty() ? "{}" : CaseYamlWriter.inline(change.readings())) + "\n");
        }
        return yaml.toString();
    }

    private static Map<String, String> switches(YamlValue mapping) {
        Map<String, String> codes = new LinkedHashMap<>();
        mapping.map(name -> Codes.parse(ReadingSwitch.class, name), Optional::of)
                .forEach((name, value) ->
                        value.as(text -> option(name, text)).ifPresent(option -> codes.put(name.code(), option)));
        return codes;
    }

    private static String option(ReadingSwitch name, String text) {
        return name.options().stream()
                .filter(option -> Text.key(option).equals(Text.key(text)))
                .findFirst()
                .orElseThrow(() -> new BadValue(
                        "unknown-code",
                        Faults.quote(text) + " is no value of " + name.code() + ".",
                        "Write one of: " + String.join(", ", name.options()) + "."));
    }
}
