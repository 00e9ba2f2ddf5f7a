package stromvkg.auction.transfer;

import stromvkg.rules.common.Coded;

/** § 60: how far an application has come. */
public enum TransferStatus implements Coded {
    AWAITING_CONSENT,
    AWAITING_DECISION,
    APPROVED,
    REFUSED,
    /** By either party, before the decision. */
    WITHDRAWN,
    /** Consent or approval did not come in time, or the award has ended. */
    EXPIRED;

    public boolean isOpen() {
        return this == AWAITING_CONSENT || this == AWAITING_DECISION;
    }
}
