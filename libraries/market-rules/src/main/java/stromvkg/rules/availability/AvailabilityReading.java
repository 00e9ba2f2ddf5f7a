package stromvkg.rules.availability;

import stromvkg.rules.common.Reading;

/** Where §§ 65 to 72 and Anlage 6 are silent. */
public enum AvailabilityReading implements Reading {
    MISSING_METER_VALUE("A missing meter value counts as nothing delivered, and the result warns of it."),
    GRID_MEASURE_WITHOUT_BASELINE("A load's baseline is not subtracted from what a grid measure counts as delivered."),
    MONTH_WITHOUT_HIGH_PRICES("A month without a high-price quarter-hour has no indicator, shortfall or surplus."),
    TARGET_OF_ZERO("A plant whose target is 0 in a month with high-price quarter-hours has the indicator 1."),
    COMPUTED_BASELINE("Where no baseline is supplied, it is the mean of the highest loads at that time of day on the"
            + " last comparable days."),
    POOL_WINDOWS_START_TOGETHER("The function-test windows of a pool's plants start together."),
    WINDOW_BEFORE_COMPLETION("A function-test window may precede the completion of the prequalification."),
    NO_RIGHTS_NO_PROOF("A bid without a day of rights in the year proves 0."),
    MONTH_BEFORE_COMPLETION(
            "In a month with high-price quarter-hours in which its late completion leaves it no duties, an obligation"
                    + " shows its whole reduced capacity as shortfall and has no indicator."),
    MONTH_OF_COMPLETION(
            "In the month of a late completion, an obligation is assessed on the sequences that start from 00:00 on that day."),
    EARLY_SEQUENCES_IGNORED(
            "Sequences before an indicative bid's window count in neither its target nor its delivery."),
    EARLY_SEQUENCES_CREDITED(
            "Sequences before an indicative bid's window ask nothing of it, and their energy counts as delivered."),
    MONTH_OF_ENDING("In the month in which an award ends, only the high-price quarter-hours before the end count."),
    OUTAGE_OF_POOL_MEMBER("While one plant of a pool has an outage, the others are assessed as the pool."),
    FORCE_MAJEURE_CREDIT(
            "Force majeure leaves the indicator as it is. The shortfall that it caused is what would vanish"
                    + " if the affected share of the target had been delivered, in each sequence up to its target."
                    + " Where notices overlap the larger share holds, unless the TSO finds separate causes."),
    INDICATIVE_BID_AT_MOST_OFFERED(
            "An indicative bid earns on its proved capacity, up to the capacity that it offered.");

    private final String text;

    AvailabilityReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
