package stromvkg.rules.obligation;

import stromvkg.rules.common.Reading;

/** Where §§ 52 to 60 and 64 leave something open. */
public enum ObligationReading implements Reading {
    FIRST_YEAR_TRANSFER_AT_ONCE(
            "A transfer from the first delivery year takes effect with its approval, since nothing of the term stays with the giver."),
    PART_IS_OWN_OBLIGATION(
            "A part that is transferred, or moved to another plant, becomes an obligation of its own. It takes the same share of each plant that it leaves."),
    LATEST_ROUND_AT_APPROVAL(
            "The factor last applied is that of the latest round whose bid date has passed when the transfer is approved, which offered a term that covers the year, and which has a factor for the plant."),
    LOWER_VALUE_PER_PLANT(
            "Each replacing plant has the lower of its two factors, the lower of its two technical availabilities and the lower of its two efficiencies."),
    CONSENT_COMPLETES_APPLICATION(
            "An application is received when both parties have consented, which must be by its deadline. Evidence may follow until the decision."),
    STEPS_STAY_WITH_THEIR_TIME(
            "A step of the penalty falls on the obligation as it stood when the step began, so a part that is split off later owes only the later steps."),
    PENALTY_DUE_LIKE_OTHER_CLAIMS(
            "Each step of the penalty is claimed when it begins, and is due within the same number of working days as the claims of a statement.");

    private final String text;

    ObligationReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
