package stromvkg.rules.availability;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.auction.SmallPlants;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PlantFacts;
import stromvkg.rules.prequalification.PoolId;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/**
 * § 71: makes an indicative bid of an offer, or refuses it with every defect.
 *
 * @param rounds those held so far, with their factors and terms
 */
public record IndicativeBids(Market market, List<RoundTerms> rounds) {

    /**
     * A plant and the nominal capacity that it offers.
     *
     * @param facts absent for a plant of a case, which has no record
     */
    public record Offer(
            Plant plant, BigDecimal nominalMw, @Nullable PlantFacts facts) {
        public Offer(Plant plant, BigDecimal nominalMw) {
            this(plant, nominalMw, null);
        }

        /** § 18(1), either number. */
        private boolean isOutsideGermany() {
            return plant.isAbroad() || (facts != null && facts.abroadInGermanZone());
        }

        private Optional<PoolId> registeredPool() {
            return Optional.ofNullable(facts).map(PlantFacts::pool);
        }
    }

    /** The bid; {@code others} are the obligations and indicative bids of its year. */
    public IndicativeBid admit(
            BidId id, List<Offer> offers, List<YearMonth> months, List<? extends Participation> others) {
        Refusal.ifAny(formDefects(offers, months));
        DeliveryYear year = DeliveryYear.containing(months.get(0));
        List<Finding> defects = new ArrayList<>();
        List<Obligation.Member> members = new ArrayList<>();
        for (Offer offer : offers) {
            Plant plant = asAlreadyBid(offer.plant(), others);
            if (plant.technology().hasBaseline() || offer.isOutsideGermany()) {
                defects.add(finding(
                        "not-eligible",
                        "indicative-capacity",
                        "Plant " + plant.id() + " is a load, a small-plant pool or abroad."));
                continue;
            }
            member(plant, offer.nominalMw(), year)
                    .ifPresentOrElse(
                            members::add,
                            () -> defects.add(finding(
                                    "no-factor",
                                    "indicative-surplus",
                                    "No round for the year " + year + " has a reduction factor for plant " + plant.id()
                                            + ".")));
            notFree(offer, months, others).ifPresent(defects::add);
        }
        defects.addAll(poolDefects(offers, months, others));
        IndicativeBid bid = new IndicativeBid(id, offers.get(0).plant().bidder(), members, months);
        Figure least = book().figure("least-indicative-bid");
        if (members.size() == offers.size() && bid.reducedMw().mw().compareTo(least.decimal()) < 0) {
            defects.add(Finding.of(
                            "below-minimum-size",
                            "The bid has " + bid.reducedMw() + " rMW, and needs at least " + least.text() + ".")
                    .under(least.section()));
        }
        members.forEach(member -> defects.addAll(Stake.of(book(), bid, member).defects()));
        Refusal.ifAny(defects);
        return bid;
    }

    private List<Finding> formDefects(List<Offer> offers, List<YearMonth> months) {
        List<Finding> defects = new ArrayList<>();
        List<Plant> plants = offers.stream().map(Offer::plant).toList();
        if (plants.isEmpty() || plants.stream().map(Plant::id).distinct().count() < plants.size()) {
            defects.add(finding("invalid-plants", "indicative-content", "A bid names its plants, each once."));
        }
        if (offers.stream().anyMatch(offer -> offer.nominalMw().signum() <= 0)) {
            defects.add(finding("not-positive", "indicative-content", "A nominal capacity is above 0."));
        }
        if (plants.stream().map(Plant::controlZone).distinct().count() > 1
                || plants.stream().map(Plant::bidder).distinct().count() > 1) {
            defects.add(finding(
                    "pool-rules", "indicative-content", "A pool's plants have one provider and one control zone."));
        }
        if (months.stream().map(DeliveryYear::containing).distinct().count() != 1) {
            defects.add(finding(
                    "invalid-months", "indicative-content", "A bid names months of exactly one delivery year."));
        }
        return defects;
    }

