package stromvkg.settlement.setup;

import stromvkg.rules.common.Coded;

/** What a position of a document bills. Each kind has its own VAT rate. */
public enum PositionKind implements Coded {
    REMUNERATION("Kapazitätsvergütung", "annual-remuneration"),
    PREMIUM("Ausgleichsprämie", "premium"),
    SHORTFALL_PAYMENT("Ausgleichszahlung", "shortfall-payment"),
    FUNCTION_PENALTY("Pönale für den Funktionsnachweis", "function-penalty"),
    CLAWBACK("Preisspitzenausgleich", "clawback"),
    LATE_INTEREST("Verzugszinsen", "interest-margin"),
    REPAYMENT_INTEREST("Zinsen auf die Rückzahlung", "repayment");

    private final String german;
    private final String rule;

    PositionKind(String german, String rule) {
        this.german = german;
        this.rule = rule;
    }

    public String german() {
        return german;
    }

    /** The name under which the rulebook has its section. */
    public String rule() {
        return rule;
    }
}
