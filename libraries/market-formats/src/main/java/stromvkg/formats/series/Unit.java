package stromvkg.formats.series;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import stromvkg.formats.text.BadValue;
import stromvkg.formats.text.Faults;
import stromvkg.rules.common.QuarterHour;

/** The units in which files give power, energy and prices. */
public enum Unit {
    W("W", Kind.POWER, "0.000001"),
    KW("kW", Kind.POWER, "0.001"),
    MW("MW", Kind.POWER, "1"),
    WH("Wh", Kind.ENERGY, "0.000001"),
    KWH("kWh", Kind.ENERGY, "0.001"),
    MWH("MWh", Kind.ENERGY, "1"),
    EUR_PER_MWH("EUR/MWh", Kind.PRICE, "1"),
    CT_PER_KWH("ct/kWh", Kind.PRICE, "10"),
    EUR_PER_KWH("EUR/kWh", Kind.PRICE, "1000"),
    EUR_PER_T("EUR/t", Kind.CO2_PRICE, "1");

    /** A word after a unit that does not change it, such as the period in kWh/15min. */
    private static final String QUALIFIED = "^([km]wh?)(?:[ _]?el\\.?| (?:netto?|brutto|gross)"
            + "| ?(?:/|per|pro|je)? ?(?:15 ?-?min\\p{L}*\\.?|1[/⁄]4 ?h|viertelstunde|intervall?|periode?|qh))$";

    enum Kind {
        POWER,
        ENERGY,
        PRICE,
        CO2_PRICE
    }

    private static final int LONGEST = 40;

    private final String symbol;
    private final Kind kind;
    private final BigDecimal factor;

    Unit(String symbol, Kind kind, String factor) {
        this.symbol = symbol;
        this.kind = kind;
        this.factor = new BigDecimal(factor);
    }

    public static Unit parse(String text) {
        return find(text)
                .orElseThrow(() -> new BadValue(
                        "unknown-unit",
                        Faults.quote(text) + " is not a known unit.",
                        "Write one of: kW, kWh, MW, MWh, EUR/MWh, ct/kWh."));
    }

    /** The unit that the whole text names. */
    static Optional<Unit> find(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String spelt = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .strip()
                .replaceFirst("^(?:in|einheit:?|unit:?|werte? in|values? in) ", "")
                .replaceFirst("^(kilo|mega)?watt[ -]?(stunden?|hours?)$", "$1wh")
                .replaceFirst("^(kilo|mega)?watts?$", "$1w")
                .replaceFirst("^kilo(?=w)", "k")
                .replaceFirst("^mega(?=w)", "m")
                .replaceFirst("^([km]w)h ?(?:/|per |pro |je ) ?(?:h|stunde|hour)$", "$1")
                .replaceFirst(QUALIFIED, "$1")
                .replaceAll("[ _](per|pro|je)[ _]", "/")
                .replaceAll("[ _]", "")
                .replace("€", "eur")
                .replace("euro", "eur")
                .replace("cent", "ct")
                .replace("tco2", "t")
                .replaceFirst("^(eur|ct)(?=[km]wh$|t$)", "$1/");
        return Arrays.stream(values())
                .filter(unit -> unit.symbol.equalsIgnoreCase(spelt))
                .findFirst();
    }

    boolean isMetered() {
        return kind == Kind.POWER || kind == Kind.ENERGY;
    }

    boolean isEnergy() {
        return kind == Kind.ENERGY;
    }

    boolean isPrice() {
        return kind == Kind.PRICE;
    }

    /** A value of a period of 1, 2 or 4 quarter-hours, in MW or in €/MWh. */
    BigDecimal convert(BigDecimal value, int quarterHours) {
        BigDecimal scaled = value.multiply(factor);
        return kind == Kind.ENERGY ? scaled.multiply(BigDecimal.valueOf(QuarterHour.PER_HOUR / quarterHours)) : scaled;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
