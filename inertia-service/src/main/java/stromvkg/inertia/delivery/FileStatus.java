package stromvkg.inertia.delivery;

import stromvkg.rules.common.Coded;

/** How a monthly file, or one version of it, stands. */
enum FileStatus implements Coded {
    /** No version has come. */
    AWAITED,
    /** The check has findings, on which the TSO decides. */
    IN_REVIEW,
    ACCEPTED,
    REJECTED,
    /** A later version came while this one was in review. */
    REPLACED,
    /** Taken back by the provider. */
    WITHDRAWN
}
