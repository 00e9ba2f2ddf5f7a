package stromvkg.securities.bank;

import stromvkg.formats.bank.BankTransaction;
import stromvkg.rules.common.Money;
import stromvkg.rules.securities.Holder;

/** The payments that a holder has ordered, and that its statement will show. */
public interface ExpectedDebits {

    /** Ticks off what this debit executes, and returns its sum; 0 if it executes nothing that was ordered. */
    Money tickOff(Holder holder, BankTransaction debit);
}
