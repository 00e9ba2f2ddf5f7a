package stromvkg.launcher.play;

import stromvkg.formats.cases.MarketCase;

/** One service's part in playing a capacity-market case. */
interface Steps {
    /** Adds the steps, at times that follow from the case alone. {@link Timetable} has those that services share. */
    void plan(MarketCase market, Agenda agenda);

    /** Reads the service's part of the result from its projections. */
    default void report(MarketCase market, Stage stage, Outcome outcome) {}
}
