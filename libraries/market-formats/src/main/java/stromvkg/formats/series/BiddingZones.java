package stromvkg.formats.series;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.Finding;

/** Tells the coupled DE-LU auction from other zones and other auctions, by the words that publishers use. */
final class BiddingZones {
    static final String DE_LU_EIC = "10Y1001A1001A82H";

    private static final Pattern GERMAN =
            Pattern.compile("(?iu)(?<![a-z])(DE[-_/ ]?LU|Deutschland|Germany)(?![a-z])|" + DE_LU_EIC);
    private static final Pattern OTHER = Pattern.compile(
            "(?iu:anrainer|neighbou?rs|DE[-_/]AT[-_/]LU|belgi\\w+|d[äe]nemark|denmark|frankreich|france|niederlande|netherlands"
                    + "|norwegen|norway|österreich|austria|polen|poland|schweden|sweden|schweiz|switzerland|tschechien|czech|itali\\w+|italy|slowenien|slovenia"
                    + "|ungarn|hungary|finn?land|spanien|spain|portugal)"
                    + "|(?<![\\w-])(?:AT|BE|BG|CH|CZ|DK[12]?|EE|ES|FI|FR|GB|GR|HR|HU|IE|IT(?:-\\w+)?|LT|LV|NL|NO[1-5]|PL|PT|RO|RS|SE[1-4]|SI|SK)(?![\\w-])"
                    + "|BZN\\|(?!DE-LU)\\S+|10Y(?!1001A1001A82H)[-\\w]{13}");
    private static final Pattern EXAA = Pattern.compile("(?i)exaa|sequen(ce|z) ?2");
    private static final Pattern INTRADAY =
            Pattern.compile("(?i)intraday|\\bID[- ]?(AEP|[13]\\b)|\\bIDA ?\\d|rebap|\\bgas\\b|co2 emission");

    private BiddingZones() {}

    static boolean namesGermany(String text) {
        return GERMAN.matcher(text).find();
    }

    /** Why a text shows that its prices are not the wanted ones, if it does. */
    static Optional<Finding> objection(String text) {
        if (EXAA.matcher(text).find()) {
            return Optional.of(exaa());
        }
        Matcher other = OTHER.matcher(text);
        if (other.find()) {
            return Optional.of(otherZone(other.group()));
        }
        return INTRADAY.matcher(text).find()
                ? Optional.of(Finding.of("not-day-ahead", Faults.quote(text) + " is not the day-ahead price.")
                        .withRemedy("Download the day-ahead prices of DE-LU."))
                : Optional.empty();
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
}
