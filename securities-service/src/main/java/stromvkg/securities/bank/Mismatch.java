package stromvkg.securities.bank;

import stromvkg.rules.common.Coded;

/** Why a transaction waits for staff. */
public enum Mismatch implements Coded {
    /** Its text holds no reference with fitting check digits. */
    NO_REFERENCE,
    /** Its reference was not issued for this holder. */
    UNKNOWN_REFERENCE,
    /** It names several purposes, and is not the sum of what they lack. */
    SEVERAL_REFERENCES,
    /** The bank has undone an earlier booking. */
    BANK_REVERSAL,
    /** It is a debit that no released pay-out explains. */
    UNKNOWN_DEBIT,
    /** Staff has reversed its assignment. */
    REVERSED
}
