package stromvkg.api.curtailment;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.UploadStatus;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A delivery of series for one control zone, and what has become of it.
 *
 * @param content the kind of series, such as {@code meter}
 * @param fileName absent for values that were typed
 * @param hash the SHA-256 of the file
 * @param bidder absent if a TSO sent it
 * @param zone whose TSO answers for it; prices are their sender's
 * @param spansZones whether the file also holds other zones' units, so that only its sender may read it
 * @param doubts why it had to wait for review
 * @param changes what its latest step changed
 * @param reason for its latest review or withdrawal
 */
public record ReliefUpload(
        String id,
        String content,
        @Nullable String fileName,
        @Nullable String hash,
        @Nullable BidderId bidder,
        ControlZone zone,
        boolean spansZones,
        Instant at,
        UploadStatus status,
        List<Finding> doubts,
        List<Change> changes,
        @Nullable String reason) {

    /**
     * The values of a month that count otherwise now.
     *
     * @param before their sum in MWh, or their mean for prices; absent if there were none
     */
    public record Change(
            String subject,
            YearMonth month,
            int quarterHours,
            @Nullable BigDecimal before,
            @Nullable BigDecimal after) {}

    public ReliefUpload now(UploadStatus next, List<Change> latest, @Nullable String why) {
        return new ReliefUpload(id, content, fileName, hash, bidder, zone, spansZones, at, next, doubts, latest, why);
    }
}
