package stromvkg.rules.obligation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stromvkg.rules.auction.Regions;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SmallPlants;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** § 58: the conditions that follow from the replacing plants' figures, among them those of the award's own round. */
final class ReplacementConditions {
    private final Market market;
    private final RulebookPart law;
    private final RulebookPart auction;
    private final Obligation award;
    private final List<Obligation.Member> leaving;

    ReplacementConditions(Market market, Obligation award, List<Obligation.Member> leaving) {
        this.market = market;
        this.law = market.part(Transfers.PART);
        this.auction = market.part(RoundTerms.PART);
        this.award = award;
        this.leaving = leaving;
    }

    List<Finding> against(Plant plant) {
        List<Finding> found = new ArrayList<>();
        String name = "Plant " + plant.id();
        Figure emissions = auction.figure("emission-limit");
        if (plant.co2GramsPerKwh().compareTo(emissions.decimal()) > 0) {
            found.add(unmet(
                    "above-emission-limit", name + " emits more than " + emissions.text() + " g CO2/kWh.", emissions));
        }
        if (award.roundKind() != RoundKind.CAPACITY && plant.technology().hasBaseline()) {
            found.add(defect(
                    "not-generating",
                    name + " generates nothing, which the award's round required.",
                    "replacement-conditions"));
        }
        Figure duration = auction.figure("minimum-duration");
        if (award.roundKind() == RoundKind.LONG_DURATION
                && plant.maxHours() != null
                && plant.technology().isEnergyLimited()
                && plant.maxHours() < duration.integer()) {
            found.add(unmet("duration-too-short", name + " lasts less than " + duration.text() + " h.", duration));
        }
        if (award.southBonus() && !new Regions(market.rulebook()).standsInSouth(asBid(plant))) {
            found.add(defect(
                    "not-in-the-south",
                    name + " does not stand in the south, and the award had the south bonus.",
                    "replacement-south"));
        }
        if (plant.technology() == Technology.SMALL_POOL) {
            found.add(defect("small-pool", name + " is a small-plant pool.", "replacement-pool"));
        }
        if (leaving.stream().anyMatch(member -> !member.plant().country().equals(plant.country()))) {
            found.add(defect(
                    "across-a-border",
                    name + " stands in another country than the plant that it replaces.",
                    "replacement-cross-border"));
        }
        return found;
    }

    /** § 58(2) with §§ 12(4), 18(3), 21(1) and 37(2). */
    List<Finding> againstPool(List<Obligation.Member> members) {
        if (members.size() < 2) {
            return List.of();
        }
        List<Finding> found = new ArrayList<>();
        if (differ(members, Plant::controlZone)) {
            found.add(defect("pool-rules", "The pool's plants stand in several control zones.", "replacement-pool"));
        }
        if (award.roundKind() != RoundKind.CAPACITY && differ(members, Plant::technology)) {
            found.add(defect(
                    "pool-rules",
                    "The award's round required a pool's plants to be of one class.",
                    "replacement-pool"));
        }
        if (members.stream().anyMatch(member -> member.plant().isAbroad())) {
            found.add(defect("pool-rules", "A plant abroad cannot be part of a pool.", "replacement-pool"));
        }
        SmallPlants small = new SmallPlants(market.rulebook());
        small.among(members.stream().map(Obligation.Member::plant).toList())
                .forEach(plant -> found.add(defect("small-pool", small.cause(plant), "replacement-pool")));
        Figure maximum = auction.figure("maximum-pool-size");
        if (Split.sum(members).mw().compareTo(maximum.decimal()) > 0) {
            found.add(unmet("pool-rules", "The pool would have more than " + maximum.text() + " rMW.", maximum));
        }
        return found;
    }

    private Bid asBid(Plant plant) {
        return new Bid(
                award.bid(),
                award.round(),
                List.of(new Bid.Member(plant, plant.installedMw(), BigDecimal.ONE)),
                award.bidValue(),
                award.termYears());
    }

    private static boolean differ(List<Obligation.Member> members, Function<Plant, Object> property) {
        return members.stream()
                        .map(Obligation.Member::plant)
                        .map(property)
                        .distinct()
                        .count()
                > 1;
    }

    private Finding unmet(String code, String message, Figure figure) {
        return Finding.of(code, message).under(law.section("replacement-conditions") + ", " + figure.section());
    }

    private Finding defect(String code, String message, String rule) {
        return Finding.of(code, message).under(law.section(rule));
    }
}
