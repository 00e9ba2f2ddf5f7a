package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Rulebook;

/** § 49(1): the grounds that follow from a bid's figures and from the other bids. Each has one rule. */
public final class Exclusions {
    private final RoundTerms terms;
    private final History history;
    private final Readings readings;
    private final Set<PlantId> offeredTwice = new HashSet<>();
    private final BigDecimal minimumSize;
    private final BigDecimal maximumPoolSize;
    private final BigDecimal emissionLimit;
    private final int minimumHours;
    private final SmallPlants smallPlants;

    Exclusions(RoundTerms terms, History history, Set<PlantId> offeredElsewhere, List<Bid> bids, Readings readings) {
        this.terms = terms;
        this.history = history;
        this.readings = readings;
        this.minimumSize = terms.law().figure("minimum-size").decimal();
        this.maximumPoolSize = terms.law().figure("maximum-pool-size").decimal();
        this.emissionLimit = terms.law().figure("emission-limit").decimal();
        this.minimumHours = terms.law().figure("minimum-duration").integer();
        this.smallPlants = new SmallPlants(terms.rulebook());
        Set<PlantId> offered = new HashSet<>(offeredElsewhere);
        for (Bid bid : bids) {
            for (Bid.Member member : bid.members()) {
                if (!offered.add(member.plant().id())) {
                    offeredTwice.add(member.plant().id());
                }
            }
        }
    }

    /** The grounds against one bid before the clearing, given the plants that stand in other bids of its round. */
    public static List<Finding> foresee(RoundTerms terms, History history, Set<PlantId> offeredElsewhere, Bid bid) {
        return new Exclusions(terms, history, offeredElsewhere, List.of(bid), Readings.standard()).against(bid);
    }

    /** § 49(1) Nr. 1. */
    public static Finding unpaid(Rulebook rulebook) {
        return Ground.UNPAID.finding(rulebook, "The fee or the bid security was not paid in full by the bid date.");
    }

    List<Finding> against(Bid bid) {
        List<Finding> found = new ArrayList<>();
        aboveMaximumPrice(bid).ifPresent(found::add);
        belowMinimumSize(bid).ifPresent(found::add);
        termNotOffered(bid).ifPresent(found::add);
        found.addAll(poolRules(bid));
        found.addAll(smallPlantsInPool(bid));
        for (Bid.Member member : bid.members()) {
            Plant plant = member.plant();
            aboveInstalledCapacity(member).ifPresent(found::add);
            durationTooShort(plant).or(() -> wrongFactor(member)).ifPresent(found::add);
            noGridConnection(member).ifPresent(found::add);
            duplicateBid(plant).ifPresent(found::add);
            alreadyAwarded(plant).ifPresent(found::add);
            crossBorderRules(bid, plant).ifPresent(found::add);
            classNotEligible(plant).ifPresent(found::add);
            aboveEmissionLimit(plant).ifPresent(found::add);
        }
        return found;
    }

    /** § 49(1) Nr. 2. The cause does not repeat the bid value, which may be sealed. */
    private Optional<Finding> aboveMaximumPrice(Bid bid) {
        Money maximum = terms.maximumValue(bid.termYears());
        return bid.value().compareTo(maximum) <= 0
                ? Optional.empty()
                : ground(
                        Ground.ABOVE_MAXIMUM_PRICE,
                        "The bid value is above the maximum of " + maximum + " €/rMW/a.",
                        "Bid no more than the maximum.");
    }

    /** § 49(1) Nr. 3. */
    private Optional<Finding> belowMinimumSize(Bid bid) {
        return bid.reducedMw().mw().compareTo(minimumSize) >= 0
                ? Optional.empty()
                : ground(
                        Ground.BELOW_MINIMUM_SIZE,
                        "The bid has " + bid.reducedMw() + " rMW, under the minimum of " + minimumSize + " rMW.",
                        "Offer more capacity, or join a pool.");
    }

    /** § 49(1) Nr. 4. */
    private Optional<Finding> aboveInstalledCapacity(Bid.Member member) {
        Plant plant = member.plant();
        return member.nominalMw().compareTo(plant.installedMw()) <= 0
                ? Optional.empty()
                : ground(
                        Ground.ABOVE_INSTALLED_CAPACITY,
                        "Plant " + plant.id() + " is offered with " + Decimals.plain(member.nominalMw())
                                + " MW, but has " + Decimals.plain(plant.installedMw()) + " MW installed.",
                        "Offer no more than is installed.");
    }

