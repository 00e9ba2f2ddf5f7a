package stromvkg.curtailment.tender;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Series;
import stromvkg.rules.curtailment.Energy;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * What one unit was allocated for one day. It binds the participant whether or not that has confirmed it.
 *
 * @param refusal chapter 6.3.5: the proof that the participant refused it where the price was above the cap
 */
record Allocation(
        LocalDate day,
        ReliefUnitId unit,
        BidderId bidder,
        ControlZone zone,
        BigDecimal allocationPrice,
        BigDecimal allocatedMwh,
        Status status,
        @Nullable Instant confirmedAt,
        @Nullable String refusal,
        Series offered,
        Series allocated) {
    enum Status implements Coded {
        NOTHING_ALLOCATED,
        UNCONFIRMED,
        CONFIRMED
    }

    @EventType("curtailment.allocation-confirmed")
    record Confirmed(ReliefUnitId unit, LocalDate day, Instant at) {}

    @EventType("curtailment.refusal-proved")
    record RefusalProved(ReliefUnitId unit, LocalDate day, String proof) {}

    @EventType("curtailment.refusal-dismissed")
    record RefusalDismissed(ReliefUnitId unit, LocalDate day, String reason) {}

    static Allocation of(LocalDate day, Tender.Share share) {
        BigDecimal mwh = Energy.mwh(share.allocated());
        return new Allocation(
                day,
                share.unit(),
                share.bidder(),
                share.zone(),
                share.allocationPrice(),
                mwh,
                mwh.signum() > 0 ? Status.UNCONFIRMED : Status.NOTHING_ALLOCATED,
                null,
                null,
                share.offered(),
                share.allocated());
    }

    static String id(ReliefUnitId unit, LocalDate day) {
        return unit + "/" + day;
    }

    Allocation with(Status newStatus, @Nullable Instant confirmed, @Nullable String proof) {
        return new Allocation(
                day,
                unit,
                bidder,
                zone,
                allocationPrice,
                allocatedMwh,
                newStatus,
                confirmed,
                proof,
                offered,
                allocated);
    }
}
