package stromvkg.formats.series;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;

/** Tells the coupled DE-LU auction from other zones, auctions and currencies, by the words that publishers use. */
final class BiddingZones {
    static final String DE_LU_EIC = "10Y1001A1001A82H";

    private static final String COUNTRIES =
            "AT|BE|BG|CH|CZ|DK|EE|ES|FI|FR|GB|GR|HR|HU|IE|IT|LT|LV|NL|PL|PT|RO|RS|SI|SK|UK";
    private static final String NUMBERED = "(?:DK[-_ ]?[12]|NO[-_ ]?[1-5]|SE[-_ ]?[1-4])(?![\\d.,])";
    private static final Pattern GERMAN = Pattern.compile(
            "(?iu:(?<![a-z])(?:DE[-_/ ]?LU|Deutschland|Germany)(?![a-z]))|(?<![A-Za-z])(?:DE|DEU|GER)(?![A-Za-z]|[-_/]AT)|"
                    + DE_LU_EIC);
    /** What a column of zones may hold besides: the zone's other country, and the control zones. */
    private static final Pattern WITHIN_DE_LU = Pattern.compile(
            "(?iu)de|deu|ger|lu|lux|luxembo?urg|50 ?hertz.*|50hz|amprion.*|amp|tennet( ger| de| tso.*)?|ttg|transnet ?bw.*|tbw|10Y1001A1001A83F");

    private static final Pattern OTHER = Pattern.compile(
            "(?iu:anrainer|neighbou?rs|DE[-_/]AT(?:[-_/]LU)?|belgi\\w+|d(?:ä|ae?|e)nemark|denmark|danmark|frankreich|france|niederlande"
                    + "|netherlands|nederland|norwegen|norway|(?:ö|oe)sterreich|austria|\\bpolen|poland|schweden|sweden|schweiz|switzerland"
                    + "|tschechien|czech|\\bitali\\w+|italy|slowenien|slovenia|slowakei|slovakia|ungarn|hungary|finn?land|spanien|spain|portugal"
                    + "|\\bestland|estonia|lettland|latvia|litauen|lithuania|kroatien|croatia|rumänien|romania|bulgari\\w+|griechenland|greece"
                    + "|\\bire?land|serbi\\w+|großbritannien|great britain|united kingdom)"
                    + "|BZN\\|(?!DE-LU)\\S+|10Y(?!1001A1001A8[23][HF])[-\\w]{13}"
                    + "|(?<![A-Z\\d])" + NUMBERED + "|(?i:(?<![a-z\\d])(?:dk[12]|no[1-5]|se[1-4])(?![a-z\\d]))"
                    + "|(?<![\\p{L}\\d-])(?:IT[-_](?i:nor|c|s)\\w+|" + COUNTRIES + ")(?![\\p{L}\\d-])"
                    + "|(?i:(?<=_)(?:" + COUNTRIES + ")(?=_|$| ?[\\[(])|^(?:" + COUNTRIES + ")(?=_|$))");
    private static final Pattern EXAA = Pattern.compile("(?i)exaa|sequen(ce|z) ?[2-9]");
    private static final Pattern NOT_THE_AUCTION = Pattern.compile(
            "(?i)intra-?day|\\bID[- ]?(AEP|[13]\\b)|\\bIDA ?\\d|rebap|ausgleichsenergie|imbalance|forecast|prognose|brutto"
                    + "|in[ck]l\\w*\\.? (mwst|ust|vat)");
    private static final Pattern FUEL = Pattern.compile("(?i)\\bgas\\b|co2 emission");
    private static final Pattern DAY_AHEAD = Pattern.compile("(?i)day.?ahead");
    private static final Pattern CURRENCY =
            Pattern.compile("(?<![A-Z])(DKK|SEK|NOK|CHF|GBP|PLN|CZK|HUF|USD|RON|BGN)(?![A-Za-z])");

    private BiddingZones() {}

    static boolean namesGermany(String text) {
        return GERMAN.matcher(text).find();
    }

    static boolean namesDayAhead(String text) {
        return DAY_AHEAD.matcher(text).find();
    }

    /** Why a column's header shows that its prices are not the wanted ones, if it does. */
    static Optional<Finding> objection(String text) {
        return otherAuction(text)
                .or(() -> otherZoneIn(text))
                .or(() -> FUEL.matcher(text).find() ? Optional.of(notDayAhead(text)) : Optional.empty())
                .or(() -> otherCurrency(text));
    }

    static Optional<Finding> otherAuction(String text) {
        if (EXAA.matcher(text).find()) {
            return Optional.of(exaa());
        }
        return NOT_THE_AUCTION.matcher(text).find() ? Optional.of(notDayAhead(text)) : Optional.empty();
    }

    static Optional<Finding> otherZoneIn(String text) {
        Matcher other = OTHER.matcher(text);
        return other.find() ? Optional.of(otherZone(other.group())) : Optional.empty();
    }

    /** For a text that is known to name a zone: any but ours is another, also one that we have never heard of. */
    static Optional<Finding> unlessGerman(String zone) {
        String plain = Normalizer.normalize(zone, Normalizer.Form.NFKC);
        return otherZoneIn(plain)
                .or(() -> namesGermany(plain) || WITHIN_DE_LU.matcher(plain).matches()
                        ? Optional.empty()
                        : Optional.of(otherZone(zone)));
    }

    static Optional<Finding> otherCurrency(String text) {
        return CURRENCY.matcher(text).find() ? Optional.of(wrongUnit(text)) : Optional.empty();
    }

    static Finding wrongUnit(String unit) {
        return Finding.of("wrong-unit", "The prices have the unit " + Faults.quote(unit) + ".")
                .withRemedy("Give prices in EUR/MWh.");
    }

    static Finding otherZone(String zone) {
        return Finding.of(
                        "wrong-zone",
                        "These are the prices of the bidding zone " + Faults.quote(zone) + ", not of DE-LU.")
                .withRemedy("Download the prices of Germany/Luxembourg (DE-LU).");
    }

    static Finding exaa() {
        return Finding.of(
                        "exaa-prices",
                        "These are the prices of EXAA's auction (sequence 2), not of the coupled day-ahead auction (sequence 1).")
                .withRemedy("Download the coupled auction's prices, for example from SMARD.");
    }

    /** Takes the prices for DE-LU's, with a warning where the file's name speaks against it. */
    static void assumeGermany(Notes notes) {
        notes.assume("The prices are those of DE-LU; the file names no bidding zone.");
        String name = notes.file()
                .replaceFirst("^.*[/\\\\]", "")
                .replaceAll("\\.\\w+$", "")
                .replaceAll("[-. ]", "_");
        if (!namesGermany(name)) {
            otherZoneIn(name)
                    .or(() -> otherAuction(name))
                    .ifPresent(objection -> notes.warn(
                            "doubtful-name",
                            notes.file(),
                            "The file names no bidding zone, and its name suggests other prices. "
                                    + objection.message().replace("These are", "They may be"),
                            objection.remedy()));
        }
    }

    private static Finding notDayAhead(String text) {
        return Finding.of("not-day-ahead", Faults.quote(text) + " is not the day-ahead price.")
                .withRemedy("Download the day-ahead prices of DE-LU.");
    }
}
