package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.rulebook.RulebookPart;

/** §§ 49 and 50: the grounds that follow from a bid's declarations and from the records of its bidder and plants. */
public final class FormalExclusions {
    /** A plant as the register has it. The bid may state a shorter duration for it. */
    public record Recorded(Plant plant, PlantFacts facts, boolean prequalified) {}

    /**
     * What is known about a bid besides its figures.
     *
     * @param statedReducedMw the reduced capacity that the bidder worked out, if it stated one
     * @param roundsWithEndedAwards the number of earlier rounds in which an award of the bidder lapsed or was revoked
     */
    public record Papers(
            Declarations declarations,
            @Nullable ReducedMw statedReducedMw,
            boolean bidderDetailsComplete,
            int roundsWithEndedAwards,
            Map<PlantId, Recorded> plants) {}

    private final RoundTerms terms;
    private final RulebookPart law;
    private final Bid bid;
    private final Papers papers;
    private final List<Finding> found = new ArrayList<>();

    private FormalExclusions(RoundTerms terms, Bid bid, Papers papers) {
        this.terms = terms;
        this.law = terms.law();
        this.bid = bid;
        this.papers = papers;
    }

    public static List<Finding> against(RoundTerms terms, Bid bid, Papers papers) {
        FormalExclusions check = new FormalExclusions(terms, bid, papers);
        check.incompleteBid();
        check.noComparableProject();
        check.incompleteBidderDetails();
        check.earlierAwardsEnded();
        for (Bid.Member member : bid.members()) {
            Recorded recorded = check.recordOf(member);
            check.beyondTheRecord(member, recorded);
            check.connectionNotProved(recorded);
            check.otherFunding(recorded);
            check.noHydrogenConcept(recorded);
            check.crossBorderRules(recorded);
            check.outsideItsPool(recorded);
            check.notPrequalified(recorded);
            check.incompletePlantDetails(recorded);
        }
        return check.found;
    }

    /** § 21(3): in a capacity round, staff judge whether a pool should have listed its small plants as a small-plant pool. */
    public static List<Finding> advice(RoundTerms terms, Bid bid) {
        SmallPlants rule = new SmallPlants(terms.rulebook());
        return terms.kind() != RoundKind.CAPACITY
                ? List.of()
                : rule.among(bid.plants()).stream()
                        .limit(1)
                        .map(plant -> Finding.of("small-plants-in-pool", rule.cause(plant))
                                .under(rule.section())
                                .withRemedy("Combine such plants in a small-plant pool."))
                        .toList();
    }

    /** § 49(1) Nr. 15 with § 38(1) Nr. 4, (3), (5) Nr. 1 and (6) Nr. 1. */
    private void incompleteBid() {
        Declarations declared = papers.declarations();
        ReducedMw stated = papers.statedReducedMw();
        if (stated != null && !stated.equals(bid.reducedMw())) {
            add(
                    Ground.INCOMPLETE_BID,
                    "The bid states " + stated + " rMW, which is not its nominal capacity times its factor.",
                    "State " + bid.reducedMw() + " rMW.");
        }
        if (withoutPrequalification() && !isTrue(declared.registerEntriesMade())) {
            add(
                    Ground.INCOMPLETE_BID,
                    "The bid does not confirm the entries in the Marktstammdatenregister.",
                    "Make the entries, and confirm them.");
        }
        if (isLongTerm() && !isTrue(declared.climateNeutrality())) {
            add(
                    Ground.INCOMPLETE_BID,
                    "The bid lacks the undertaking to run climate-neutrally.",
                    "Give the undertaking.");
        }
        boolean south = new Regions(terms.rulebook()).standsInSouth(bid);
        if (terms.kind() == RoundKind.LONG_DURATION && !Objects.equals(declared.south(), south)) {
            add(
                    Ground.INCOMPLETE_BID,
                    declared.south() == null
                            ? "The bid does not say whether it is for the grid's south."
                            : "The bid's statement on the grid's south does not agree with its sites.",
                    "State that it is " + (south ? "" : "not ") + "for the south.");
        }
    }

    /** § 49(4) Nr. 2. */
    private void noComparableProject() {
        if (terms.kind() == RoundKind.LONG_DURATION
                && !isTrue(papers.declarations().comparableProject())) {
            add(
                    Ground.NO_COMPARABLE_PROJECT,
                    "The bid does not confirm a part in a comparable project.",
                    "Confirm it.");
        }
    }

    /** § 49(3) Nr. 3. */
    private void incompleteBidderDetails() {
        if (withoutPrequalification() && !papers.bidderDetailsComplete()) {
            add(
                    Ground.INCOMPLETE_DETAILS,
                    "The bidder's details or declarations are incomplete.",
                    "Complete them by the bid date.");
        }
    }

    /** § 50(1) Nr. 2. */
    private void earlierAwardsEnded() {
        if (papers.roundsWithEndedAwards()
                >= law.figure("ended-awards-that-bar").integer()) {
            add(
                    Ground.EARLIER_AWARDS_ENDED,
                    "The bidder's awards of " + papers.roundsWithEndedAwards()
                            + " earlier rounds have lapsed or were revoked.",
                    "Nothing mends this.");
        }
    }

