package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.BidId;

/** § 48(3): by value, then by reduced capacity, then by lot, all ascending. */
public final class PlainOrder {
    private static final Comparator<Ranked> BY_VALUE_AND_SIZE =
            Comparator.comparing(Ranked::rankingValue).thenComparing(Ranked::reducedMw);

    /** The whole euros at hand settle nearly every comparison, without a look at the amount itself. */
    private record Keyed(int euros, Ranked bid) implements Comparable<Keyed> {
        private static final BigDecimal LIMIT = BigDecimal.valueOf(Integer.MAX_VALUE);

        static Keyed of(Ranked bid) {
            return new Keyed(
                    bid.rankingValue().euros().min(LIMIT).max(LIMIT.negate()).intValue(), bid);
        }

        @Override
        public int compareTo(Keyed other) {
            return euros != other.euros
                    ? Integer.compare(euros, other.euros)
                    : BY_VALUE_AND_SIZE.compare(bid, other.bid);
        }
    }

    private final String lotSeed;
    private final Readings readings;

    PlainOrder(String lotSeed, Readings readings) {
        this.lotSeed = lotSeed;
        this.readings = readings;
    }

    /** A bid's lot, which anyone can recompute from the published seed. */
    public static String lot(String lotSeed, BidId bid) {
        return Sha256.of(lotSeed + ":" + bid);
    }

    List<Ranked> sort(List<Ranked> bids) {
        List<Keyed> keyed = bids.stream().map(Keyed::of).sorted().toList();
        List<Ranked> order = new ArrayList<>(keyed.stream().map(Keyed::bid).toList());
        int start = 0;
        while (start < order.size()) {
            int end = start + 1;
            while (end < order.size() && keyed.get(start).compareTo(keyed.get(end)) == 0) {
                end++;
            }
            if (end - start > 1) {
                drawLots(order.subList(start, end));
            }
            start = end;
        }
        return order;
    }

    private void drawLots(List<Ranked> equal) {
        equal.replaceAll(tied -> new Ranked(
                tied.entry(),
                tied.bid(),
                tied.reducedMw(),
                tied.rankingValue(),
                tied.southBonus(),
                lot(lotSeed, tied.bid().id())));
        Comparator<Ranked> byLot = Comparator.comparing(tied -> Objects.requireNonNull(tied.lot()));
        equal.sort(readings.follow(AuctionReading.LOT_BY_HASH) ? byLot : byLot.reversed());
    }
}
