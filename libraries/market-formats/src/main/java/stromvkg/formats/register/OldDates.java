package stromvkg.formats.register;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.table.Fields;

/** Days of commissioning. Hydro plants are older than any time stamp that the common notation takes. */
final class OldDates {
    private static final Pattern GERMAN = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(1[89]\\d\\d)");
    private static final Pattern ISO = Pattern.compile("(1[89]\\d\\d)-(\\d\\d)-(\\d\\d)([T ].*)?");

    private OldDates() {}

    static LocalDate read(Fields row, String column) {
        Matcher german = GERMAN.matcher(row.raw(column));
        Matcher iso = ISO.matcher(row.raw(column));
        try {
            if (german.matches()) {
                return day(german.group(3), german.group(2), german.group(1));
            }
            return iso.matches() ? day(iso.group(1), iso.group(2), iso.group(3)) : row.date(column);
        } catch (DateTimeException e) {
            // The common notation words the fault.
            return row.date(column);
        }
    }

    private static LocalDate day(String year, String month, String day) {
        return LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day));
    }
}
