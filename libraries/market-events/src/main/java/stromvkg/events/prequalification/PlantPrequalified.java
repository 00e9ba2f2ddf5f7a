package stromvkg.events.prequalification;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PrequalificationKind;

/**
 * § 32: a plant is prequalified. A completion under § 63 gives a full prequalification too (§ 61(3)).
 *
 * @param onlyForBidDate the one bid date for which it holds; absent where it holds for every round (§ 34(1))
 */
@EventType("prequalification.plant-prequalified")
public record PlantPrequalified(
        PlantId plant,
        BidderId bidder,
        PrequalificationKind kind,
        @Nullable LocalDate onlyForBidDate,
        Instant at) implements MarketEvent {}
