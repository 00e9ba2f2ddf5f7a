package stromvkg.securities.ledger;

import stromvkg.rules.common.Coded;

/** Why something was booked. */
public enum Reason implements Coded {
    BANK_CREDIT("Gutschrift der Bank"),
    BANK_DEBIT("Belastung der Bank"),
    PAYMENT("Zahlungseingang"),
    GUARANTEE_GIVEN("Bürgschaft hinterlegt"),
    REALLOCATED("Umbuchung"),
    FEE_KEPT("Gebühr vereinnahmt"),
    PENALTY_PAID("Pönale beglichen"),
    RETURNED("Rückgabe"),
    USED("Verwertung"),
    GUARANTEE_CALLED("Bürge in Anspruch genommen"),
    GUARANTOR_PAID("Zahlung des Bürgen"),
    GUARANTEE_EXPIRED("Bürgschaft abgelaufen"),
    TRANSFERRED("Übertragung"),
    PAYOUT_PREPARED("Auszahlung angewiesen"),
    PAID_OUT("Auszahlung ausgeführt"),
    CLASSIFIED("Zuordnung"),
    REVERSAL("Storno");

    private final String german;

    Reason(String german) {
        this.german = german;
    }

    public String german() {
        return german;
    }
}