    /** § 49(1) Nr. 4 and 5: an energy-limited plant is offered with no more power and time than its record states. */
    private void beyondTheRecord(Bid.Member member, Recorded recorded) {
        Plant plant = recorded.plant();
        BigDecimal statedMw = recorded.facts().maxHoursMw();
        if (statedMw != null
                && member.nominalMw().compareTo(statedMw) > 0
                && member.nominalMw().compareTo(plant.installedMw()) <= 0) {
            add(
                    Ground.ABOVE_STATED_CAPACITY,
                    "The duration of plant " + plant.id() + " rests on " + Decimals.plain(statedMw)
                            + " MW, and the bid offers more.",
                    "Offer no more than that.");
        }
        Integer offered = member.plant().maxHours();
        if (offered != null
                && plant.technology().isEnergyLimited()
                && (plant.maxHours() == null || offered > plant.maxHours())) {
            add(
                    Ground.ABOVE_STATED_DURATION,
                    "Plant " + plant.id() + " is offered for " + offered + " h, longer than its record states.",
                    "State the recorded duration.");
        }
    }

    /** § 49(1) Nr. 7 with § 38(1) Nr. 8. */
    private void connectionNotProved(Recorded recorded) {
        if (!recorded.facts().gridConnectionProved()) {
            add(
                    Ground.NO_GRID_CONNECTION,
                    "There is no evidence of the grid connection of plant "
                            + recorded.plant().id() + ".",
                    "Upload it by the bid date.");
        }
    }

    /** § 49(1) Nr. 11. */
    private void otherFunding(Recorded recorded) {
        if (recorded.facts().otherFunding()) {
            add(Ground.OTHER_FUNDING, "Plant " + recorded.plant().id() + " has other state funding.", "Leave it out.");
        }
    }

    /** § 49(1) Nr. 12. */
    private void noHydrogenConcept(Recorded recorded) {
        if (isLongTerm() && recorded.plant().gaseousFuel() && !recorded.facts().hydrogenConcept()) {
            add(
                    Ground.NO_HYDROGEN_CONCEPT,
                    "There is no concept for running plant " + recorded.plant().id() + " on hydrogen.",
                    "Upload it by the bid date.");
        }
    }

    /** § 49(1) Nr. 13 with §§ 18 and 19. */
    private void crossBorderRules(Recorded recorded) {
        PlantId plant = recorded.plant().id();
        if (!recorded.facts().crossBorderConditionsMet()) {
            add(
                    Ground.CROSS_BORDER_RULES,
                    "The conditions for taking part from abroad are not met for plant " + plant + ".",
                    "Ask its TSO.");
        }
        if (!recorded.facts().abroadInGermanZone()) {
            return;
        }
        int years = law.figure("cross-border-term").integer();
        if (bid.termYears() > years
                && !law.figure("abroad-in-german-zone-any-term").flag()) {
            add(
                    Ground.CROSS_BORDER_RULES,
                    "Plant " + plant + " stands abroad, and is offered for " + bid.termYears() + " years.",
                    "Offer it for " + years + " year.");
        }
        if (bid.isPool() && !law.figure("abroad-in-german-zone-in-pools").flag()) {
            add(
                    Ground.CROSS_BORDER_RULES,
                    "Plant " + plant + " stands abroad, and is offered in a pool.",
                    "Offer it alone.");
        }
    }

    /** § 49(1) Nr. 14 with § 21(2). */
    private void outsideItsPool(Recorded recorded) {
        PoolId pool = recorded.facts().pool();
        if (pool != null
                && !(bid.isPool()
                        && bid.members().stream()
                                .allMatch(member ->
                                        pool.equals(recordOf(member).facts().pool())))) {
            add(
                    Ground.POOL_RULES,
                    "Plant " + recorded.plant().id() + " belongs to pool " + pool + ".",
                    "Offer it with plants of that pool, and no others.");
        }
    }

    /** § 49(2). */
    private void notPrequalified(Recorded recorded) {
        if (terms.kind() == RoundKind.CAPACITY && !recorded.prequalified()) {
            add(
                    Ground.NOT_PREQUALIFIED,
                    "Plant " + recorded.plant().id() + " is not prequalified for this round.",
                    "Have it prequalified by the bid date.");
        }
    }

    /** § 49(3) Nr. 1 and 3, (4) Nr. 1. */
    private void incompletePlantDetails(Recorded recorded) {
        PlantId plant = recorded.plant().id();
        if (withoutPrequalification() && !recorded.facts().siteStated()) {
            add(
                    Ground.SITE_NOT_ELIGIBLE,
                    "No ground is stated on which the site of plant " + plant + " is eligible.",
                    "State one, with its evidence.");
        }
        if (withoutPrequalification() && !recorded.facts().detailsComplete()) {
            add(
                    Ground.INCOMPLETE_DETAILS,
                    "The details or declarations of plant " + plant + " are incomplete.",
                    "Complete them by the bid date.");
        }
        if (terms.kind() == RoundKind.LONG_DURATION && !recorded.facts().componentsStated()) {
            add(
                    Ground.NO_ORIGIN_STATEMENT,
                    "The origin of the components of plant " + plant + " is not stated.",
                    "State it by the bid date.");
        }
    }

    /** § 25(4): in these rounds the bid itself carries the details. */
    private boolean withoutPrequalification() {
        return terms.kind() != RoundKind.CAPACITY;
    }

    private boolean isLongTerm() {
        return bid.termYears() == law.figure("long-term").integer();
    }

    private Recorded recordOf(Bid.Member member) {
        return Objects.requireNonNull(papers.plants().get(member.plant().id()), "every plant of a bid has a record");
    }

    private static boolean isTrue(@Nullable Boolean declared) {
        return Boolean.TRUE.equals(declared);
    }

    /** A ground that the market's text does not know excludes nobody. */
    private void add(Ground ground, String cause, String remedy) {
        if (ground.existsIn(terms.rulebook())) {
            found.add(ground.finding(terms.rulebook(), cause).withRemedy(remedy));
        }
    }
}
