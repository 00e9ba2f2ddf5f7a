package stromvkg.rules.settlement;

import stromvkg.rules.common.Reading;

/** Where the law leaves settlement open. */
public enum SettlementReading implements Reading {
    CAP_PER_RMW("The maximum payment is an amount per rMW, since the clearing price uses it as a price, and is rounded"
            + " down to the cent."),
    PRICE_SET_BY_SHORTFALL("Only a bid with a shortfall can set the clearing price."),
    HIGHEST_CAP_AS_PRICE("If no bid qualifies, the highest cap among the bids with a shortfall is the clearing price."),
    INCOMPLETE_PAYS_NOTHING(
            "In a month in which its late completion leaves it no duties, an obligation enters the clearing price with"
                    + " its whole capacity, and pays nothing."),
    REMUNERATION_BY_DAYS("Late completion and the end of an award cut the remuneration by days, as an outage does. The"
            + " cap and the function penalty use the uncut amount."),
    REMUNERATION_FORFEITED("An award that lapses with a duty to repay loses the remuneration of all its years. Interest"
            + " runs from the lapse, or from the payment if that was later."),
    NO_PENALTY_WITHOUT_RIGHTS("An obligation without a day of rights and duties in the year owes no function penalty."),
    PENALTY_OWED_ON_ENDING(
            "An obligation that has ended during the year owes the function penalty like any other, on the uncut amount."),
    PENALTY_WAIVED_ON_ENDING("An obligation that has ended by the last day of the year owes no function penalty."),
    CLAWBACK_PER_QUARTER_HOUR(
            "The clawback carries the quarter-hour's 0.25 h, which the text omits, and is rounded once"
                    + " per bid and month."),
    FORCE_MAJEURE_RELIEF(
            "The shortfall that force majeure caused is neither paid nor counted in the clearing price, and"
                    + " the affected share of the plant leaves the clawback."),
    PENALTY_STEP_INCLUDES_LAST_DAY("A delay of \"up to 2 months\" includes the last day of the second month, and so on"
            + " for each step of the non-realisation penalty."),
    RECEIVED_ON_RELEASE("A notice is received on the day on which it is released on the platform."),
    INTEREST_ACTUAL_DAYS(
            "Interest runs on actual days over the actual days of the calendar year, up to and including the"
                    + " day of payment, at the rate in force on each day. A payment goes to the claim that it names; interest is"
                    + " billed apart and bears no interest.");

    private final String text;

    SettlementReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
