package stromvkg.rules.prices;

import stromvkg.rules.common.Reading;

/** Where § 66 and Anlage 7 are silent. */
public enum PricesReading implements Reading {
    QUOTE_STAND_IN("Where a gas or CO2 quote is missing, the latest of the 7 days before it stands in."),
    INTRADAY_MARGIN_REACHED("An intraday index that differs by exactly the method's margin exempts the quarter-hour."
            + " A quarter-hour without an index value is not exempt.");

    private final String text;

    PricesReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
