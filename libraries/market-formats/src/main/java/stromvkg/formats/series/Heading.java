package stromvkg.formats.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.Faults;

/**
 * A column's header, taken apart.
 *
 * @param name what stands before the unit
 * @param foreignUnit a unit that none of our series has, such as kvar or another currency
 */
record Heading(
        int column,
        String text,
        String name,
        @Nullable Unit unit,
        @Nullable String foreignUnit) {
    static final int MAX_LENGTH = 500;
    private static final Pattern BRACKETS = Pattern.compile("[\\[(（［]([^\\[\\]()（）［］]*)[])）］]");
    private static final String UNIT =
            "(?:eur|euro|€|ct|cent)(?:[ _]?(?:/|per|pro)[ _]?|[ _])(?:[km]wh|t(?:co2)?)|[km]wh?";
    private static final Pattern AT_END = Pattern.compile("(?i)(?:^|[ _,:]+(?:in )?| / )(" + UNIT + ")$");
    private static final Pattern WITHIN = Pattern.compile(
            "(?i)(?:^| )in ([km]wh?|(?:kilo|mega)watt\\p{L}*(?: hours)?)(?= ?[(,]|$| (?!/|pro |per |je )| ?(?:/|pro |per |je ) ?(?:15|1/4|viertel|interval))");
    private static final Pattern SCALED = Pattern.compile(
            "(?i)(?:(?<=in |[\\[(])(?:\\d[\\d.,]*)|tsd\\.?|tausend|thousand|mio\\.?) ?[km]wh?(?=[])]|$)");
    private static final Pattern AMONG_WORDS =
            Pattern.compile("(?:[\\p{L} .,-]*[ ,])?(k[wW]h?|MWh?)(?:[ ,][\\p{L} .,-]*)?");
    private static final Pattern BARE = Pattern.compile(
            "(?!.*(?:€|EUR|ct\\b|[kM]W.*[kM]W))([^\\d\\[(]*?)(?<!\\bje|\\bpro|\\bper|/|Tsd\\.?) (kWh?|MWh)(?: (?!/|pro |per |je )\\p{L}.*| ?(?:/|pro |per |je ) ?(?:15|1/4|[Vv]iertel|[Ii]nterval).*)");
    private static final Pattern AT_START = Pattern.compile("^(kWh?|MWh?)[ _]");
    private static final Pattern FOREIGN =
            Pattern.compile("(?i)\\b[km]?va(rh?)?\\b|\\b(?!eur)[a-z]{3} ?/ ?[km]wh|[$£] ?/ ?[km]wh|\\bgwh?\\b");

    static Heading of(int column, String header) {
        String text = header.substring(0, Math.min(header.length(), MAX_LENGTH)).replaceAll("\\s+", " ");
        Matcher brackets = BRACKETS.matcher(text);
        Heading found = null;
        while (brackets.find()) {
            // energy-charts names two units, of which the first is that of power and gas prices.
            Optional<Unit> unit = Arrays.stream(brackets.group(1).split(",", -1))
                    .limit(brackets.group(1).contains("/M") ? 1 : 2)
                    .flatMap(part -> Unit.find(part).stream())
                    .findFirst()
                    .or(() -> amongWords(brackets.group(1)));
            if (unit.isPresent()) {
                found = new Heading(
                        column, text, text.substring(0, brackets.start()).strip(), unit.get(), null);
            }
        }
        if (found != null) {
            return found;
        }
        Matcher foreign = FOREIGN.matcher(text);
        Matcher end = AT_END.matcher(text);
        Matcher scaled = SCALED.matcher(text);
        if (scaled.find()) {
            return new Heading(column, text, text, null, scaled.group());
        }
        if (end.find() && !(foreign.find() && foreign.end() == text.length())) {
            return new Heading(
                    column,
                    text,
                    text.substring(0, end.start()),
                    Unit.find(end.group(1)).orElse(null),
                    null);
        }
        Matcher within = WITHIN.matcher(text);
        if (within.find() && !foreign.find(0)) {
            return new Heading(
                    column,
                    text,
                    text.substring(0, within.start()),
                    Unit.find(within.group(1)).orElse(null),
                    null);
        }
        Matcher start = AT_START.matcher(text);
        if (start.find()) {
            return new Heading(column, text, text.substring(start.end()), Unit.parse(start.group(1)), null);
        }
        Matcher bare = BARE.matcher(text);
        if (bare.matches() && !foreign.find(0)) {
            return new Heading(column, text, bare.group(1), Unit.parse(bare.group(2)), null);
        }
        return new Heading(column, text, text, null, foreign.find(0) ? foreign.group() : null);
    }

    /** Whether the text is the symbol of any unit, rather than a name. */
    static boolean isLikeAUnit(String text) {
        return Unit.find(text).isPresent()
                || text.matches("(?i)[\\[(]?([kmgt]?(w|va|var|v|j)h?|k\\d|m[3³]|%|°c)[])]?|.*\\d ?[km]wh?|tsd.*");
    }

    /** The unit in the likes of "Wirkarbeit in kWh" or "kW, Mittelwert". */
    private static Optional<Unit> amongWords(String text) {
        Matcher unit = AMONG_WORDS.matcher(text);
        return unit.matches()
                        && !text.matches(
                                "(?i).*(\\b(tsd|tausend|thousand|mio|pro|per|je|eur|euro|ct|cent|th|x)\\b|[km]w.*[km]w).*")
                ? Unit.find(unit.group(1))
                : Optional.empty();
    }

    Heading withUnit(Unit stated) {
        return new Heading(column, text, name, stated, null);
    }

    /** How messages call the column. */
    String label() {
        return text.isEmpty() ? "column " + (column + 1) : "column " + Faults.quote(name.isEmpty() ? text : name);
    }
}
