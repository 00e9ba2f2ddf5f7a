package stromvkg.formats.series;

import java.util.List;
import java.util.regex.Pattern;
import stromvkg.rules.prices.PriceRange;

/**
 * The words by which publishers' files name one of the two quotes of Anlage 7.
 *
 * @param statutory what the Act means by the quote
 * @param plainColumns the headers of the plain form
 * @param day the header of the date that a quote is filed under
 * @param otherDay the header of a date that it is not filed under
 * @param preferred the headers to choose among several prices, the most telling first
 * @param standIn a price that is close to the statutory one
 */
record Fuel(
        String name,
        Unit unit,
        PriceRange range,
        String statutory,
        String plainColumns,
        Pattern words,
        Pattern day,
        Pattern otherDay,
        List<Pattern> preferred,
        Pattern standIn) {
    static final Pattern GERMAN_HUB =
            Pattern.compile("(?<![A-Za-z])THE(?![a-z])|(?i:(^|_)the(_|$)|trading hub europe|deutschland|germany)");
    static final Pattern OTHER_HUB =
            Pattern.compile("(?i)(?<![a-z])(TTF|NBP|PEG|ZTP|ZEE|CEGH|PSV|PVB|ETF|CZ.?VTP|henry hub|JKM)(?![a-z])");

    private static final String DELIVERY = "deliver|liefer|erfüllung";
    private static final String TRADING = "trad(e|ing)|handels|calculat|berechn";
    private static final String HUB_AVERAGE = "(?iu)(?<![a-z])V[HT]P|durchschnitt|average";

    static final Fuel GAS = new Fuel(
            "gas",
            Unit.EUR_PER_MWH,
            PriceRange.GAS,
            "EEX's Day European Gas Spot Index (EGSI) for Trading Hub Europe (§ 2 Nr. 33)",
            "gas_day and eur_per_mwh",
            Pattern.compile("(?i)gas|\\bTHE\\b|\\bTTF\\b|EGSI"),
            Pattern.compile("(?iu)gas.?(day|tag)|" + DELIVERY),
            Pattern.compile("(?iu)" + TRADING),
            List.of(GERMAN_HUB, Pattern.compile("(?i)EGSI|spot.?index"), Pattern.compile(HUB_AVERAGE + "|index")),
            Pattern.compile(HUB_AVERAGE + "|\\b(NGP|NDI|EOD)\\b|end of day|future"));

    static final Fuel CO2 = new Fuel(
            "CO2",
            Unit.EUR_PER_T,
            PriceRange.CO2,
            "the daily settlement price for delivery in the same year, in December in the next (§ 2 Nr. 26)",
            "trading_day and eur_per_t",
            Pattern.compile("(?i)co[2₂]|\\bEUA\\b|emission"),
            Pattern.compile("(?iu)" + TRADING + "|^dat(e|um)$"),
            Pattern.compile("(?iu)" + DELIVERY + "|expir|maturit|fällig|[ck]ontra[ck]t"),
            List.of(Pattern.compile("(?i)settle|abrechnung"), Pattern.compile("(?i)au[ck]tions?.?pr[ie]")),
            Pattern.compile("(?i)au[ck]tion|spot"));

    boolean isGas() {
        return unit.isPrice();
    }

    Fuel other() {
        return isGas() ? CO2 : GAS;
    }

    boolean hasUnit(Unit stated) {
        return isGas() ? stated.isPrice() : stated == unit;
    }
}
