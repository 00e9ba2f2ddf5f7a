package stromvkg.chassis.time;

import java.time.Instant;

/**
 * When a request's last byte reached the service. A route that takes one as a parameter is punctual: no load makes the
 * service refuse it, and no deadline after its arrival fires before it has been answered.
 */
public record Arrival(Instant at) {}