    /** § 49(1) Nr. 5. Such a duration has no factor, so the factor is not judged as well. */
    private Optional<Finding> durationTooShort(Plant plant) {
        Integer hours = plant.maxHours();
        boolean tooShort = terms.kind() == RoundKind.LONG_DURATION
                && plant.technology().isEnergyLimited()
                && hours != null
                && hours < minimumHours;
        return !tooShort
                ? Optional.empty()
                : ground(
                        Ground.DURATION_TOO_SHORT,
                        "Plant " + plant.id() + " lasts " + hours + " h, under the " + minimumHours
                                + " h of a long-duration round.",
                        "Offer a capacity that it holds for " + minimumHours + " h, or bid in another kind of round.");
    }

    /** § 49(1) Nr. 6. */
    private Optional<Finding> wrongFactor(Bid.Member member) {
        Plant plant = member.plant();
        if (!terms.hasFactorFor(plant.technology())) {
            return Optional.empty();
        }
        BigDecimal factor = terms.factor(plant).orElse(null);
        if (factor == null) {
            String duration = plant.maxHours() == null
                    ? "without a maximum duration"
                    : "with a duration of " + plant.maxHours() + " h";
            return ground(
                    Ground.WRONG_FACTOR,
                    "The round has no factor for plant " + plant.id() + " " + duration + ".",
                    "State a duration from the round's table.");
        }
        return factor.compareTo(member.factor()) == 0
                ? Optional.empty()
                : ground(
                        Ground.WRONG_FACTOR,
                        "The bid states the factor " + Decimals.plain(member.factor()) + " for plant " + plant.id()
                                + ".",
                        "State " + Decimals.plain(factor) + ".");
    }

    /** § 49(1) Nr. 7. */
    private Optional<Finding> noGridConnection(Bid.Member member) {
        Plant plant = member.plant();
        return member.nominalMw().compareTo(plant.gridMw()) <= 0
                ? Optional.empty()
                : ground(
                        Ground.NO_GRID_CONNECTION,
                        "Plant " + plant.id() + " is offered with " + Decimals.plain(member.nominalMw())
                                + " MW, but its grid connection is " + Decimals.plain(plant.gridMw()) + " MW.",
                        "Offer no more than the connection carries.");
    }

    /** § 49(1) Nr. 10: every bid for the plant goes, whether the others are valid or not. */
    private Optional<Finding> duplicateBid(Plant plant) {
        return !offeredTwice.contains(plant.id())
                ? Optional.empty()
                : ground(
                        Ground.DUPLICATE_BID,
                        "Plant " + plant.id() + " is offered more than once in this round.",
                        "Withdraw all but one of its bids.");
    }

    /** § 49(1) Nr. 11. */
    private Optional<Finding> alreadyAwarded(Plant plant) {
        RoundId won = history.awardedPlants().get(plant.id());
        if (won == null) {
            return Optional.empty();
        }
        boolean sameDay = history.rounds().stream()
                .anyMatch(past -> past.id().equals(won)
                        && past.bidDate().equals(terms.round().bidDate()));
        return sameDay && !readings.follow(AuctionReading.THIRD_ROUND_CLEARS_FIRST)
                ? Optional.empty()
                : ground(
                        Ground.ALREADY_AWARDED,
                        "Plant " + plant.id() + " holds an award of round " + won + ".",
                        "Leave it out.");
    }

    /** § 49(1) Nr. 13 with § 18(2) and (3). */
    private Optional<Finding> crossBorderRules(Bid bid, Plant plant) {
        if (!plant.isAbroad()) {
            return Optional.empty();
        }
        int years = terms.law().figure("cross-border-term").integer();
        return bid.termYears() <= years && !bid.isPool()
                ? Optional.empty()
                : ground(
                        Ground.CROSS_BORDER_RULES,
                        "Plant " + plant.id() + " stands abroad, and is offered "
                                + (bid.isPool() ? "in a pool." : "for " + bid.termYears() + " years."),
                        "Offer it alone, for " + years + " year.");
    }

