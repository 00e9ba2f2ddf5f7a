package stromvkg.rules.inertia;

import stromvkg.rules.common.Reading;

/** Where the TSOs' text leaves Momentanreserve open. */
public enum InertiaReading implements Reading {
    AVAILABLE_MEANS_READY(
            "A unit is available if it is synchronised, which is asked of synchronous machines and storage only,"
                    + " and, if it is converter-based, has its reserved power free in the direction offered."),
    UNREPORTED_IS_UNAVAILABLE(
            "A quarter-hour is not available if no accepted file has the values that its test needs."),
    GROUP_BY_SUM("A unit group is available if the inertia of its available units reaches what was offered."),
    PERIOD_STARTS_WITH_TERM("Where a term starts during a year, so does its first settlement period."),
    SHORT_PERIOD_BY_DAYS(
            "The fixed prices are yearly, so a shorter settlement period earns its share of the year's days."),
    PAID_UNROUNDED(
            "Availability is shown to 6 places and paid unrounded. The remuneration is rounded once, to the cent.");

    private final String text;

    InertiaReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
