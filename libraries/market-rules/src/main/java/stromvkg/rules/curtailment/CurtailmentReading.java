package stromvkg.rules.curtailment;

import stromvkg.rules.common.Reading;

/** Where § 13k EnWG and the TSOs' concept leave something open. */
public enum CurtailmentReading implements Reading {
    TIES_PRO_RATA(
            "Units with the same allocation price share pro rata to their potential, rounded down to 0.001 MW. What that leaves over goes to nobody."),
    COMPENSATION_CUT(
            "Where the reference price is below the bid price, the compensation falls by the difference, but not below 0."),
    PENALTY_PER_QUARTER_HOUR(
            "The penalty is worked out per quarter-hour, so using more in one does not make up for another."),
    ROUNDED_ONCE("Each amount is rounded once per unit and month."),
    UNMETERED_NOT_USED("A quarter-hour without a meter value counts as nothing used, and the result warns of it."),
    RAMP_AS_METERED(
            "A ramp earns the refund, and no compensation, on its metered quarter-hour means, up to the allocation that it adjoins."),
    AVAILABLE_WITH_ANY_POTENTIAL(
            "A quarter-hour counts as available if a potential above 0 is left after the unavailabilities."),
    PEAK_WITHOUT_SCHEME(
            "The peak without § 13k is the highest consumption that is left after taking off the allocated power and the ramps. Test runs count to neither peak."),
    PREMIUM_NOT_NEGATIVE("A technology's expected market premium is not below 0."),
    BID_BY_15TH("The middle of the month before is the end of its 15th day."),
    STALE_BID_RESTS(
            "A bid that is carried into a year whose minimum price is higher takes no part until it is renewed, which is then possible at any time."),
    GATE_BEFORE_TEN(
            "Potentials and forecasts are taken until 09:45 on the day before, so that the tender is over by 10:00."),
    FIRST_OF_MONTH("Documents that are complete by the first of a month let the unit take part from the month after.");

    private final String text;

    CurtailmentReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
