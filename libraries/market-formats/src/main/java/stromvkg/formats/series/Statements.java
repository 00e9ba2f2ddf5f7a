package stromvkg.formats.series;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.Evidence.Source;
import stromvkg.formats.series.SeriesOptions.Side;
import stromvkg.formats.text.Numbers;

/** Turns one header, one cell of text, or one remark into {@link Evidence}. */
final class Statements {
    private static final Pattern REGISTER = Pattern.compile(
            "(?iu)z(ä|ae|a)hl(er|werks?)[ -]?st(a|ä|ae)nd|registerst(a|ä)nd"
                    + "|kumul(iert|ativ)|aufsummiert|cumulat(ive|ed)|running total|(register|index|counter) (reading|value)|meter index");
    /** In a title, "meter readings" are any meter data. */
    private static final Pattern REGISTER_IN_HEADER = Pattern.compile(
            "(?iu)(\\bmeter readings?|\\bregister|\\bcounter|\\btotali[sz]er|^stand)\\b(?!:| [-\\w]*\\d)|\\b[kc]um\\.");

    private static final Pattern ADVANCE =
            Pattern.compile("(?iu)differen[zc]|delta|vorschub|\\b(je|pro|per) (viertelstunde|intervall?|period)");
    private static final Pattern FOREIGN = Pattern.compile(
            "(?iu)(blind|schein)-?(leistung|arbeit|energie|strom|verbrauch)|reactive|apparent|ladezustand|state of charge");
    private static final Pattern ASIDE = Pattern.compile(
            "(?iu)installed|installiert|(nenn|anschluss|vertrags)-?leistung"
                    + "|(rated|nominal) (power|capacity)|ausfallarbeit|curtailed|abgeregelt|^(max|min)(imum|imal\\w*)?\\.?( (leistung|power))?$");
    private static final Pattern UNCLEAR = Pattern.compile(
            "(?iu)((wirk|strom|netz|energie)\\w* ?)?(lieferung|abgabe|last)|(\\w+ )?(load|delivered|received)");
    private static final Pattern CONSUMPTION_HINT =
            Pattern.compile("(?iu)verbrauchs(daten|werte|übersicht|profil|verlauf)"
                    + "|bezugs(daten|werte|profil)|entnahme(daten|werte|profil)");
    private static final Pattern TRANSFER =
            Pattern.compile("(?i)(?<!active |energy |grid |power |net )\\b(ex|im)port(s|ed)?\\b"
                    + "(?! (energy|power|profile|to (the )?grid|from (the )?grid|[\\[(]?[km]wh?\\b))");
    private static final Pattern FIGURE =
            Pattern.compile("[-+]?\\d[\\d., ]*(?: ?[kMG]?(?:Wh?p?|VA|V))?|.*\\d ?[kM]W.*");
    private static final Pattern ABOUT_A_FIGURE =
            Pattern.compile("(?iu)leistung|max|min|spitze|peak|capacity|power|z(ä|ae)hlerstand|reading");
    private static final Pattern SUM = Pattern.compile("(?iu)summe|gesamt|total|\\bsum\\b|mittel|average|arbeit|menge");
    private static final String FACTOR_WORD =
            "wandler(?:faktor|konstante|verhältnis)|(?<![\\p{L}])(?<!power |load |loss )fa[ck]tor"
                    + "|multipl(?:ier|ikator)|[cv]t ratio";
    private static final Pattern FACTOR = Pattern.compile("(?iu)(?:" + FACTOR_WORD
            + "|(?<!\\w)[x×](?= ?\\d+ ?[])]))[ :=]*(?:von |of )?(\\d+(?:[.,]\\d+)?(?: ?/ ?\\d+)?)");
    private static final Pattern ABOUT_FACTOR = Pattern.compile("(?iu)" + FACTOR_WORD + "|multipli");
    private static final Pattern UNSCALED =
            Pattern.compile("(?iu)\\b(ohne|without|nicht|not|nein|no|false|exkl|excl\\w*)\\b"
                    + "|zu multiplizieren|multipliziert werden|be multiplied|\\bmultiply");
    private static final Pattern SCALED = Pattern.compile(
            "(?iu)\\b(inkl|incl|bereits|already|berücksichtigt|enthalten|eingerechnet|angewandt|angewendet|applied)");
    private static final Pattern WINDING =
            Pattern.compile("(?iu)(?:(primär|primary)|sekundär|secondary)[ -]?(werte?|seit|values?|side|[])]|$)");
    private static final Pattern MINUTES = Pattern.compile(
            "(?iu)(?:PT)?(\\d{1,2})[ -]?(?:m|min\\w*\\.?)?(?:-?werte)?|(viertelst\\p{L}*|quarter.?hour\\w*|1/4 ?h)|(st(?:u|ü)nd\\p{L}*|hour\\w*|(?:PT)?1 ?(?:h|stunde|hour))");
    private static final Pattern ABOUT_STAMPS = Pattern.compile(
            "(?iu)stempel|stamp|zeitangabe|zeitbezug|uhrzeit|zeiten|\\btimes\\b|intervall?|(mess)?periode?|viertelstunde|quarter.hour");
    private static final Pattern START =
            Pattern.compile("(?i)(\\b|intervall|perioden|stunden)(anfang|beginn?|beginning|start(ing|s)?)\\b");
    private static final Pattern END = Pattern.compile("(?i)(\\b|intervall|perioden|stunden)(ende|end(ing|s)?)\\b");
    private static final Pattern UNITS = Pattern.compile("(?<![\\w/])[kM]Wh?\\b");
    private static final Pattern DATED =
            Pattern.compile("\\d{1,4}[-./]\\d{1,2}[-./]\\d{2}|\\d:\\d\\d(?<![-+]\\d\\d:\\d\\d)");

