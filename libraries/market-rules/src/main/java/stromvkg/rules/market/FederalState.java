package stromvkg.rules.market;

import stromvkg.rules.common.Coded;

/** The German states, by their ISO 3166-2 codes. */
public enum FederalState implements Coded {
    BB,
    BE,
    BW,
    BY,
    HB,
    HE,
    HH,
    MV,
    NI,
    NW,
    RP,
    SH,
    SL,
    SN,
    ST,
    TH;

    @Override
    public String code() {
        return name();
    }
}
