package stromvkg.rules.auction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/**
 * §§ 4 to 6 and 48: a market's rounds, cleared one after another.
 *
 * @param rounds in the order of their clearing
 * @param warnings what the set-up left open, or where it departs from the law's sequence of rounds
 */
public record MarketClearing(List<RoundResult> rounds, List<Obligation> obligations, List<Finding> warnings) {
    /** By bid date; on one day, a third long-duration round goes before the generation round. */
    public static final Comparator<Round> CLEARING_ORDER =
            Comparator.comparing(Round::bidDate).thenComparing(Round::kind);

    /**
     * Clears the rounds, in whatever order they are given. A set-up that the law does not allow is refused.
     *
     * @param unpaid the bids whose fee or bid security was not in by the bid date
     */
    public static MarketClearing of(
            Market market, List<Round> rounds, Map<RoundId, String> lotSeeds, List<Bid> bids, Set<BidId> unpaid) {
        return of(market, rounds, lotSeeds, bids, unpaid, Map.of());
    }

    /** The same for a market with a history beyond its clearings. The obligations include those by a court's order. */
    public static MarketClearing of(
            Market market,
            List<Round> rounds,
            Map<RoundId, String> lotSeeds,
            List<Bid> bids,
            Set<BidId> unpaid,
            Map<BidId, Circumstances> circumstances) {
        Rulebook rulebook = market.rulebook();
        Map<RoundId, List<Bid>> bidsByRound =
                bids.stream().collect(Collectors.groupingBy(Bid::round, LinkedHashMap::new, Collectors.toList()));
        Refusal.ifAny(defects(rulebook, rounds, lotSeeds, bidsByRound.keySet()));
        Map<BidId, List<Finding>> grounds = furtherGrounds(rulebook, unpaid, circumstances);

        List<RoundResult> results = new ArrayList<>();
        List<Obligation> obligations = new ArrayList<>();
        List<Finding> warnings = new ArrayList<>();
        History history = History.NONE;
        for (Round round : rounds.stream().sorted(CLEARING_ORDER).toList()) {
            List<Bid> roundBids = bidsByRound.getOrDefault(round.id(), List.of());
            RoundTerms terms = RoundTerms.of(rulebook, round);
            List<Circumstances> known = roundBids.stream()
                    .map(bid -> circumstances.get(bid.id()))
                    .filter(Objects::nonNull)
                    .toList();
            RoundClearing clearing = RoundClearing.of(
                    terms,
                    amended(history, known),
                    Objects.requireNonNull(lotSeeds.get(round.id())),
                    roundBids,
                    grounds,
                    market.readingsOf(round));
            results.add(clearing.result());
            List<Obligation> awards = new ArrayList<>(clearing.obligations());
            roundBids.stream()
                    .filter(bid -> circumstances
                            .getOrDefault(bid.id(), Circumstances.NONE)
                            .courtOrder())
                    .forEach(bid -> awards.add(byCourtOrder(terms, bid, clearing.result())));
            obligations.addAll(awards);
            warnings.addAll(leftOpen(terms, clearing.result(), roundBids));
            history = history.with(clearing.asPastRound(), awards);
        }
        if (!history.ofKind(RoundKind.GENERATION).isEmpty()) {
            RoundVolume.dueForThirdRound(rulebook, history)
                    .ifPresent(left -> warnings.add(Finding.of(
                                    "third-round-missing",
                                    "The long-duration rounds left " + left
                                            + " rMW for a third round, but there is none.")
                            .under(rulebook.part(RoundTerms.PART).section("third-round-volume"))));
        }
        return new MarketClearing(results, obligations, warnings);
    }

