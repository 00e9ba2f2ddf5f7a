package stromvkg.formats.register;

import java.util.List;
import java.util.Map;
import stromvkg.rules.prequalification.RegisterEntry;

/**
 * What was read from an export.
 *
 * @param entries one for each MaStR number
 * @param skipped the number of rows that were passed over, by reason
 */
public record RegisterFile(String format, List<RegisterEntry> entries, Map<String, Integer> skipped) {}
