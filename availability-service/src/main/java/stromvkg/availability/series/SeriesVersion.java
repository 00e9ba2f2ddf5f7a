package stromvkg.availability.series;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import stromvkg.events.availability.InputVersion;
import stromvkg.rules.common.UploadStatus;

/**
 * All values of one month after an upload. Versions count from 1.
 *
 * @param subject a plant's id, or {@link SeriesStore#MARKET}
 * @param values how many quarter-hours have a value
 * @param changed how many of them this version added, replaced or removed
 * @param cause what had become of the upload; absent where it was laid over the version before, with no {@link Offer}
 */
public record SeriesVersion(
        SeriesKind kind,
        String subject,
        YearMonth month,
        int version,
        String hash,
        int values,
        int changed,
        String upload,
        @Nullable UploadStatus cause) {

    public InputVersion asInput() {
        return new InputVersion(kind.code(), subject + "/" + month, version, hash);
    }

    String key() {
        return key(kind, subject, month);
    }

    static String key(SeriesKind kind, String subject, YearMonth month) {
        return kind.code() + "/" + subject + "/" + month;
    }
}
