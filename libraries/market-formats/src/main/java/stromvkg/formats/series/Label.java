package stromvkg.formats.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The words that introduce a fact: at the start of a line above a table, or as the header of a column of text. */
enum Label {
    DIRECTION("\\p{L}*richtung|(\\w+ )*direction|(energy )?flow( type)?"),
    CODE(
            "obis.*|kennzahl|kanal|channel|register|zählwerk|linie|mess(größe|groesse|art)|werte?art|(value|reading) type|quantity"),
    UNIT("(ma(ß|ss)|mess|mengen)?einheit|unit( of measure\\w*)?|units|uom|dimension"),
    FACTOR(
            "((strom|spannungs|mess)?wandler|mess|zähler|zählwerks|abrechnungs|multiplikations|skalierungs|umrechnungs)?[ -]?"
                    + "(faktor|konstante)|(strom|spannungs)?wandler(verhältnis|übersetzung)?|übersetzung\\w*|multiplikator"
                    + "|((ct|vt|ct/vt|meter|transformer|scal(e|ing)|multiplication) )?(factor|multiplier|ratio|constant)|scale|scaling"),
    RESOLUTION(
            "(zeit)?(auflösung|raster)|(mess|registrier)?(periode|intervall)(ndauer|länge)?|resolution( code)?|granularity"
                    + "|interval( length)?"),
    ZONE("zeitzone|time ?zone|tz"),
    STATUS(
            "\\p{L}*status( .*)?|.* status|\\p{L}*qualität\\p{L}*( .*)?|(.* )?quality( .*)?|kennzeichen|kz|flags?|güte|validity|qualifier"
                    + "|ersatzwert|substitute|estimated|wert(e)?typ"),
    LOCATION("(markt|mess)lokation.*|m[ae] ?lo\\b.*|zählpunkt.*|zaehlpunkt.*|zpb?|messstelle|messpunkt|lokation.*"
            + "|(market|meter(ing)?) (location|point).*|location( id)?"),
    PLANT(
            "(anlagen?|kraftwerks?|block|einheiten)[ -]?(name|bezeichnung|nummer|nr|id)?|bezeichnung|name|standort|objekt|site"
                    + "|(plant|asset|(generation|production) unit|power system resource)( (name|id|code|number|no|eic))?"
                    + "|unit (name|id|code)|eic( code)?|ma ?st ?r.*"),
    PARTY(
            "kunden?(name)?|firma|(an)?schrift|adresse|stra(ß|ss)e|ort|\\p{L}*betreiber|lieferant|absender|empfänger|datei\\w*"
                    + "|quelle|customer|company|address|operator|supplier|source|file( ?name)?|(erstellt|exportiert) von"),
    NUMBER(
            ".*(nummer|number|\\bnr|\\bno|\\bid|\\bcode)|.*konto|vertrag|account|zähler|meter|index|lfd|pos|#|version|jahr|monat|tag|year|month|day");

    private static final Pattern DECORATION = Pattern.compile("^[#*\\s]+(?=\\p{L})|\\s*[\\[(].*|[:.\\s]+$");

    private final Pattern words;

    Label(String words) {
        this.words = Pattern.compile("(?iuU)" + words);
    }

    static Optional<Label> of(String text) {
        String bare = DECORATION.matcher(Direction.words(text)).replaceAll("");
        return Arrays.stream(values())
                .filter(label -> label.words.matcher(bare).matches())
                .findFirst();
    }
}
