package stromvkg.formats.series;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Channel.Status;
import stromvkg.formats.text.Numbers;

/** The words, letters and MSCONS numbers by which tables give a value's status. A legend in the file comes first. */
final class StatusWords {
    /** What a cell of a status column means. */
    enum Meaning {
        UNUSABLE(
                Status.UNUSABLE,
                "f|20|nv|err|bad",
                "fehlend|fehlt|fehler|gestört|störung|ungültig|unbrauchbar|nicht (verwendbar|gültig|plausibel)|unplausibel|not valid|implausible|kein wert|invalid|missing|unusable|not usable|error|faulty|no data"),
        FORECAST(Status.FORECAST, "p|187", "prognos|forecast"),
        PROPOSED(Status.PROPOSED, "201", "vorschlag|proposed"),
        PROVISIONAL(Status.PROVISIONAL, "v|z18|l3", "vorl(ä|ae)ufig|provisional|preliminary|ungeprüft|unvalidated"),
        SUBSTITUTE(
                Status.SUBSTITUTE,
                "e|s|67|l2|ew|est|sub",
                "ersatzwert|ersatz\\b|ersetzt|geschätzt|schätz|interpol|substitut|estimat"),
        TRUE(
                null,
                "w|220|l1|a|ok|0|val|ww|true",
                "wahr|gemessen|messwert|abgelesen|gültig|echt|valid|measured|actual|good|final|true value"),
        UNKNOWN(null, "(?!)", "(?!)");

        final @Nullable Status status;
        private final Pattern codes;
        private final Pattern words;

        Meaning(@Nullable Status status, String codes, String words) {
            this.status = status;
            this.codes = Pattern.compile("(?iu)" + codes);
            this.words = Pattern.compile("(?iu)(?<!nicht |not |un)(?:" + words + ")");
        }
    }

    private static final Pattern LEGEND =
            Pattern.compile("(?U)(?<!\\w)(\\w{1,3}) ?(?:=|:| - ) ?(\\p{L}[\\p{L} ]*?)(?=$|[^\\p{L} ]| \\w{1,3} ?[=:])");
    private static final Pattern YES = Pattern.compile("(?i)x|ja|j|yes|y|true|wahr|1");
    private static final Pattern NO = Pattern.compile("(?i)nein|n|no|false|falsch|0");
    private static final List<Meaning> OF_ALL_VALUES =
            List.of(Meaning.FORECAST, Meaning.PROVISIONAL, Meaning.SUBSTITUTE);

    private final Map<String, Meaning> legend = new HashMap<>();

    /** Takes note of the likes of "E = Ersatzwert", and tells whether the line has any. */
    boolean learn(String line) {
        int before = legend.size();
        LEGEND.matcher(line).results().forEach(entry -> {
            if (byWords(entry.group(2)) != Meaning.UNKNOWN) {
                legend.put(entry.group(1).toLowerCase(Locale.ROOT), byWords(entry.group(2)));
            }
        });
        return legend.size() > before;
    }

    /** A column that is called by a status, such as "Ersatzwert", holds yes or no. */
    Meaning of(String header, String cell) {
        Meaning flagged = byWords(header);
        if (Numbers.isMissing(cell)
                || (flagged.status != null && NO.matcher(cell).matches())) {
            return Meaning.TRUE;
        } else if (flagged.status != null && YES.matcher(cell).matches()) {
            return flagged;
        }
        Meaning explained = legend.get(cell.toLowerCase(Locale.ROOT));
        if (explained != null) {
            return explained;
        }
        for (Meaning meaning : Meaning.values()) {
            if (meaning.codes.matcher(cell).matches()) {
                return meaning;
            }
        }
        return byWords(cell);
    }

    /** The status that a header or title gives to all its values, as in "vorläufige Werte". */
    static Optional<Status> inText(String text) {
        List<Meaning> named = OF_ALL_VALUES.stream()
                .filter(meaning -> meaning.words.matcher(text).find())
                .toList();
        return named.size() != 1
                        || text.matches("(?isu).*(=|\\b(inkl|incl|ohne|without|können|may|enth[aä]lt|keine?|no\\b)).*")
                ? Optional.empty()
                : Optional.ofNullable(named.get(0).status);
    }

    private static Meaning byWords(String text) {
        for (Meaning meaning : Meaning.values()) {
            if (meaning.words.matcher(text).find()) {
                return meaning;
            }
        }
        return Meaning.UNKNOWN;
    }
}
