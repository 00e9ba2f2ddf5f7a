package stromvkg.formats.series;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.rules.common.Coded;

/** Which way the power flows that a column or a register counts. */
public enum Direction implements Coded {
    FEED_IN,
    CONSUMPTION,
    UNNAMED;

    private static final String OUT =
            "einspeis|eingespeist|rück(?:speis|liefer)|rueck(?:speis|liefer)|erzeugung(?!sdatum)"
                    + "|erzeugte\\b|ausspeicher|feed.?in|fed.in|infeed|generation|injection|\\bexport(?:s|ed)?\\b|\\bto.(?:the.)?grid|\\b(?:ins|an das|in das) netz\\b";
    private static final String IN =
            "(?:bezug|verbrauch|entnahme|ausspeisung|eigenbedarf)(?!\\p{L})|bezogene|verbrauchte|entnommene"
                    + "|(?:bezugs|verbrauchs|entnahme)-?(?:leistung|lastgang|energie|arbeit|menge|zähler|wert)|einspeicher"
                    + "|consumption|consumed|withdraw(?:al|n)|off.?take|\\bimport(?:s|ed)?\\b|\\bfrom.(?:the.)?grid|\\b(?:aus dem|vom) netz\\b|\\ban (?:den )?kunden";
    private static final String ALONE = "^(?:(?:batter\\w+|speicher|storage|actual|total|energy|power|strom) ?)?(?:%s)"
            + "(?: ?(?:leistung|energie|power|energy))?(?: in)?(?: ?[\\[(].*| [km]?wh?)?$";
    private static final Pattern FEED_IN_WORDS = Pattern.compile("(?iuU)" + OUT + "|" + signed('-') + "|"
            + ALONE.formatted(
                    "entlade|entladen|entladung|discharge|discharging|produktion|production|turbinenbetrieb"));
    private static final Pattern CONSUMPTION_WORDS = Pattern.compile("(?iuU)" + IN + "|" + signed('+') + "|"
            + ALONE.formatted("lade|laden|ladung|beladung|charge|charging|demand|usage|pumping|pumpbetrieb"));
    private static final Pattern SIGN = Pattern.compile(
            "(?iu)(positiv\\w*|\\bplus\\b|> ?0|(?<![\\w+])\\+(?!\\d))|(negativ\\w*|< ?0|(?<![\\w-])[-−](?!\\d))");
    private static final Pattern LESS =
            Pattern.compile("(?iu)(.+?)(?: minus | less | abzüglich | abzgl\\.? | ?[-−] ?)(.+)");
    private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|_");

    static Direction namedBy(String header) {
        Set<Direction> named = allIn(header);
        return named.size() == 1 ? named.iterator().next() : UNNAMED;
    }

    /** The directions that words or OBIS codes name. */
    static Set<Direction> allIn(String text) {
        Set<Direction> named = wordsIn(text);
        Obis.in(text).forEach(code -> named.add(code.direction()));
        named.remove(UNNAMED);
        return named;
    }

    static Set<Direction> wordsIn(String text) {
        String words = words(text);
        Set<Direction> named = EnumSet.noneOf(Direction.class);
        if (FEED_IN_WORDS.matcher(words).find()) {
            named.add(FEED_IN);
        }
        if (CONSUMPTION_WORDS.matcher(words).find()) {
            named.add(CONSUMPTION);
        }
        return named;
    }

    /** The direction of positive values by a legend such as "Bezug (+) / Einspeisung (-)" or "export minus import". */
    static Optional<Direction> positiveBy(String legend) {
        String text = Obis.without(legend)
                .replaceAll("(?i)feed-in", "feedin")
                .replaceAll("(?<!\\w)([AP][-+]|[-+][AP])(?!\\w)", "");
        boolean both = wordsIn(text).size() == 2;
        Matcher sign = SIGN.matcher(text);
        if (text.matches("(?isu).*(positiv|negativ|[<>] ?0|\\([-+−]\\)|[-+−] ?=|= ?[-+−]).*")
                || (both && text.contains("+") && text.matches("(?s).*[-−].*"))) {
            // Legends pair their first direction with their first sign, whichever of the two they write first.
            Matcher out = FEED_IN_WORDS.matcher(text);
            Matcher in = CONSUMPTION_WORDS.matcher(text);
            int outAt = out.find() ? out.start() : text.length();
            int inAt = in.find() ? in.start() : text.length();
            sign = SIGN.matcher(text.replaceAll(
                    text.matches("(?is).*(positiv|negativ|\\([-+−]\\)).*") ? "\\s[-−]\\s" : "^$", "   "));
            return outAt == inAt || !sign.find()
                    ? Optional.empty()
                    : Optional.of((outAt < inAt) == (sign.group(1) != null) ? FEED_IN : CONSUMPTION);
        }
        Matcher less = LESS.matcher(text);
        boolean difference = both && text.matches("(?isu).*(saldo|\\bnet|minus|less|abz|differen).*") && less.matches();
        return difference && namedBy(less.group(2)) != UNNAMED
                ? Optional.of(namedBy(less.group(1))).filter(first -> first != UNNAMED)
                : Optional.empty();
    }

    /** The text with blanks in place of underscores and between words that are run together. */
    static String words(String text) {
        return CAMEL.matcher(text).replaceAll(" ").replace("k W", "kW");
    }

    /** A+ is what a meter's owner draws, and A- what they feed in. */
    private static String signed(char sign) {
        return "(?-i:(?<![\\w+-])(?:[AP]\\" + sign + "|\\" + sign + "[AP])(?![\\w+-]))";
    }
}
