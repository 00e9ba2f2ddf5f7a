package stromvkg.api.curtailment;

import java.util.List;
import stromvkg.formats.series.ImportReport;
import stromvkg.rules.common.Finding;

/**
 * The answer to a delivery of series.
 *
 * @param changed how many of the values that count are new or different
 * @param uploads one for each control zone that it concerns
 */
public record Receipt(int changed, List<ImportReport> reports, List<Finding> warnings, List<ReliefUpload> uploads) {}
