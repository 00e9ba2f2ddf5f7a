package stromvkg.inertia.delivery;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One delivery of a monthly file.
 *
 * @param sha256 of the file as it came
 * @param judged the hash of the unit's states that follow from it
 */
record FileVersion(
        int number,
        String name,
        Instant deliveredAt,
        String sha256,
        String judged,
        CheckReport findings,
        FileStatus status,
        @Nullable String reasons) {

    FileVersion now(FileStatus next, @Nullable String why) {
        return new FileVersion(number, name, deliveredAt, sha256, judged, findings, next, why);
    }

    /** How a derivation names it. */
    String source() {
        return name + ", Version " + number + ", SHA-256 " + sha256;
    }
}
