package stromvkg.availability.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.series.ImportReport;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.PlantId;

/**
 * A file that has been read, and is to become an {@link Upload}.
 *
 * @param plants none for prices and quotes, which are every TSO's business
 * @param doubts why it must wait for a TSO's review; none if it counts at once
 */
public record Submission(
        String content,
        InputFile file,
        @Nullable BidderId bidder,
        @Nullable ControlZone zone,
        List<PlantId> plants,
        List<ImportReport> reports,
        List<Finding> warnings,
        List<Finding> doubts) {}
