package stromvkg.rules.obligation;

import java.time.LocalDate;

/**
 * § 55(1): the end of an obligation's rights and duties.
 *
 * @param from the first day without them
 */
public record Ending(EndGround ground, String section, LocalDate from) {}