    private static Map<BidId, List<Finding>> furtherGrounds(
            Rulebook rulebook, Set<BidId> unpaid, Map<BidId, Circumstances> circumstances) {
        Refusal.ifAny(circumstances.entrySet().stream()
                .flatMap(entry -> entry.getValue().grounds().stream()
                        .filter(ground -> !ground.existsIn(rulebook))
                        .map(ground -> Finding.of("unknown-ground", "The rulebook has no ground " + ground.code() + ".")
                                .at("bid " + entry.getKey())))
                .toList());
        Map<BidId, List<Finding>> grounds = new HashMap<>();
        Finding notPaid = Exclusions.unpaid(rulebook);
        unpaid.forEach(bid -> grounds.put(bid, new ArrayList<>(List.of(notPaid))));
        circumstances.forEach((bid, known) ->
                grounds.computeIfAbsent(bid, id -> new ArrayList<>()).addAll(known.findings(rulebook)));
        return grounds;
    }

    private static History amended(History history, List<Circumstances> circumstances) {
        Map<PlantId, RoundId> awarded = new HashMap<>(history.awardedPlants());
        for (Circumstances known : circumstances) {
            known.freedPlants().forEach(awarded::remove);
            awarded.putAll(known.obligedPlants());
        }
        return new History(history.rounds(), awarded);
    }

    /** § 83(1) sentence 4. */
    private static Obligation byCourtOrder(RoundTerms terms, Bid bid, RoundResult result) {
        BidResult fate = result.bids().stream()
                .filter(one -> one.bid().equals(bid.id()))
                .findFirst()
                .orElseThrow();
        if (fate.isAwarded() || !terms.termsYears().contains(bid.termYears())) {
            throw Refusal.invalid(Finding.of(
                            "invalid-court-order",
                            "A court's order awards a bid that has not won, for a term that was on offer.")
                    .under(terms.law().section("court-order"))
                    .at("bid " + bid.id()));
        }
        return terms.obligation(bid, fate.hasSouthBonus());
    }

    private static List<Finding> defects(
            Rulebook rulebook, List<Round> rounds, Map<RoundId, String> lotSeeds, Set<RoundId> bidFor) {
        List<Finding> defects = new ArrayList<>();
        Set<RoundId> known = new HashSet<>();
        for (Round round : rounds) {
            defects.addAll(RoundSetUp.defects(rulebook, round));
            if (!known.add(round.id())) {
                defects.add(
                        Finding.of("invalid-round", "Two rounds have this id.").at("round " + round.id()));
            }
            if (!lotSeeds.containsKey(round.id())) {
                defects.add(Finding.of("invalid-round", "The round has no lot seed.")
                        .at("round " + round.id()));
            }
        }
        bidFor.stream()
                .filter(round -> !known.contains(round))
                .forEach(round -> defects.add(
                        Finding.of("unknown-round", "There are bids for round " + round + ", but no such round.")));
        return defects;
    }

    private static List<Finding> leftOpen(RoundTerms terms, RoundResult result, List<Bid> bids) {
        Round round = terms.round();
        List<Finding> warnings = new ArrayList<>();
        if (result.volumeRmw().signum() == 0) {
            warnings.add(Finding.of("no-volume", "The round has no volume, so nobody wins.")
                    .under(terms.law().section("round-volume")));
        }
        if (round.kind() == RoundKind.CAPACITY) {
            List<Plant> alone = bids.stream()
                    .filter(bid -> !bid.isPool())
                    .map(bid -> bid.members().get(0).plant())
                    .toList();
            if (round.loadAllowanceRmw() == null
                    && alone.stream().anyMatch(plant -> plant.technology() == Technology.LOAD)) {
                warnings.add(Finding.of(
                                "no-load-allowance", "The round states no allowance for loads, so they count in full.")
                        .under(terms.law().section("not-counted")));
            }
            alone.stream()
                    .filter(Plant::isAbroad)
                    .map(Plant::country)
                    .distinct()
                    .filter(country -> !round.entryCapacityRmw().containsKey(country))
                    .forEach(country -> warnings.add(Finding.of(
                                    "no-entry-capacity",
                                    "The round states no entry capacity for " + country + ", so no plant there wins.")
                            .under(terms.law().section("entry-capacity"))));
        }
        return warnings.stream()
                .map(warning -> warning.at("round " + round.id()))
                .toList();
    }
}
