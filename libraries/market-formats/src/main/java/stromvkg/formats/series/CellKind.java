package stromvkg.formats.series;

import java.util.Optional;
import java.util.regex.Pattern;
import stromvkg.formats.text.Numbers;
import stromvkg.formats.text.Stamp;
import stromvkg.formats.text.Stamps;

/** What a cell holds, as far as finding a table's time columns needs it. */
enum CellKind {
    DATE,
    TIME,
    DATE_TIME,
    /** From a date and time to another. */
    PERIOD,
    /** From a time of day to another. */
    TIME_PERIOD,
    ZONE,
    NUMBER,
    EMPTY,
    TEXT;

    private static final Pattern DASH = Pattern.compile(" (?:-|–|bis|to) |(?<=^\\d?\\d:\\d\\d)[-–](?=\\d?\\d:\\d\\d$)");

    static CellKind of(String cell) {
        if (Numbers.isMissing(cell)) {
            return EMPTY;
        }
        if (Numbers.isNumber(cell)) {
            return NUMBER;
        }
        String[] ends = ends(cell);
        Optional<Stamp> stamp = Stamps.sniff(ends[0]);
        if (stamp.isEmpty()) {
            return Stamps.offset(cell).isPresent() ? ZONE : TEXT;
        }
        boolean dated = stamp.get().day() != null;
        if (ends.length == 2) {
            return stamp.get().secondOfDay() == null ? TEXT : dated ? PERIOD : TIME_PERIOD;
        }
        return !dated ? TIME : stamp.get().secondOfDay() == null ? DATE : DATE_TIME;
    }

    /** The start and the end of a period, or the cell alone. */
    static String[] ends(String cell) {
        return DASH.split(cell, 2);
    }

    boolean hasDate() {
        return this == DATE || this == DATE_TIME || this == PERIOD;
    }

    boolean hasTime() {
        return this == TIME || this == DATE_TIME || isPeriod();
    }

    boolean isPeriod() {
        return this == PERIOD || this == TIME_PERIOD;
    }
}
