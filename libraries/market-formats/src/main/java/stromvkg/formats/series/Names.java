package stromvkg.formats.series;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a header that names a plant from one that only says what its numbers are. */
final class Names {
    private static final Pattern GENERIC =
            Pattern.compile("(?iu)(mess|zähl|ist)?werte?|values?|readings?|mengen?|quantity|amount"
                    + "|(wirk|brutto|netto)?(leistung|arbeit|energie(menge)?)|power|energy|active|actual|output|aggregated|netz|grid"
                    + "|last(gang|profil)?|load|profile?|\\p{L}*(lieferung|abgabe)|z(ä|ae)hlerstand|gemessene?|measured|status|qualität|quality"
                    + "|einheit|unit|obis|mittlere|in|feed|to|from|[km]?wh?|[-–:/,()\\[\\]]+");

    private Names() {}

    /** What remains of a header without its words for quantity and direction; empty for the likes of "Wirkenergie Bezug". */
    static String subjectIn(String name) {
        return Arrays.stream(Direction.words(Obis.without(name)).split(" "))
                .filter(word -> !word.isEmpty()
                        && !GENERIC.matcher(word).matches()
                        && Direction.wordsIn(word).isEmpty())
                .collect(Collectors.joining(" "));
    }
}
