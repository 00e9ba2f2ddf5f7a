package stromvkg.rules.auction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Round;

/**
 * § 48: the clearing of one round. It excludes, ranks and awards, in O(n log n).
 *
 * @param obligations in the merit order
 */
public record RoundClearing(RoundResult result, List<Obligation> obligations, History.PastRound asPastRound) {

    /**
     * Clears a round. The order in which the bids are given plays no part.
     *
     * @param furtherGrounds those that the bids themselves do not show, such as an unpaid fee or a decision of staff
     */
    public static RoundClearing of(
            RoundTerms terms,
            History history,
            String lotSeed,
            List<Bid> bids,
            Map<BidId, List<Finding>> furtherGrounds) {
        RoundVolume volume = RoundVolume.of(terms, history);
        Function<Readings, Run> runWith =
                readings -> Run.of(terms, history, volume.rmw(), lotSeed, bids, furtherGrounds, readings);
        Readings ours = new Readings(null);
        Run run = runWith.apply(ours);
        List<RoundResult.ReadingEffect> effects = ours.needed().stream()
                .map(reading -> effect(reading, run, runWith.apply(new Readings(reading))))
                .toList();

        SecurityAmounts securities = new SecurityAmounts(terms.rulebook());
        List<BidResult> results = new ArrayList<>();
        List<Obligation> obligations = new ArrayList<>();
        for (AwardWalk.Step step : run.steps()) {
            Ranked ranked = step.ranked();
            Money bidSecurity = securities.bid(terms.maximumValue(ranked.bid().termYears()), ranked.reducedMw());
            if (step.fate() == Fate.WITHIN_VOLUME) {
                Obligation obligation = terms.obligation(ranked.bid(), ranked.southBonus());
                obligations.add(obligation);
                results.add(BidResult.ranked(
                        step,
                        results.size() + 1,
                        bidSecurity,
                        securities.realisation(obligation),
                        securities.performance(obligation)));
            } else {
                results.add(BidResult.ranked(step, results.size() + 1, bidSecurity, null, null));
            }
        }
        results.addAll(run.excluded());

        Round round = terms.round();
        History.PastRound past = pastRound(terms, run);
        RoundResult result = new RoundResult(
                round.id(),
                round.kind(),
                round.bidDate(),
                volume.rmw(),
                past.awarded(),
                ReducedMw.sum(run.steps().stream().map(AwardWalk.Step::counted)),
                obligations.stream()
                        .map(Obligation::bidValue)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                obligations.stream()
                        .map(Obligation::bidValue)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                run.order().limitBid(),
                obligations.isEmpty()
                        ? null
                        : obligations.get(obligations.size() - 1).bid(),
                lotSeed,
                Stream.concat(Stream.of(volume.derivation()), run.order().derivations().stream())
                        .toList(),
                effects,
                results);
        return new RoundClearing(result, obligations, past);
    }

    private static History.PastRound pastRound(RoundTerms terms, Run run) {
        Round round = terms.round();
        Regions regions = new Regions(terms.rulebook());
        Readings readings = new Readings(null);
        return new History.PastRound(
                round.id(),
                round.kind(),
                round.bidDate(),
                round.volumeRmw(),
                ReducedMw.sum(run.winners().map(Bid::reducedMw)),
                ReducedMw.sum(run.winners()
                        .filter(bid -> regions.isNorthern(bid, readings))
                        .map(Bid::reducedMw)),
                ReducedMw.sum(run.winners().filter(regions::isSouthern).map(Bid::reducedMw)));
    }

    private static RoundResult.ReadingEffect effect(AuctionReading reading, Run ours, Run other) {
        return new RoundResult.ReadingEffect(
                reading, reading.text(), reading.alternative(), other.winnersNotIn(ours), ours.winnersNotIn(other));
    }

    /** One pass through § 48(2) to (5). */
    private record Run(List<BidResult> excluded, SouthBonus.MeritOrder order, List<AwardWalk.Step> steps) {

        static Run of(
                RoundTerms terms,
                History history,
                ReducedMw volume,
                String lotSeed,
                List<Bid> bids,
                Map<BidId, List<Finding>> furtherGrounds,
                Readings readings) {
            Exclusions exclusions = new Exclusions(terms, history, Set.of(), bids, readings);
            List<BidResult> excluded = new ArrayList<>();
            List<Ranked> valid = new ArrayList<>();
            for (Bid bid : bids) {
                List<Finding> grounds = new ArrayList<>(furtherGrounds.getOrDefault(bid.id(), List.of()));
                grounds.addAll(exclusions.against(bid));
                if (grounds.isEmpty()) {
                    valid.add(new Ranked(bid, bid.reducedMw(), bid.value(), false, null));
                } else {
                    excluded.add(BidResult.excluded(bid, grounds));
                }
            }
            excluded.sort(Comparator.comparing(result -> result.bid().value()));
            PlainOrder plain = new PlainOrder(lotSeed, readings);
            SouthBonus.MeritOrder order =
                    new SouthBonus(terms, history, plain, readings).applyTo(plain.sort(valid), volume);
            AwardWalk walk = new AwardWalk(terms, history, volume, readings);
            List<AwardWalk.Step> steps = new ArrayList<>();
            order.bids().forEach(bid -> steps.add(walk.next(bid)));
            return new Run(excluded, order, steps);
        }

        Stream<Bid> winners() {
            return steps.stream()
                    .filter(step -> step.fate() == Fate.WITHIN_VOLUME)
                    .map(step -> step.ranked().bid());
        }

        List<BidId> winnersNotIn(Run other) {
            Set<BidId> theirs = other.winners().map(Bid::id).collect(Collectors.toSet());
            return winners().map(Bid::id).filter(bid -> !theirs.contains(bid)).toList();
        }
    }
}
