package stromvkg.rules.securities;

import stromvkg.rules.common.Coded;

/** §§ 42 to 44: the three securities. */
public enum SecurityKind implements Coded {
    /** § 42, Gebotssicherheit. */
    BID,
    /** § 43, Realisierungssicherheit. */
    REALISATION,
    /** § 44, the security for shortfall payments and the function penalty. */
    PERFORMANCE
}