    private Statements() {}

    /** What the header of a column of values says. */
    static Evidence ofHeader(Heading heading) {
        Evidence evidence = new Evidence();
        Source source = Source.header(heading);
        if (heading.unit() != null) {
            evidence.add(Evidence.UNIT, heading.unit(), source, true);
        } else if (heading.foreignUnit() != null) {
            evidence.add(Evidence.FOREIGN_UNIT, heading.foreignUnit(), source, true);
        }
        describe(heading.text(), heading.name(), source, evidence);
        return evidence;
    }

    /** What a cell says of the values in its row, or of those under it. */
    static Evidence ofCell(@Nullable Label label, String cell, Source source) {
        Evidence evidence = new Evidence();
        location(cell, source, evidence);
        if (label == Label.FACTOR) {
            factor(cell, source, evidence);
        } else if (label == Label.RESOLUTION) {
            minutes(cell, source, evidence);
        } else if (label == Label.PLANT || label == Label.LOCATION) {
            Direction.allIn(cell).forEach(direction -> evidence.add(Evidence.DIRECTION, direction, source, false));
        } else if (label != Label.PARTY && label != Label.NUMBER && label != Label.ZONE) {
            unit(label, cell, source, true, evidence);
            describe(cell, Heading.of(0, cell).name(), source, evidence);
            if (label == Label.DIRECTION) {
                statedDirection(cell, source, evidence);
            }
        }
        return evidence;
    }

    /** What a remark outside the table says: free text, or a value after its label. */
    static Evidence ofRemark(String before, String value, Source source) {
        Label label = before.isEmpty() ? null : Label.of(before).orElse(null);
        String text = (before + " " + value).strip();
        if (label == Label.ZONE) {
            Evidence evidence = new Evidence();
            evidence.add(Evidence.ZONE, Zones.stated(value, source), source, true);
            return evidence;
        } else if (label == Label.STATUS) {
            Evidence evidence = new Evidence();
            StatusWords.inText(value).ifPresent(status -> evidence.add(Evidence.STATUS, status, source, false));
            return evidence;
        }
        Evidence evidence = label == null ? new Evidence() : ofCell(label, value, source);
        if (label == null && !before.isEmpty() && UNCLEAR.matcher(value).matches()) {
            evidence.add(Evidence.DIRECTION, Direction.UNNAMED, source, false);
        }
        if (label == null) {
            freeText(text, !before.isEmpty() && FIGURE.matcher(value).matches(), source, evidence);
        }
        if (label != Label.PARTY && !DATED.matcher(text).find()) {
            Zones.in(text).ifPresent(zone -> evidence.add(Evidence.ZONE, zone, source, Zones.isAboutTime(text)));
            boolean start = START.matcher(text).find() || value.matches("(?i)von|from");
            boolean end = END.matcher(text).find() || value.matches("(?i)bis|to");
            if (start != end && ABOUT_STAMPS.matcher(text).find()) {
                evidence.add(Evidence.SIDE, start ? Side.START : Side.END, source, true);
            }
        }
        return evidence;
    }

