package stromvkg.launcher.up;

import stromvkg.rules.common.Coded;

/** What a data directory is for. It is fixed when the directory is made. */
public enum Mode implements Coded {
    /** The real clock, and no way in without an account. */
    LIVE,
    /** A clock that can be moved, and tokens for anyone. */
    SIMULATED,
    /** A simulation that holds the generated sample market. */
    DEMO
}
