package stromvkg.rules.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

/**
 * § 48: the clearing of one round. It excludes, ranks and awards, in O(n log n).
 *
 * @param obligations in the merit order
 */
public record RoundClearing(RoundResult result, List<Obligation> obligations, History.PastRound asPastRound) {

    /** Clears a round under the default readings. */
    public static RoundClearing of(
            RoundTerms terms,
            History history,
            String lotSeed,
            List<Bid> bids,
            Map<BidId, List<Finding>> furtherGrounds) {
        return of(terms, history, lotSeed, bids, furtherGrounds, ChosenReadings.DEFAULTS);
    }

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
            Map<BidId, List<Finding>> furtherGrounds,
            ChosenReadings chosen) {
        RoundVolume volume = RoundVolume.of(terms, history);
        Function<Readings, Run> runWith =
                readings -> Run.of(terms, history, volume.rmw(), lotSeed, bids, furtherGrounds, readings);
        Readings ours = new Readings(chosen, null);
        Run run = runWith.apply(ours);
        List<RoundResult.ReadingEffect> effects = ours.needed().stream()
                .map(reading -> effect(reading, run, runWith.apply(new Readings(chosen, reading))))
                .toList();

        SecurityAmounts securities = new SecurityAmounts(terms.rulebook());
        BidResult[] ranking = new BidResult[run.steps().size()];
        Obligation[] awards = new Obligation[ranking.length];
        List<Ranked> winners = new ArrayList<>();
        for (int place : run.placesAsGiven()) {
            AwardWalk.Step step = run.steps().get(place);
            Ranked ranked = step.ranked();
            Money bidSecurity = securities.bid(terms.maximumValue(ranked.bid().termYears()), ranked.reducedMw());
            if (step.fate() == Fate.WITHIN_VOLUME) {
                Obligation obligation = terms.obligation(ranked.bid(), ranked.southBonus());
                awards[place] = obligation;
                winners.add(ranked);
                ranking[place] = BidResult.ranked(
                        step,
                        place + 1,
                        bidSecurity,
                        securities.realisation(obligation),
                        securities.performance(obligation));
            } else {
                ranking[place] = BidResult.ranked(step, place + 1, bidSecurity, null, null);
            }
        }
        List<Obligation> obligations =
                Arrays.stream(awards).filter(Objects::nonNull).toList();
        List<BidResult> results = new ArrayList<>(Arrays.asList(ranking));
        results.addAll(run.excluded());

        Round round = terms.round();
        History.PastRound past = pastRound(terms, winners);
        RoundResult result = new RoundResult(
                round.id(),
                round.kind(),
                round.bidDate(),
                volume.rmw(),
                past.awarded(),
                ReducedMw.sum(run.steps().stream().map(AwardWalk.Step::counted)),
                winners.stream()
                        .map(winner -> winner.bid().value())
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                winners.stream()
                        .map(winner -> winner.bid().value())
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
                results,
                chosen.codes(ReadingSwitch.Subject.ROUND));
        return new RoundClearing(result, obligations, past);
    }

    private static History.PastRound pastRound(RoundTerms terms, List<Ranked> winners) {
        Round round = terms.round();
        Regions regions = new Regions(terms.rulebook());
        Readings readings = Readings.standard();
        return new History.PastRound(
                round.id(),
                round.kind(),
                round.bidDate(),
                round.volumeRmw(),
                ReducedMw.sum(winners.stream().map(Ranked::reducedMw)),
                ReducedMw.sum(winners.stream()
                        .filter(winner -> regions.isNorthern(winner.bid(), readings))
                        .map(Ranked::reducedMw)),
                ReducedMw.sum(winners.stream()
                        .filter(winner -> regions.isSouthern(winner.bid()))
                        .map(Ranked::reducedMw)));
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
                    valid.add(new Ranked(valid.size(), bid, bid.reducedMw(), bid.value(), false, null));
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

        /** Each bid's place in the merit order. Visiting the bids as given, not by rank, reads the memory in order. */
        int[] placesAsGiven() {
            int[] places = new int[steps.size()];
            for (int place = 0; place < places.length; place++) {
                places[steps.get(place).ranked().entry()] = place;
            }
            return places;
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
