package stromvkg.formats.register;

import static stromvkg.rules.prequalification.RegisterComparison.folded;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.VoltageLevel;

/** The register's German words, in any of the spellings that its exports use. */
final class RegisterWords {
    private static final List<String> STATES = List.of(
            "brandenburg",
            "berlin",
            "badenwuerttemberg",
            "bayern",
            "bremen",
            "hessen",
            "hamburg",
            "mecklenburgvorpommern",
            "niedersachsen",
            "nordrheinwestfalen",
            "rheinlandpfalz",
            "schleswigholstein",
            "saarland",
            "sachsen",
            "sachsenanhalt",
            "thueringen");
    private static final Map<String, String> COUNTRIES =
            Map.of("deutschland", "DE", "oesterreich", "AT", "schweiz", "CH", "luxemburg", "LU", "daenemark", "DK");

    private RegisterWords() {}

    static @Nullable FederalState state(String name) {
        return state(STATES.indexOf(folded(name)));
    }

    /** The register's catalogue, like the names above, has the states in the order of their codes. */
    static @Nullable FederalState state(int index) {
        return index < 0
                ? null
                : Arrays.stream(FederalState.values())
                        .sorted(Comparator.comparing(FederalState::code))
                        .skip(index)
                        .findFirst()
                        .orElse(null);
    }

    static @Nullable String country(String name) {
        return state(name) != null ? Plant.GERMANY : COUNTRIES.get(folded(name));
    }

    /** The highest of a unit's connections. A substation counts as its lower side. */
    static @Nullable VoltageLevel voltage(String levels) {
        return Arrays.stream(levels.split("[;,]", -1))
                .map(level -> folded(level.substring(level.lastIndexOf('/') + 1)))
                .flatMap(level -> Stream.ofNullable(level(level)))
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    static @Nullable Boolean gaseous(String energySource) {
        String source = folded(energySource);
        if (has(source, "erdgas", "anderegase", "grubengas", "wasserstoff")) {
            return true;
        }
        // Biomass may be a gas, and waste heat may come from one.
        return (source.isEmpty() || has(source, "biomasse", "waerme", "sonstige")) ? null : false;
    }

    /** The classes of Anlage 3 that fit. A turbine may be part of a combined cycle, which the register does not say. */
    static List<Technology> classes(String energySource, String technology) {
        String source = folded(energySource);
        String all = source + " " + folded(technology);
        if (all.contains("pumpspeicher")) {
            return List.of(Technology.PUMPED_STORAGE);
        } else if (all.contains("batterie")) {
            return List.of(Technology.BATTERY);
        } else if (source.startsWith("wind")) {
            return has(all, "offshore", "aufsee") && !all.contains("anland")
                    ? List.of(Technology.WIND_OFFSHORE)
                    : has(all, "onshore", "anland")
                            ? List.of(Technology.WIND_ONSHORE)
                            : List.of(Technology.WIND_ONSHORE, Technology.WIND_OFFSHORE);
        } else if (source.equals("wasser")) {
            return all.contains("laufwasser")
                    ? List.of(Technology.RUN_OF_RIVER)
                    : all.contains("speicherwasser")
                            ? List.of(Technology.RESERVOIR)
                            : List.of(Technology.RUN_OF_RIVER, Technology.RESERVOIR);
        } else if (Boolean.TRUE.equals(gaseous(energySource))) {
            return has(all, "motor", "ohneabhitze")
                    ? List.of(Technology.GAS_OTHER)
                    : List.of(Technology.CCGT, Technology.GAS_OTHER);
        } else if (has(source, "biomasse", "klaerschlamm")) {
            return List.of(Technology.BIOMASS);
        } else if (source.contains("abfall")) {
            return List.of(Technology.WASTE);
        } else if (source.contains("solar")) {
            return List.of(Technology.SOLAR);
        } else if (source.contains("geothermie")) {
            return List.of(Technology.GEOTHERMAL);
        }
        return has(source, "kohle", "mineraloel", "kernenergie") ? List.of(Technology.OTHER_DISPATCHABLE) : List.of();
    }

    static boolean closed(String status) {
        return folded(status).startsWith("endgueltig");
    }

    static @Nullable String orNull(String text) {
        return text.isBlank() || text.equals("-") ? null : text.strip();
    }

    private static @Nullable VoltageLevel level(String level) {
        if (level.contains("hoechst")) {
            return VoltageLevel.EXTRA_HIGH;
        } else if (level.contains("hoch")) {
            return VoltageLevel.HIGH;
        } else if (level.contains("mittel")) {
            return VoltageLevel.MEDIUM;
        }
        return level.contains("nieder") ? VoltageLevel.LOW : null;
    }

    private static boolean has(String text, String... words) {
        return Arrays.stream(words).anyMatch(text::contains);
    }
}
