package stromvkg.formats.series;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stromvkg.formats.text.Faults;

/** What the head of an MSCONS message says that its values are. */
final class MsconsHeader {
    static final String CURTAILED = "curtailed energy (Ausfallarbeit)";

    /** The check identifiers of load profiles. 13008 served for electricity too before 13018 did. */
    private static final Set<String> LOAD_PROFILES = Set.of("13008", "13018", "13025", "13027");

    private static final Map<String, String> OTHER_USES = Map.of(
            "13017", "register readings",
            "13019", "an amount of energy",
            "13020", CURTAILED,
            "13021", "weather data",
            "13022", CURTAILED,
            "13023", CURTAILED,
            "13026", CURTAILED);

    /** The document codes of curtailed energy, and of standard profiles, sums and weather data. */
    private static final Set<String> CURTAILED_DOCUMENTS = Set.of("Z43", "Z45", "Z46", "Z50", "Z69");

    private static final Set<String> OTHER_DOCUMENTS = Set.of("BK", "Z06", "Z15", "Z16", "Z20", "Z39", "Z44");

    private MsconsHeader() {}

    /** What the message holds, if that is no metered load profile. Either code may be empty. */
    static Optional<String> otherContent(String checkIdentifier, String document) {
        if (!checkIdentifier.isEmpty() && !LOAD_PROFILES.contains(checkIdentifier)) {
            return Optional.of(OTHER_USES.getOrDefault(checkIdentifier, "other data") + ", by its check identifier "
                    + Faults.quote(checkIdentifier));
        }
        if (CURTAILED_DOCUMENTS.contains(document) || OTHER_DOCUMENTS.contains(document)) {
            return Optional.of((OTHER_DOCUMENTS.contains(document) ? "other data" : CURTAILED)
                    + ", by its document code " + document);
        }
        return Optional.empty();
    }
}
