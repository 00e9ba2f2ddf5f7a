package stromvkg.rules.calendar;

import stromvkg.rules.common.Reading;

/** Where the law leaves the calendar open. */
public enum CalendarReading implements Reading {
    WORKING_DAY("A working day is one of the energy industry's calendar: no Saturday or Sunday, no holiday of any"
            + " state, no 24 or 31 December and no day that BDEW declared off.");

    private final String text;

    CalendarReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
