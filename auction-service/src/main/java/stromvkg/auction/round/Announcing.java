package stromvkg.auction.round;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.auction.AuctionCalendar;
import stromvkg.rules.auction.History;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.RoundVolume;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.RulebookPart;

/** § 35: turns a draft into a notice, with its volume, its lot seed and its key for receipts. */
@Component
class Announcing {
    private final Rounds rounds;
    private final RoundKeys keys;
    private final Commands commands;
    private final MarketClock clock;
    private final Market market;

    Announcing(Rounds rounds, RoundKeys keys, Commands commands, MarketClock clock, Market market) {
        this.rounds = rounds;
        this.keys = keys;
        this.commands = commands;
        this.clock = clock;
        this.market = market;
    }

    void announce(RoundState round, @Nullable String givenSeed, @Nullable String lateReason) {
        round.require("an announcement", RoundStatus.DRAFT);
        List<Finding> defects = new ArrayList<>(defects(round));
        LocalDate noticeBy = new AuctionCalendar(market).datesOf(round.setUp()).noticeBy();
        boolean late = clock.today().isAfter(noticeBy);
        if (late && (lateReason == null || lateReason.isBlank())) {
            defects.add(Finding.of("notice-late", "The notice was due on " + noticeBy + ".")
                    .under(law().section("notice-period"))
                    .at("lateReason")
                    .withRemedy("Move the bid date, or give a reason."));
        }
        if (givenSeed != null && !clock.isSimulated()) {
            defects.add(Finding.of("lot-seed-given", "A live platform draws the seed of the lot itself.")
                    .at("lotSeed")
                    .withRemedy("Leave it out."));
        }
        Refusal.ifAny(defects);
        String seed = givenSeed != null ? givenSeed : RoundKeys.randomHex();
        RoundKeys.SigningKey key = keys.newSigningKey(round.id());
        Money fee = Objects.requireNonNullElseGet(
                round.draft().fee(), () -> new Money(law().figure("default-fee").decimal()));
        commands.send(new AuctionRound.Announce(
                round.id(),
                new RoundState.Announcement(
                        clock.today(),
                        volume(round),
                        fee,
                        Sha256.of(seed),
                        keys.sealLotSeed(round.id(), seed),
                        key.publicJwk(),
                        key.sealed(),
                        late ? lateReason : null)));
    }

    /** All that keeps a draft from being announced. */
    List<Finding> defects(RoundState round) {
        List<Finding> defects = new ArrayList<>(RoundTerms.defects(market.rulebook(), round.setUp()));
        Money fee = round.draft().fee();
        if (fee != null && fee.signum() < 0) {
            defects.add(Finding.of("invalid-round", "The fee is below zero.").at("fee"));
        }
        round.draft().entryCapacityRmw().keySet().stream()
                .filter(country -> !country.matches("[A-Z]{2}") || country.equals(Plant.GERMANY))
                .forEach(country ->
                        defects.add(Finding.of("invalid-round", country + " is not the code of another country.")
                                .at("entryCapacityRmw")
                                .withRemedy("Use two capitals, such as FR.")));
        if (clock.today().isAfter(round.bidDate())) {
            defects.add(Finding.of("bid-date-passed", "The bid date " + round.bidDate() + " has passed.")
                    .at("bidDate"));
        }
        defects.addAll(volumeStillOpen(round));
        if (defects.isEmpty()) {
            try {
                volume(round);
            } catch (Refusal misplaced) {
                defects.addAll(misplaced.findings());
            }
        }
        return defects;
    }

    /** § 4(3) and (4): a notice states the final volume, so it follows the results that fix it, and changes no other. */
    private List<Finding> volumeStillOpen(RoundState round) {
        List<Finding> defects = new ArrayList<>();
        List<RoundState> earlier = rounds.before(round);
        if (round.draft().kind() != RoundKind.CAPACITY) {
            earlier.stream()
                    .filter(other -> carriesOver(other) && other.status() != RoundStatus.PUBLISHED)
                    .forEach(other -> defects.add(Rounds.unpublished(other)));
        }
        for (RoundState other : rounds.from(RoundStatus.BIDDING)) {
            if (earlier.stream().noneMatch(one -> one.id().equals(other.id()))
                    && other.draft().kind() != RoundKind.CAPACITY
                    && (carriesOver(round)
                            || other.draft().kind() == round.draft().kind())) {
                defects.add(Finding.of(
                                "later-round-announced",
                                "This round would change the volume of round " + other.id() + ", which is announced.")
                        .under(law().section("round-volume"))
                        .at("bidDate"));
            }
        }
        return defects;
    }

    private static boolean carriesOver(RoundState round) {
        return round.draft().kind() == RoundKind.LONG_DURATION && round.draft().volumeRmw() != null;
    }

    private RoundVolume volume(RoundState round) {
        return RoundVolume.of(round.terms(market), new History(rounds.past(round), Map.of()));
    }

    private RulebookPart law() {
        return market.part(RoundTerms.PART);
    }
}