    /** § 21(2): a plant of a pool, registered or formed by a bid, serves that pool alone. § 71(2): no small-plant pool. */
    private List<Finding> poolDefects(
            List<Offer> offers, List<YearMonth> months, List<? extends Participation> others) {
        List<Plant> plants = offers.stream().map(Offer::plant).toList();
        List<PlantId> ids = plants.stream().map(Plant::id).toList();
        List<Finding> defects = new ArrayList<>();
        SmallPlants small = new SmallPlants(market.rulebook());
        small.among(plants)
                .forEach(plant -> defects.add(finding("not-eligible", "indicative-capacity", small.cause(plant))));
        boolean isPool = offers.size() > 1;
        boolean registered = isPool
                && offers.stream().map(Offer::registeredPool).distinct().count() == 1
                && offers.get(0).registeredPool().isPresent();
        for (Offer offer : offers) {
            PlantId plant = offer.plant().id();
            boolean outsideItsPool = offer.registeredPool().isPresent() && !registered;
            boolean servesAnother = others.stream()
                    .filter(other ->
                            other.plants().contains(plant) && months.stream().anyMatch(other::takesPartIn))
                    .anyMatch(other -> isPool != (other.members().size() > 1)
                            || !(registered || other.plants().containsAll(ids)));
            if (outsideItsPool || servesAnother) {
                defects.add(
                        Finding.of(Message.of("indicative.pool-rules", plant)).under(book().section("one-pool")));
            }
        }
        return defects;
    }

    /** § 71(3) Nr. 2: a plant keeps the maximum duration of the bids that it already serves. */
    private static Plant asAlreadyBid(Plant plant, List<? extends Participation> others) {
        return others.stream()
                .flatMap(other -> other.members().stream())
                .map(Obligation.Member::plant)
                .filter(known ->
                        known.id().equals(plant.id()) && known.technology().isEnergyLimited())
                .findFirst()
                .map(known -> plant.offeredBy(plant.bidder(), known.maxHours()))
                .orElse(plant);
    }

    /** § 71(4): the factor last applied, before the year began, in a round whose terms reach into it. */
    private Optional<Obligation.Member> member(Plant plant, BigDecimal nominalMw, DeliveryYear year) {
        int yearOfTerm = year.startYear() - market.firstDeliveryYear().startYear() + 1;
        return rounds.stream()
                .filter(terms -> terms.round().bidDate().isBefore(year.firstDay())
                        && yearOfTerm >= 1
                        && terms.termsYears().stream().anyMatch(years -> years >= yearOfTerm)
                        && terms.hasFactorFor(plant.technology()))
                .max(Comparator.comparing((RoundTerms terms) -> terms.round().bidDate())
                        .thenComparing(RoundTerms::kind))
                .flatMap(terms -> terms.factor(plant).map(factor -> {
                    ClassParameters parameters =
                            Objects.requireNonNull(terms.round().classes().get(plant.technology()));
                    return new Obligation.Member(
                            plant,
                            nominalMw,
                            factor,
                            ReducedMw.from(nominalMw, factor),
                            parameters.availability(),
                            parameters.efficiency());
                }));
    }

    /** § 71(2): only capacity that no other bid uses. */
    private Optional<Finding> notFree(Offer offer, List<YearMonth> months, List<? extends Participation> others) {
        Plant plant = offer.plant();
        for (YearMonth month : months) {
            BigDecimal free = others.stream()
                    .filter(other -> other.takesPartIn(month))
                    .flatMap(other -> other.members().stream())
                    .filter(member -> member.plant().id().equals(plant.id()))
                    .map(Obligation.Member::nominalMw)
                    .reduce(plant.installedMw().min(plant.gridMw()), BigDecimal::subtract);
            if (offer.nominalMw().compareTo(free) > 0) {
                return Optional.of(finding(
                        "capacity-not-free",
                        "indicative-capacity",
                        "In " + month + " plant " + plant.id() + " has only "
                                + Decimals.plain(Decimals.atLeastZero(free)) + " MW that no other bid uses."));
            }
        }
        return Optional.empty();
    }

    private Finding finding(String code, String rule, String message) {
        return Finding.of(code, message).under(book().section(rule));
    }

    private RulebookPart book() {
        return market.part("availability");
    }
}
