package stromvkg.platform.gateway;

import java.time.Instant;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.rulebook.Rulebook;

/** The market that a platform runs, and its time. */
public record MarketInfo(Rulebook rulebook, DeliveryYear firstDeliveryYear, boolean simulated, Instant now) {}
