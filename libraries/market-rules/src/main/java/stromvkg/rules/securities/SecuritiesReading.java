package stromvkg.rules.securities;

import stromvkg.rules.common.Reading;

/** Where §§ 41 to 47 leave something open. */
public enum SecuritiesReading implements Reading {
    PAID_WHEN_BOOKED("Cash is paid on the day on which the holder's bank books it, and a guarantee on the day on which"
            + " the holder receives the deed."),
    LONGER_GUARANTEE("A guarantee that runs longer than the law asks, or without a limit, is accepted."),
    USED_UP_TO_SHORTFALL("The bid security is used up to the amount that was missing of the award's securities at the"
            + " deadline, and the rest is returned."),
    NO_LAPSE_BEFORE_COMPLETION("A § 44 security that is due with the completion application holds up completion while"
            + " it is missing, and does not void the award."),
    FEE_OF_WITHDRAWN_BID("The fee of a withdrawn bid is refunded; that of every other bid is kept."),
    SECURITIES_FOLLOW_TRANSFER("Securities follow a transferred obligation in proportion to its reduced capacity. They"
            + " remain the property of whoever gave them, who gets them back once the acquirer has replaced them.");

    private final String text;

    SecuritiesReading(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
