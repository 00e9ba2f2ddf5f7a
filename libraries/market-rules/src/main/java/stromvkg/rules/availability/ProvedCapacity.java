package stromvkg.rules.availability;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;

/**
 * § 70: what a bid proved in a year's function test.
 *
 * @param start the start of the window; absent if none was declared
 */
public record ProvedCapacity(
        BidId bid,
        DeliveryYear year,
        @Nullable QuarterHour start,
        ReducedMw provedRmw,
        List<Finding> warnings,
        Derivation derivation) {}
