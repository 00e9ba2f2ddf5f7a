package stromvkg.inertia.delivery;

import java.time.Instant;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Span;
import stromvkg.rules.inertia.InertiaDirection;
import stromvkg.rules.inertia.JudgedMonth;
import stromvkg.rules.inertia.UnitState;

/**
 * One delivery of a monthly file.
 *
 * @param sha256 of the file as it came
 * @param judged the hash of the unit's states that follow from it
 * @param available absent for a version that release 0.1.0 stored
 */
record FileVersion(
        int number,
        String name,
        Instant deliveredAt,
        String sha256,
        String judged,
        CheckReport findings,
        FileStatus status,
        @Nullable String reasons,
        @Nullable Available available) {

    /** How many of the month's quarter-hours are available, by direction. */
    record Available(long positive, long negative) {
        static Available of(JudgedMonth judged) {
            return new Available(count(judged, InertiaDirection.POSITIVE), count(judged, InertiaDirection.NEGATIVE));
        }

        private static long count(JudgedMonth judged, InertiaDirection direction) {
            return Collections.frequency(judged.states(direction, Span.ofMonth(judged.month())), UnitState.AVAILABLE);
        }
    }

    FileVersion now(FileStatus next, @Nullable String why) {
        return new FileVersion(number, name, deliveredAt, sha256, judged, findings, next, why, available);
    }

    /** How a derivation names it. */
    String source() {
        return name + ", Version " + number + ", SHA-256 " + sha256;
    }
}
