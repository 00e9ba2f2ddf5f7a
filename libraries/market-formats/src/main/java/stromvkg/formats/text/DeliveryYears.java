package stromvkg.formats.text;

import stromvkg.rules.common.DeliveryYear;

/** Reads a delivery year, written 2031 or 2031/32. */
public final class DeliveryYears {
    private DeliveryYears() {}

    public static DeliveryYear parse(String text) {
        if (text.matches("20\\d\\d(/(20)?\\d\\d)?")) {
            DeliveryYear year = new DeliveryYear(Integer.parseInt(text.substring(0, 4)));
            if (text.length() == 4 || text.endsWith(year.toString().substring(5))) {
                return year;
            }
        }
        throw new BadValue(
                "not-a-year",
                Faults.quote(text) + " is not a delivery year from 2000 to 2099.",
                "Give the year in whose November it starts, such as 2031.");
    }
}
