package stromvkg.availability.determination;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.Coded;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A bid's latest figures for a month, and what the provider and the TSO have said of them.
 *
 * @param remarks the history of the reconciliation, through all versions
 */
public record BidMonth(
        BidId bid,
        YearMonth month,
        BidderId bidder,
        ControlZone zone,
        int version,
        MonthQuantities.Status status,
        @Nullable BigDecimal indicator,
        BigDecimal shortfallRmw,
        BigDecimal excusedRmw,
        BigDecimal surplusRmw,
        int missingValues,
        String explanationHash,
        Reconciliation reconciliation,
        List<Remark> remarks) {

    /** Where the reconciliation stands. */
    public enum Reconciliation implements Coded {
        OPEN,
        ACCEPTED,
        DISPUTED,
        /** The TSO has answered a dispute; the provider can accept or dispute again. */
        ANSWERED
    }

    /** An acceptance, a dispute or its answer. */
    public record Remark(
            Reconciliation step, int version, @Nullable String text, Instant at) {}

    static String key(YearMonth month, BidId bid) {
        return month + "/" + bid;
    }

    /** New figures need a new acceptance, but only an answer or an acceptance ends a dispute. */
    static BidMonth of(QuantitiesDetermined event, Optional<BidMonth> before) {
        MonthQuantities figures = event.quantities();
        boolean disputed = before.filter(earlier -> earlier.reconciliation == Reconciliation.DISPUTED)
                .isPresent();
        return new BidMonth(
                figures.bid(),
                figures.month(),
                event.bidder(),
                event.zone(),
                event.version(),
                figures.status(),
                figures.indicator(),
                figures.shortfallRmw(),
                figures.excusedRmw(),
                figures.surplusRmw(),
                figures.missingValues(),
                event.explanationHash(),
                disputed ? Reconciliation.DISPUTED : Reconciliation.OPEN,
                before.map(BidMonth::remarks).orElse(List.of()));
    }

    BidMonth with(Remark remark) {
        return new BidMonth(
                bid,
                month,
                bidder,
                zone,
                version,
                status,
                indicator,
                shortfallRmw,
                excusedRmw,
                surplusRmw,
                missingValues,
                explanationHash,
                remark.step(),
                Stream.concat(remarks.stream(), Stream.of(remark)).toList());
    }
}
