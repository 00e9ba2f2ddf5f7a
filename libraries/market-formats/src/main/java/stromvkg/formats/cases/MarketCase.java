package stromvkg.formats.cases;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Correction;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ReadingsSource;

/**
 * A capacity-market case, whole. What its folder lacks is empty here.
 *
 * @param prices day-ahead prices in €/MWh, also those outside the delivery year
 * @param gas in €/MWh, by gas day
 * @param co2 in €/t, by trading day
 * @param meters in MW, feed-in positive
 * @param baselines in MW, feed-in positive
 * @param gridFees in €/MWh
 * @param warnings what the reader skipped or assumed, to be shown to the user
 */
public record MarketCase(
        AuctionCase auctions,
        Map<BidId, CaseObligation> obligations,
        List<Correction> corrections,
        Series prices,
        NavigableMap<LocalDate, BigDecimal> gas,
        NavigableMap<LocalDate, BigDecimal> co2,
        PlantSeries meters,
        PlantSeries baselines,
        PlantSeries gridFees,
        List<Finding> warnings,
        CaseTerm term) {

    /** A case without any of the optional files of {@link CaseTerm}. */
    public MarketCase(
            AuctionCase auctions,
            Map<BidId, CaseObligation> obligations,
            List<Correction> corrections,
            Series prices,
            NavigableMap<LocalDate, BigDecimal> gas,
            NavigableMap<LocalDate, BigDecimal> co2,
            PlantSeries meters,
            PlantSeries baselines,
            PlantSeries gridFees,
            List<Finding> warnings) {
        this(
                auctions,
                obligations,
                corrections,
                prices,
                gas,
                co2,
                meters,
                baselines,
                gridFees,
                warnings,
                CaseTerm.NONE);
    }

    public MarketCase with(CaseTerm other) {
        return new MarketCase(
                auctions, obligations, corrections, prices, gas, co2, meters, baselines, gridFees, warnings, other);
    }

    public MarketCase with(AuctionCase other) {
        return new MarketCase(
                other, obligations, corrections, prices, gas, co2, meters, baselines, gridFees, warnings, term);
    }

    /** The same case under other readings. */
    public MarketCase under(ReadingsSource readings) {
        return with(new AuctionCase(
                market().under(readings), auctions.rounds(), auctions.bidders(), auctions.plants(), auctions.bids()));
    }

    /** A case that ends with its auctions. */
    public static MarketCase of(AuctionCase auctions) {
        return new MarketCase(
                auctions,
                Map.of(),
                List.of(),
                Series.EMPTY,
                Collections.emptyNavigableMap(),
                Collections.emptyNavigableMap(),
                PlantSeries.NONE,
                PlantSeries.NONE,
                PlantSeries.NONE,
                List.of());
    }

    public Market market() {
        return auctions.market();
    }

    /** Whether the case goes on into a delivery year. */
    public boolean hasDelivery() {
        return !prices.isEmpty();
    }

    public CaseObligation obligation(BidId bid) {
        return obligations.getOrDefault(bid, CaseObligation.plain(bid));
    }
}
