package stromvkg.curtailment.tender;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Series;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A region's tender for one day of delivery. It is planned when the first forecast comes in. Its volume is published, and
 * then allocated: by the TSO, or else at the gate. It lapses if the day has begun before that could happen.
 *
 * @param volume in MW after the safety margin, once it is published
 * @param allocated in MW, over all units
 */
public record Tender(
        LocalDate day,
        ReliefRegion region,
        Status status,
        Series volume,
        Series allocated,
        @Nullable Instant publishedAt,
        @Nullable Instant allocatedAt) {
    /** Where a tender stands. */
    public enum Status implements Coded {
        PLANNED,
        PUBLISHED,
        ALLOCATED,
        LAPSED
    }

    @EventType("curtailment.tender-planned")
    record Planned(LocalDate day, ReliefRegion region) {}

    @EventType("curtailment.gate-reached")
    record GateReached(LocalDate day, ReliefRegion region) {}

    @EventType("curtailment.volume-published")
    record VolumePublished(LocalDate day, ReliefRegion region, SafetyMargin margin, Series volume, Instant at) {}

    /** One unit's part, with the price that ranked it and the MW that it offered. */
    record Share(
            ReliefUnitId unit,
            BidderId bidder,
            ControlZone zone,
            BigDecimal allocationPrice,
            Series offered,
            Series allocated) {}

    @EventType("curtailment.volume-allocated")
    record VolumeAllocated(LocalDate day, ReliefRegion region, List<Share> shares, Instant at) {}

    @EventType("curtailment.tender-lapsed")
    record Lapsed(LocalDate day, ReliefRegion region) {}

    static String id(LocalDate day, ReliefRegion region) {
        return day + "/" + region;
    }

    boolean isOpen() {
        return status == Status.PLANNED || status == Status.PUBLISHED;
    }
}
