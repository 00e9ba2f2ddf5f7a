package stromvkg.rules.market;

import stromvkg.rules.common.Coded;

/** § 2 Nr. 32 and 44: a control zone, and so the TSO responsible for a plant. */
public enum ControlZone implements Coded {
    FIFTY_HERTZ("50hertz", "50Hertz"),
    AMPRION("amprion", "Amprion"),
    TENNET("tennet", "TenneT"),
    TRANSNETBW("transnetbw", "TransnetBW");

    private final String code;
    private final String operator;

    ControlZone(String code, String operator) {
        this.code = code;
        this.operator = operator;
    }

    @Override
    public String code() {
        return code;
    }

    public String operator() {
        return operator;
    }
}
