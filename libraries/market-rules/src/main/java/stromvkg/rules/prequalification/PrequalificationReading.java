package stromvkg.rules.prequalification;

import stromvkg.rules.common.Reading;

/** Where the law on prequalification is silent. */
public enum PrequalificationReading implements Reading {
    LONG_TERM_NEEDS_COMPLETION(
            "An award for more than a year is always completed, even for a fully prequalified plant, since its investment has to be proved."),
    ONE_YEAR_FINAL_DEADLINE("An award for one year can be completed until its term ends."),
    WINDOW_OF_THE_YEAR_BEFORE(
            "Under the draft, a round that is moved before the day of the decisions has the window of the year before."),
    RECENT_LOAD_PROFILE("The last 12 months may end with the month before the last, since meter data takes time."),
    CAPACITY_IS_HIGHEST_QUARTER_HOUR("A load profile proves the capacity of its highest quarter-hour."),
    REDUCTION_FROM_HIGHEST_DRAW(
            "A load or a small-plant pool proves a reduction from the highest draw of its profile."),
    RECOVERY_IS_SECOND_RUN("Storage proves its recovery by a second long run that starts within the recovery time."),
    INVESTMENT_PRO_RATA(
            "An investment counts in the share of the capacity that was bid; one in a technical requirement counts in full."),
    WRITTEN_OFF_BY_BID_DATE(
            "A modernised plant that needed no provisional prequalification has to be written off by the bid date."),
    MET_WITH_LAST_SUBMISSION(
            "The requirements are met on the day from which the application stood complete, or on the later day of its security."),
    REPLACEMENT_COMPLETES(
            "An obligation whose awarded plants are all replaced meets the requirements on the day on which that takes effect, or on the later day of its security.");

    private final String text;

    PrequalificationReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
