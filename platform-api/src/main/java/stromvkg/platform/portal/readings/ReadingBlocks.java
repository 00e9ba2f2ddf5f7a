package stromvkg.platform.portal.readings;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.readings.ReadingsHistory;
import tools.jackson.databind.JsonNode;

/** Readings in words, for any page. */
public final class ReadingBlocks {
    static final String PUBLIC = "/api/v1/public/readings";

    private ReadingBlocks() {}

    /** The readings that a result names. One that names none was made by release 0.1.0. */
    public static Block madeUnder(Visit visit, JsonNode readings, ReadingSwitch.Subject subject) {
        return Section.of(
                        "switches.made-under",
                        values(
                                visit,
                                ChosenReadings.FIRST_RELEASE
                                        .with(codes(readings))
                                        .codes(subject)),
                        Link.to("switches.history", "/public/readings"))
                .folded();
    }

    static Table values(Visit visit, Map<String, String> readings) {
        return Table.of(readings.entrySet().stream()
                        .map(entry -> Map.of("name", entry.getKey(), "value", entry.getValue()))
                        .toList())
                .computed("switch", row -> title(visit, row.path("name").asString()))
                .computed(
                        "switch.value",
                        row -> meaning(
                                visit,
                                row.path("name").asString(),
                                row.path("value").asString()));
    }

    static Map<String, String> codes(JsonNode readings) {
        Map<String, String> codes = new LinkedHashMap<>();
        readings.properties()
                .forEach(entry -> codes.put(entry.getKey(), entry.getValue().asString()));
        return codes;
    }

    static String title(Visit visit, String name) {
        return visit.text("switch." + name);
    }

    static String meaning(Visit visit, String name, String value) {
        return visit.text("switch." + name + "." + value) + " (" + value + ")";
    }

    /** What a change of these switches from this day on reaches first. */
    static String reach(Visit visit, JsonNode change) {
        LocalDate from = LocalDate.parse(change.path("from").asString());
        DeliveryYear year = Collections.max(List.of(
                DeliveryYear.containing(from.minusDays(1)).plus(1),
                visit.market().firstDeliveryYear()));
        return change.path("readings").propertyNames().stream()
                .map(name -> Coded.parse(ReadingSwitch.class, name).subject())
                .distinct()
                .map(subject -> visit.text(
                        "switch.reach." + subject.code(),
                        subject == ReadingSwitch.Subject.DELIVERY_YEAR
                                ? year.toString()
                                : visit.formats().day(from)))
                .collect(Collectors.joining("; "));
    }

    /** The switches of a change, each with its new value. */
    static String changed(Visit visit, JsonNode change) {
        return codes(change.path("readings")).entrySet().stream()
                .map(entry -> title(visit, entry.getKey()) + ": " + meaning(visit, entry.getKey(), entry.getValue()))
                .collect(Collectors.joining("; "));
    }

    static ReadingsHistory history(JsonNode published) {
        return new ReadingsHistory(
                ChosenReadings.recorded(codes(published.path("initial"))),
                published
                        .path("changes")
                        .valueStream()
                        .map(change -> new ReadingsHistory.Change(
                                LocalDate.parse(change.path("from").asString()), codes(change.path("readings"))))
                        .toList());
    }
}
