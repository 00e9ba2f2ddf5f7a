package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;

/** § 48(4): awards bids in the merit order, each as a whole, until the counted volume reaches the round's. */
final class AwardWalk {
    /**
     * What became of one bid.
     *
     * @param volumeLeft what was open when its turn came
     * @param counted what it took of that
     */
    record Step(Ranked ranked, Fate fate, ReducedMw volumeLeft, ReducedMw counted) {}

    private final Readings readings;
    private final @Nullable BigDecimal maximumOvershoot;
    private final Map<String, ReducedMw> entryCapacityLeft;
    private ReducedMw loadAllowanceLeft;
    private ReducedMw volumeLeft;
    private boolean passedOverForSize;

    AwardWalk(RoundTerms terms, History history, ReducedMw volume, Readings readings) {
        boolean laterLongDuration = terms.kind() == RoundKind.LONG_DURATION
                && !history.ofKind(RoundKind.LONG_DURATION).isEmpty();
        this.readings = readings;
        this.maximumOvershoot = laterLongDuration
                ? terms.law().find("maximum-overshoot").map(Figure::decimal).orElse(null)
                : null;
        this.entryCapacityLeft = new HashMap<>(terms.round().entryCapacityRmw());
        this.loadAllowanceLeft = Objects.requireNonNullElse(terms.round().loadAllowanceRmw(), ReducedMw.ZERO);
        this.volumeLeft = volume;
    }

    /** Decides on the next bid of the merit order. */
    Step next(Ranked bid) {
        ReducedMw before = volumeLeft.max(ReducedMw.ZERO);
        Fate fate = fateOf(bid);
        ReducedMw counted = fate == Fate.WITHIN_VOLUME ? take(bid) : ReducedMw.ZERO;
        volumeLeft = volumeLeft.minus(counted);
        passedOverForSize |= fate == Fate.OVERSHOOTS_VOLUME;
        return new Step(bid, fate, before, counted);
    }

    private Fate fateOf(Ranked bid) {
        if (volumeLeft.signum() <= 0) {
            return Fate.VOLUME_EXHAUSTED;
        }
        if (firstPlant(bid).isAbroad()) {
            return fitsEntryCapacity(bid) ? Fate.WITHIN_VOLUME : Fate.NO_ENTRY_CAPACITY;
        }
        if (overshoots(bid)) {
            return Fate.OVERSHOOTS_VOLUME;
        }
        return passedOverForSize && !readings.goesOnAfterOvershoot() ? Fate.AFTER_OVERSHOOT : Fate.WITHIN_VOLUME;
    }

    /** § 48(5) sentences 2 and 3. */
    private boolean overshoots(Ranked bid) {
        BigDecimal size = bid.reducedMw().mw();
        return maximumOvershoot != null
                && size.subtract(volumeLeft.mw()).compareTo(size.multiply(maximumOvershoot)) > 0;
    }

    /** § 19 Nr. 2 b. */
    private boolean fitsEntryCapacity(Ranked bid) {
        ReducedMw left = entryCapacityLeft.getOrDefault(firstPlant(bid).country(), ReducedMw.ZERO);
        return bid.reducedMw().compareTo(left) <= 0
                || (left.signum() > 0 && !readings.follow(AuctionReading.ENTRY_CAPACITY_FITS_WHOLE));
    }

    /** § 48(4) sentence 4: uses up entry capacity or the allowance for loads, and returns what counts to the volume. */
    private ReducedMw take(Ranked bid) {
        Plant plant = firstPlant(bid);
        if (plant.isAbroad()) {
            entryCapacityLeft.computeIfPresent(plant.country(), (country, left) -> left.minus(bid.reducedMw()));
            return ReducedMw.ZERO;
        }
        if (!bid.bid().isPool() && plant.technology() == Technology.LOAD) {
            ReducedMw allowed = bid.reducedMw().min(loadAllowanceLeft);
            loadAllowanceLeft = loadAllowanceLeft.minus(allowed);
            return bid.reducedMw().minus(allowed);
        }
        return ReducedMw.sum(
                bid.bid().members().stream().map(member -> member.reducedMw().minus(member.loadRmw())));
    }

    /** A valid bid with a plant abroad has no other plant. */
    private static Plant firstPlant(Ranked bid) {
        return bid.bid().members().get(0).plant();
    }
}
