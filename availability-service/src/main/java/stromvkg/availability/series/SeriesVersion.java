package stromvkg.availability.series;

import java.time.YearMonth;
import stromvkg.events.availability.InputVersion;

/**
 * All values of one month after an upload. Versions count from 1.
 *
 * @param subject a plant's id, or {@link SeriesStore#MARKET}
 * @param values how many quarter-hours have a value
 * @param changed how many of them this version added or replaced
 */
public record SeriesVersion(
        SeriesKind kind,
        String subject,
        YearMonth month,
        int version,
        String hash,
        int values,
        int changed,
        String upload) {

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