    /** Whether the values include the transformer's factor. It takes a whole line, which may say so in a third cell. */
    static void scaling(String text, Source source, Evidence evidence) {
        Matcher winding = WINDING.matcher(text);
        if (winding.find()) {
            evidence.add(Evidence.SCALED, winding.group(1) != null, source, true);
        } else if (ABOUT_FACTOR.matcher(text).find()) {
            boolean unscaled = UNSCALED.matcher(text).find();
            if (unscaled || SCALED.matcher(text).find()) {
                evidence.add(Evidence.SCALED, !unscaled, source, true);
            }
        }
    }

    static boolean namesRegister(String text) {
        String words = Direction.words(text);
        return REGISTER.matcher(words).find()
                || REGISTER_IN_HEADER.matcher(words).find();
    }

    private static void describe(String text, String name, Source source, Evidence evidence) {
        location(text, source, evidence);
        boolean register = namesRegister(text);
        if (FOREIGN.matcher(text).find()) {
            evidence.add(Evidence.MEASURE, Measure.FOREIGN, source, true);
        } else if (ASIDE.matcher(name).find()) {
            evidence.add(Evidence.MEASURE, Measure.ASIDE, source, true);
        } else if (ADVANCE.matcher(text).find()) {
            evidence.add(Evidence.MEASURE, Measure.PROFILE, source, true);
        } else if (register) {
            evidence.add(Evidence.MEASURE, Measure.REGISTER, source, true);
        }
        codes(text, source, evidence);
        Optional<Direction> positive = Direction.positiveBy(text);
        if (positive.isPresent()) {
            evidence.add(Evidence.POSITIVE, positive.get(), source, true);
        } else {
            Direction.wordsIn(text).forEach(direction -> evidence.add(Evidence.DIRECTION, direction, source, true));
        }
        if (UNCLEAR.matcher(name).matches()) {
            evidence.add(Evidence.DIRECTION, Direction.UNNAMED, source, false);
        }
        StatusWords.inText(text).ifPresent(status -> evidence.add(Evidence.STATUS, status, source, true));
        factorIn(text, source, evidence);
        scaling(text, source, evidence);
    }

    /** A figure such as "Bezugsleistung: 500 kW" or "Summe Bezug: 750" tells little about the table. */
    private static void freeText(String text, boolean figure, Source source, Evidence evidence) {
        location(text, source, evidence);
        factorIn(text, source, evidence);
        if (figure && ABOUT_A_FIGURE.matcher(text).find()) {
            return;
        }
        codes(text, source, evidence);
        if (!figure || !SUM.matcher(text).find()) {
            unit(null, text, source, !figure, evidence);
        }
        if (REGISTER.matcher(text).find() && !DATED.matcher(text).find() && !figure) {
            evidence.add(Evidence.MEASURE, Measure.REGISTER, source, false);
        }
        Optional<Direction> positive = Direction.positiveBy(text);
        if (positive.isPresent()) {
            evidence.add(Evidence.POSITIVE, positive.get(), source, true);
            return;
        }
        // In a title, "Export" is mostly what made the file.
        Set<Direction> named = Direction.wordsIn(text);
        Set<Direction> meant = text.matches("(?is)(?=.*\\bimport).*\\bexport.*")
                ? named
                : Direction.wordsIn(TRANSFER.matcher(text).replaceAll(" "));
        meant.forEach(direction -> evidence.add(Evidence.DIRECTION, direction, source, !figure));
        if (CONSUMPTION_HINT.matcher(text).find()
                || (named.contains(Direction.CONSUMPTION)
                        && !DATED.matcher(text).find())) {
            evidence.add(Evidence.DIRECTION, Direction.CONSUMPTION, source, false);
        }
        if (!figure) {
            StatusWords.inText(text).ifPresent(status -> evidence.add(Evidence.STATUS, status, source, false));
        }
    }

