package stromvkg.securities.ledger;

import stromvkg.rules.common.Coded;

/** The chart of accounts, the same for every holder. */
public enum Book implements Coded {
    /** The holder's bank account. */
    BANK,
    /** The deeds of guarantee in the holder's custody. */
    GUARANTEES,
    /** What guarantors owe on guarantees that were called. */
    CALLED_GUARANTEES,
    /** Bank transactions that belong to nobody yet. */
    SUSPENSE,
    /** What a party has given for a bid, in cash or by guarantee. */
    DEPOSITS,
    /** Cash that is to go back. */
    REFUNDS,
    /** Cash in a pay-out that the bank has not booked yet. */
    PAYOUTS,
    /** Securities on their way from an obligation to a part split off it. */
    TRANSFERS,
    FEES,
    /** Securities that were used, and penalties that were paid. */
    PROCEEDS,
    BANK_CHARGES,
    /** The holder's own money on the account, such as proceeds that it has drawn. */
    OWN_FUNDS
}
