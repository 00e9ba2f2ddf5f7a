package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Figure;

/** § 48(5): in a long-duration round, some southern bids are ranked as if they were cheaper. */
final class SouthBonus {
    /** The two texts hand the bonus out differently. */
    enum Strategy implements Coded {
        AFTER_NORTHERN_SHARE,
        FOR_SOUTHERN_SHARE
    }

    /**
     * The merit order.
     *
     * @param limitBid the last bid before the bonus starts, or under the draft the last that gets it
     */
    record MeritOrder(List<Ranked> bids, @Nullable BidId limitBid, List<Derivation> derivations) {}

    private final RoundTerms terms;
    private final History history;
    private final PlainOrder order;
    private final Readings readings;
    private final Regions regions;
    private final Money bonus;
    private final Figure share;

    SouthBonus(RoundTerms terms, History history, PlainOrder order, Readings readings) {
        this.terms = terms;
        this.history = history;
        this.order = order;
        this.readings = readings;
        this.regions = new Regions(terms.rulebook());
        this.bonus = new Money(terms.law().figure("south-bonus").decimal());
        this.share = terms.law().figure("south-bonus-share");
    }

    MeritOrder applyTo(List<Ranked> plain, ReducedMw volume) {
        if (terms.kind() != RoundKind.LONG_DURATION) {
            return new MeritOrder(plain, null, List.of());
        }
        return switch (terms.law().figure("south-bonus-strategy").choice(Strategy.class)) {
            case AFTER_NORTHERN_SHARE -> afterNorthernShare(plain);
            case FOR_SOUTHERN_SHARE -> forSouthernShare(plain, volume);
        };
    }

    /** § 48(5) Nr. 2 and 4: bids keep their plain order up to the limit bid; the rest are sorted with the bonus. */
    private MeritOrder afterNorthernShare(List<Ranked> plain) {
        ReducedMw earlier = history.longDuration(History.PastRound::northern);
        BigDecimal room = share.times(total().mw()).subtract(earlier.mw());
        Derivation why = room("northern-room", room, "south-bonus-share × total-volume − earlier-northern-awards")
                .from(Derivation.of("earlier-northern-awards", earlier));
        BigDecimal northern = BigDecimal.ZERO;
        int kept = 0;
        for (int place = 0; place < plain.size() && northern.compareTo(room) <= 0; place++) {
            if (regions.isNorthern(plain.get(place).bid(), readings)) {
                northern = northern.add(plain.get(place).reducedMw().mw());
                kept = northern.compareTo(room) <= 0 ? place + 1 : kept;
            }
        }
        if (northern.compareTo(room) <= 0) {
            why = why.decidedBy(readings.onBonusWithinTheRoom());
            if (!readings.givesBonusWithinTheRoom()) {
                return new MeritOrder(plain, null, List.of(why));
            }
            kept = 0;
        } else if (kept == 0) {
            why = why.decidedBy(AuctionReading.BONUS_FROM_THE_START);
            if (!readings.follow(AuctionReading.BONUS_FROM_THE_START)) {
                return new MeritOrder(plain, null, List.of(why));
            }
        }
        List<Ranked> merit = new ArrayList<>(plain.subList(0, kept));
        merit.addAll(order.sort(plain.subList(kept, plain.size()).stream()
                .map(bid -> regions.isSouthern(bid.bid()) ? bid.withBonus(bonus) : bid)
                .toList()));
        return new MeritOrder(
                merit, kept == 0 ? null : plain.get(kept - 1).bid().id(), List.of(why));
    }

    /** § 50(5) Nr. 2 of the draft: southern bids get the bonus up to and including the one that fills the south's room. */
    private MeritOrder forSouthernShare(List<Ranked> plain, ReducedMw volume) {
        if (terms.round().volumeRmw() == null) {
            return new MeritOrder(
                    plain,
                    null,
                    List.of(Derivation.of("southern-room", ReducedMw.ZERO)
                            .under(share.section())
                            .by("none in a third round")));
        }
        ReducedMw earlier = history.longDuration(History.PastRound::southern);
        BigDecimal room = share.times(total().mw()).subtract(earlier.mw()).min(volume.mw());
        BigDecimal southern = BigDecimal.ZERO;
        BidId last = null;
        List<Ranked> modified = new ArrayList<>();
        for (Ranked bid : plain) {
            if (southern.compareTo(room) < 0 && regions.isSouthern(bid.bid())) {
                southern = southern.add(bid.reducedMw().mw());
                last = bid.bid().id();
                modified.add(bid.withBonus(bonus));
            } else {
                modified.add(bid);
            }
        }
        Derivation why = room(
                        "southern-room",
                        room,
                        "min(volume, south-bonus-share × total-volume − earlier-southern-awards)")
                .from(Derivation.of("earlier-southern-awards", earlier), Derivation.of("volume", volume));
        return new MeritOrder(order.sort(modified), southern.compareTo(room) >= 0 ? last : null, List.of(why));
    }

    /** The base volumes of the long-duration rounds so far, this one included. */
    private ReducedMw total() {
        return history.longDurationBaseVolume()
                .plus(Objects.requireNonNullElse(terms.round().volumeRmw(), ReducedMw.ZERO));
    }

    private Derivation room(String name, BigDecimal room, String formula) {
        return Derivation.of(name, room, "rMW")
                .under(share.section())
                .by(formula)
                .from(share.derivation(), Derivation.of("total-volume", total()));
    }
}
