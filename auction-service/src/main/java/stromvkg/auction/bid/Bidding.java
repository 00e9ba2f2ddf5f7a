package stromvkg.auction.bid;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import stromvkg.auction.round.RoundKeys;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.Arrival;
import stromvkg.rules.auction.BidExplanation;
import stromvkg.rules.auction.Exclusions;
import stromvkg.rules.auction.FormalExclusions;
import stromvkg.rules.auction.History;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SecurityAmounts;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;

/** §§ 37, 38 and 40: checks, takes and withdraws bids. */
@Component
class Bidding {
    private final Rounds rounds;
    private final Bids bids;
    private final Dossiers dossiers;
    private final EarlierAwards earlierAwards;
    private final BidSeal seal;
    private final RoundKeys keys;
    private final Commands commands;
    private final Clock clock;
    private final Market market;

    /**
     * What a receipt states.
     *
     * @param valueCommitment the SHA-256 of {@code <salt>:<value>}; it proves the value without showing it
     */
    record Receipt(
            String type,
            BidId bid,
            RoundId round,
            BidderId bidder,
            Instant receivedAt,
            @Nullable Offer offer,
            @Nullable String valueCommitment) {}

    record Placed(BidId bid, BidCheck check) {}

    Bidding(
            Rounds rounds,
            Bids bids,
            Dossiers dossiers,
            EarlierAwards earlierAwards,
            BidSeal seal,
            RoundKeys keys,
            Commands commands,
            Clock clock,
            Market market) {
        this.rounds = rounds;
        this.bids = bids;
        this.dossiers = dossiers;
        this.earlierAwards = earlierAwards;
        this.seal = seal;
        this.keys = keys;
        this.commands = commands;
        this.clock = clock;
        this.market = market;
    }

    /** A dry run under a drawn id, so that the bidder's placed bids all count as other bids. */
    BidCheck dryRun(BidderId bidder, RoundId roundId, BidRequest request) {
        RoundState round = takingBids(roundId, clock.instant());
        Refusal.ifAny(request.defects());
        return check(
                round, dossiers.ofOwn(round, new Dossiers.Entry(drawId(), bidder, request.offer(), request.value())));
    }

    /** The check of a placed bid, as things stand now. */
    BidCheck recheck(RoundState round, StoredBid bid, Money value) {
        return check(round, dossiers.ofOwn(round, new Dossiers.Entry(bid.id(), bid.bidder(), bid.offer(), value)));
    }

    Placed place(BidderId bidder, RoundId roundId, BidRequest request, Arrival arrival) {
        Instant now = arrival.at();
        RoundState round = takingBids(roundId, now);
        Refusal.ifAny(request.defects());
        BidId id = Objects.requireNonNullElseGet(request.id(), Bidding::drawId);
        Offer offer = request.offer();
        Dossiers.Dossier dossier = dossiers.ofOwn(round, new Dossiers.Entry(id, bidder, offer, request.value()));
        BidCheck check = check(round, dossier);
        BidSeal.Content content = new BidSeal.Content(request.value(), RoundKeys.randomHex());
        String receipt = keys.sign(round, new Receipt("bid", id, roundId, bidder, now, offer, content.commitment()));
        commands.send(new SealedBid.Place(
                id,
                round.setUp(),
                bidder,
                new Submission(
                        offer,
                        dossier.bid().members().get(0).plant().controlZone(),
                        check.reducedMw(),
                        check.fee(),
                        check.bidSecurity(),
                        seal.seal(roundId, id, content),
                        receipt,
                        now)));
        return new Placed(id, check);
    }

    void withdraw(StoredBid bid, Arrival arrival) {
        Instant now = arrival.at();
        RoundState round = takingBids(bid.round(), now);
        commands.send(new SealedBid.Withdraw(
                bid.id(),
                keys.sign(round, new Receipt("withdrawal", bid.id(), bid.round(), bid.bidder(), now, null, null)),
                now));
    }

    /** The closing waits for every bid that arrived before it, so a bid that passes here is in the clearing. */
    private RoundState takingBids(RoundId id, Instant now) {
        RoundState round = rounds.get(id, RoundStatus.BIDDING);
        if (round.status() != RoundStatus.BIDDING || !now.isBefore(MarketTime.endOf(round.bidDate()))) {
            throw Refusal.conflict(SealedBid.late(market, round.bidDate()));
        }
        return round;
    }

    private BidCheck check(RoundState round, Dossiers.Dossier dossier) {
        RoundTerms terms = round.terms(market);
        Bid bid = dossier.bid();
        List<PlantId> plants =
                bid.members().stream().map(member -> member.plant().id()).toList();
        History history = new History(List.of(), earlierAwards.standingFor(plants));
        List<Finding> defects = new ArrayList<>(
                Exclusions.foresee(terms, history, bids.offeredElsewhere(round.id(), plants, bid.id()), bid));
        defects.addAll(FormalExclusions.against(terms, bid, dossier.papers()));

        SecurityAmounts amounts = new SecurityAmounts(market.rulebook());
        Money maximum = terms.maximumValue(bid.termYears());
        Obligation ifAwarded = terms.obligation(bid, false);
        return new BidCheck(
                bid.reducedMw(),
                ifAwarded.annualRemuneration(),
                round.announced().fee(),
                amounts.bid(maximum, bid.reducedMw()),
                terms.termsYears().contains(bid.termYears()) ? amounts.realisation(ifAwarded) : null,
                amounts.performance(ifAwarded),
                defects,
                FormalExclusions.advice(terms, bid),
                List.of(BidExplanation.reducedCapacity(terms, bid), amounts.bidDerivation(maximum, bid.reducedMw())));
    }

    private static BidId drawId() {
        return new BidId(UUID.randomUUID().toString());
    }
}
