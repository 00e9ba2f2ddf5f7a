package stromvkg.rules.calendar;

import stromvkg.rules.common.Reading;

/** Where the law leaves the calendar open. */
public enum CalendarReading implements Reading {
    WORKING_DAY("A working day is one of the energy industry's calendar: no Saturday or Sunday, no holiday of any"
            + " state, no 24 or 31 December and no day that BDEW declared off."),
    GENERAL_WORKING_DAY("A working day is any day from Monday to Saturday that is no nationwide holiday."),
    DEADLINE_MOVES("A party's deadline that ends on a Saturday, a Sunday or a holiday at the seat of the regulator or"
            + " of a TSO moves to the next day that is none of these.");

    private final String text;

    CalendarReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