    /** Portals also put a register's code over its advances, so the code yields to words. */
    private static void codes(String text, Source source, Evidence evidence) {
        for (Obis code : Obis.in(text)) {
            evidence.add(Evidence.MEASURE, code.measure(), source, false);
            if (code.direction() != Direction.UNNAMED) {
                evidence.add(code.isBalance() ? Evidence.POSITIVE : Evidence.DIRECTION, code.direction(), source, true);
            }
        }
    }

    private static void statedDirection(String cell, Source source, Evidence evidence) {
        if (evidence.about(Evidence.DIRECTION).stream().noneMatch(Evidence.Claim::firm)
                && evidence.about(Evidence.POSITIVE).isEmpty()
                && !Numbers.isMissing(cell)
                && !cell.matches("(?iu)saldo|netto?|beide|both|bidire[ck]tional")) {
            // The market's codes for a location's direction.
            Direction coded = cell.equals("Z06")
                    ? Direction.FEED_IN
                    : cell.equals("Z07") ? Direction.CONSUMPTION : Direction.UNNAMED;
            evidence.add(Evidence.DIRECTION, coded, source, true);
        }
    }

    private static void unit(@Nullable Label label, String text, Source source, boolean firm, Evidence evidence) {
        Heading heading = Heading.of(0, label == Label.UNIT ? "[" + text.replaceAll("[\\[\\]]", "") + "]" : text);
        if (label != Label.UNIT && text.matches("(?s).*\\d ?[kM]W.*")) {
            return;
        }
        if (heading.unit() != null && heading.unit().isMetered()) {
            evidence.add(Evidence.UNIT, heading.unit(), source, firm);
            UNITS.matcher(text)
                    .results()
                    .forEach(other -> evidence.add(Evidence.UNIT, Unit.parse(other.group()), source, firm));
        } else if (label == Label.UNIT && Heading.isLikeAUnit(text)) {
            evidence.add(Evidence.FOREIGN_UNIT, text, source, true);
        } else if (heading.foreignUnit() != null) {
            evidence.add(Evidence.FOREIGN_UNIT, heading.foreignUnit(), source, false);
        }
    }

    private static void location(String text, Source source, Evidence evidence) {
        String location = Reading.locationIn(text);
        boolean inRemark = source.origin() == Source.Origin.LINE;
        // A telephone or customer number may have eleven digits too.
        if (!location.isEmpty()
                && (!inRemark
                        || location.length() > 11
                        || source.text().matches("(?isu).*(lokation|location|malo|punkt).*"))) {
            evidence.add(Evidence.LOCATION, location, source, location.length() == 11);
        }
    }

    private static void factorIn(String text, Source source, Evidence evidence) {
        Matcher factor = FACTOR.matcher(text);
        if (factor.find()) {
            factor(factor.group(1), source, evidence);
        }
    }

    private static void factor(String value, Source source, Evidence evidence) {
        String figure = value.replaceAll("^[x×] ?|(?<=\\d) ?[AV]\\b|\\s*[(,]?\\s*\\p{L}{2,}.*| ", "");
        if (figure.matches("\\d.*")) {
            evidence.add(Evidence.FACTOR, figure, source, true);
        }
    }

    private static void minutes(String value, Source source, Evidence evidence) {
        Matcher minutes = MINUTES.matcher(value);
        // A bare number may be the period's place in the day.
        if (minutes.matches() && (!value.matches("\\d+") || source.text().matches("(?is).*\\bmin.*"))) {
            int length =
                    minutes.group(1) != null ? Integer.parseInt(minutes.group(1)) : minutes.group(2) != null ? 15 : 60;
            evidence.add(Evidence.MINUTES, length, source, true);
        }
    }
}
