package stromvkg.auction.bid;

import java.time.Instant;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.ControlZone;

/**
 * A bid as it was received.
 *
 * @param sealedValue the only form in which the value is stored
 * @param receipt the signed receipt
 */
public record Submission(
        Offer offer,
        ControlZone controlZone,
        ReducedMw reducedMw,
        Money fee,
        Money bidSecurity,
        String sealedValue,
        String receipt,
        Instant receivedAt) {}
