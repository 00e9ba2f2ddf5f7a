package stromvkg.chassis.security;

import stromvkg.rules.common.Coded;

/** What a token's {@code roles} claim names. A token has exactly one of these. */
public enum Role implements Coded {
    BIDDER,
    REGULATOR,
    TSO,
    AUDITOR,
    /** Runs the platform and its accounts, and sees nothing of the market. */
    ADMINISTRATOR
}