    /** § 49(1) Nr. 14 and 15, (3) Nr. 2, with §§ 12(4), 21 and 37(2). A small-plant pool is a pool too (§ 2 Nr. 25). */
    private List<Finding> poolRules(Bid bid) {
        List<Bid.Member> smallPools = bid.members().stream()
                .filter(member -> member.plant().technology() == Technology.SMALL_POOL)
                .toList();
        if (!bid.isPool() && smallPools.isEmpty()) {
            return List.of();
        }
        List<Finding> found = new ArrayList<>();
        if (bid.reducedMw().mw().compareTo(maximumPoolSize) > 0) {
            found.add(poolRule(
                    "The pool has " + bid.reducedMw() + " rMW, above the maximum of " + maximumPoolSize + " rMW.",
                    "Split it."));
        }
        if (differ(bid, Plant::controlZone)) {
            found.add(poolRule("The pool's plants stand in several control zones.", "Form one pool for each zone."));
        }
        if (terms.kind() != RoundKind.CAPACITY && differ(bid, Plant::technology)) {
            found.add(poolRule(
                    "Outside a capacity round, a pool's plants must be of one class.",
                    "Form one pool for each class."));
        }
        if (smallPools.size() > 1) {
            found.add(poolRule("The pool holds several small-plant pools.", "Merge them into one."));
        }
        terms.law()
                .find("minimum-small-pool-in-pool")
                .filter(least -> bid.isPool()
                        && smallPools.stream()
                                .anyMatch(small -> small.reducedMw().mw().compareTo(least.decimal()) < 0))
                .ifPresent(least -> found.add(poolRule(
                        "A small-plant pool within a pool needs " + least.text() + " rMW.",
                        "Enlarge it, or leave it out.")));
        return found;
    }

    /** § 12(4) sentence 2 with § 21(3). */
    private List<Finding> smallPlantsInPool(Bid bid) {
        if (!bid.isPool() || terms.kind() == RoundKind.CAPACITY) {
            return List.of();
        }
        return smallPlants.among(bid.plants()).stream()
                .map(plant -> Ground.NOT_ELIGIBLE
                        .finding(terms.rulebook(), smallPlants.cause(plant))
                        .withRemedy("Leave it out, or offer it in a capacity round."))
                .toList();
    }

    /** §§ 12(2) and 13(2). */
    private Optional<Finding> termNotOffered(Bid bid) {
        return terms.round().maxPrice().containsKey(bid.termYears())
                ? Optional.empty()
                : ground(
                        Ground.NOT_ELIGIBLE,
                        "The round offers no term of " + bid.termYears() + " years.",
                        "Choose from " + terms.termsYears() + ".");
    }

    /** § 12(1) and (4), § 23. */
    private Optional<Finding> classNotEligible(Plant plant) {
        Technology technology = plant.technology();
        if (technology.hasBaseline() && terms.kind() != RoundKind.CAPACITY) {
            return ground(
                    Ground.NOT_ELIGIBLE,
                    "Plant " + plant.id() + " is a load or a small-plant pool.",
                    "Offer it in a capacity round.");
        }
        return terms.hasFactorFor(technology)
                ? Optional.empty()
                : ground(
                        Ground.NOT_ELIGIBLE,
                        "The round has no factor for the class " + technology.code() + " of plant " + plant.id() + ".",
                        "Leave it out.");
    }

    /** § 9. */
    private Optional<Finding> aboveEmissionLimit(Plant plant) {
        return plant.co2GramsPerKwh().compareTo(emissionLimit) <= 0
                ? Optional.empty()
                : ground(
                        Ground.NOT_ELIGIBLE,
                        "Plant " + plant.id() + " emits " + Decimals.plain(plant.co2GramsPerKwh())
                                + " g CO2/kWh, above the limit of " + emissionLimit + ".",
                        "Leave it out.");
    }

    private static boolean differ(Bid bid, Function<Plant, Object> property) {
        return bid.members().stream()
                        .map(Bid.Member::plant)
                        .map(property)
                        .distinct()
                        .count()
                > 1;
    }

    private Finding poolRule(String cause, String remedy) {
        return Ground.POOL_RULES.finding(terms.rulebook(), cause).withRemedy(remedy);
    }

    private Optional<Finding> ground(Ground ground, String cause, String remedy) {
        return Optional.of(ground.finding(terms.rulebook(), cause).withRemedy(remedy));
    }
}
