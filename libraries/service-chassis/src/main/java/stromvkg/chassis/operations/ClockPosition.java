package stromvkg.chassis.operations;

import java.time.Instant;

/** The market's time. */
public record ClockPosition(Instant now) {}
