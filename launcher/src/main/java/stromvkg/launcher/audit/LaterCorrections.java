package stromvkg.launcher.audit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stromvkg.events.availability.ForceMajeureRecognised;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.formats.cases.AuctionCase;
import stromvkg.formats.cases.CaseBid;
import stromvkg.formats.cases.CaseRound;
import stromvkg.formats.cases.CaseTerm;
import stromvkg.formats.cases.MarketCase;
import stromvkg.launcher.settle.OtherAwards;
import stromvkg.rules.auction.Circumstances;
import stromvkg.rules.auction.Ground;
import stromvkg.rules.auction.SmallPlants;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/**
 * The faults of release 0.1.0 that bear on a bundle. Each is undone by changing the case so that today's rules give
 * what that release gave, and only where the events bear out the facts on which it rests.
 */
final class LaterCorrections {
    private final RecordedEvents events;
    private final List<String> names = new ArrayList<>();
    private MarketCase undone;

    LaterCorrections(MarketCase market, RecordedEvents events, Set<String> roundsOfFirstRelease) {
        this.events = events;
        undone = market;
        undo(
                "a pool with a plant under 1 MW is not eligible outside a capacity round (§ 12(4), § 21(3)).",
                withSmallPlantsEligible(undone.auctions(), roundsOfFirstRelease));
        undo(
                "of two notices of force majeure that overlap, the larger share holds (§ 76(4)).",
                withNoticesAddedUp(undone.term()));
        undo(
                "a plant of a pool joins an indicative bid only with that pool, and no such pool has a plant under 1 MW (§ 21(2), § 71(2)).",
                withIndicativeBidsAsAccepted());
    }

    /** What was corrected, each as a sentence. */
    List<String> names() {
        return names;
    }

    MarketCase undone() {
        return undone;
    }

    private void undo(String name, AuctionCase auctions) {
        if (!auctions.equals(undone.auctions())) {
            names.add(name);
            undone = undone.with(auctions);
        }
    }

    private void undo(String name, CaseTerm term) {
        if (!term.equals(undone.term())) {
            names.add(name);
            undone = undone.with(term);
        }
    }

    private AuctionCase withSmallPlantsEligible(AuctionCase auctions, Set<String> roundsOfFirstRelease) {
        SmallPlants rule = new SmallPlants(auctions.market().rulebook());
        Map<PlantId, List<Plant>> recorded = events.of("auction", PlantRecorded.class).stream()
                .map(PlantRecorded::plant)
                .collect(Collectors.groupingBy(Plant::id));
        Set<RoundId> rounds = auctions.rounds().stream()
                .map(CaseRound::round)
                .filter(round -> round.kind() != RoundKind.CAPACITY
                        && roundsOfFirstRelease.contains(round.id().value()))
                .map(Round::id)
                .collect(Collectors.toSet());
        List<CaseBid> bids = auctions.bids().stream()
                .map(entry -> {
                    List<Plant> small = rule.among(entry.bid().plants()).stream()
                            .filter(plant -> recorded.getOrDefault(plant.id(), List.of()).stream()
                                    .anyMatch(known -> known.installedMw().compareTo(plant.installedMw()) == 0))
                            .toList();
                    return small.isEmpty() || !rounds.contains(entry.bid().round()) ? entry : enlarged(entry, small);
                })
                .toList();
        return new AuctionCase(auctions.market(), auctions.rounds(), auctions.bidders(), auctions.plants(), bids);
    }

    /** With 1 MW installed in each small plant. A bid that offered more than was installed keeps that ground. */
    private static CaseBid enlarged(CaseBid entry, List<Plant> small) {
        Bid bid = entry.bid();
        Circumstances known = entry.circumstances();
        List<Ground> grounds = new ArrayList<>(known.grounds());
        List<Bid.Member> members = new ArrayList<>();
        for (Bid.Member member : bid.members()) {
            Plant plant = member.plant();
            if (small.contains(plant)) {
                if (member.nominalMw().compareTo(plant.installedMw()) > 0) {
                    grounds.add(Ground.ABOVE_INSTALLED_CAPACITY);
                }
                plant = new Plant(
                        plant.id(),
                        plant.bidder(),
                        plant.technology(),
                        BigDecimal.ONE,
                        plant.gridMw(),
                        plant.maxHours(),
                        plant.country(),
                        plant.state(),
                        plant.controlZone(),
                        plant.gaseousFuel(),
                        plant.co2GramsPerKwh());
            }
            members.add(new Bid.Member(plant, member.nominalMw(), member.factor()));
        }
        return new CaseBid(
                new Bid(bid.id(), bid.round(), members, bid.value(), bid.termYears()),
                entry.paid(),
                new Circumstances(grounds, known.courtOrder(), known.freedPlants(), known.obligedPlants()));
    }

    /** Each notice gets a cause of its own. */
    private CaseTerm withNoticesAddedUp(CaseTerm term) {
        List<ForceMajeure> notices = term.forceMajeure();
        boolean overlap = IntStream.range(0, notices.size())
                .anyMatch(i -> notices.subList(0, i).stream().anyMatch(notices.get(i)::overlaps));
        if (!overlap || !hasMonthOfFirstRelease() || !areRecognised(notices)) {
            return term;
        }
        return term.withForceMajeure(IntStream.range(0, notices.size())
                .mapToObj(i -> notices.get(i).causedBy("notice " + i))
                .toList());
    }

    /** Those that today's rules refuse, where the case has them as the events do. */
    private CaseTerm withIndicativeBidsAsAccepted() {
        CaseTerm term = undone.term();
        if (term.indicativeBids().isEmpty() || !hasMonthOfFirstRelease()) {
            return term;
        }
        List<IndicativeBidAccepted> accepted = events.of("availability", IndicativeBidAccepted.class);
        return term.withIndicativeBids(term.indicativeBids().stream()
                .map(row -> accepted.stream()
                        .filter(event -> isSame(row, event.bid()) && isRefused(row, event.year()))
                        .findFirst()
                        .map(event -> new CaseTerm.Indicative(
                                row.bid(), row.nominalMw(), row.months(), row.functionTest(), event.bid()))
                        .orElse(row))
                .toList());
    }

    private static boolean isSame(CaseTerm.Indicative row, IndicativeBid bid) {
        return row.bid().equals(bid.bid())
                && Set.copyOf(row.months()).equals(Set.copyOf(bid.months()))
                && row.nominalMw().size() == bid.members().size()
                && bid.members().stream()
                        .allMatch(member -> row.nominalMw()
                                        .getOrDefault(member.plant().id(), BigDecimal.ZERO)
                                        .compareTo(member.nominalMw())
                                == 0);
    }

    private boolean isRefused(CaseTerm.Indicative row, DeliveryYear year) {
        return OtherAwards.refusedIndicativeBids(undone, year).contains(row.bid());
    }

    private boolean hasMonthOfFirstRelease() {
        return events.of("availability", MonthDetermined.class).stream().anyMatch(month -> month.readings() == null);
    }

    private boolean areRecognised(List<ForceMajeure> notices) {
        Function<ForceMajeure, List<Object>> claim =
                notice -> List.of(notice.plant(), notice.span(), notice.share().stripTrailingZeros());
        List<List<Object>> recognised = events.of("availability", ForceMajeureRecognised.class).stream()
                .map(ForceMajeureRecognised::forceMajeure)
                .map(claim)
                .collect(Collectors.toCollection(ArrayList::new));
        for (ForceMajeure notice : notices) {
            if (!recognised.remove(claim.apply(notice))) {
                return false;
            }
        }
        return true;
    }
}
