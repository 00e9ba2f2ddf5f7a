package stromvkg.rules.auction;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Bid;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;
import stromvkg.rules.rulebook.RulebookPart;

/** § 35(2): the terms, maximum values and factors of a round, with those that the rulebook fixes filled in. */
public final class RoundTerms {
    public static final String PART = "auction";

    private final Rulebook rulebook;
    private final Round round;

    private RoundTerms(Rulebook rulebook, Round round) {
        this.rulebook = rulebook;
        this.round = round;
    }

    /** The terms of a round as it was set up; a set-up that the law does not allow is refused. */
    public static RoundTerms of(Rulebook rulebook, Round setUp) {
        Refusal.ifAny(RoundSetUp.defects(rulebook, setUp));
        return new RoundTerms(
                rulebook,
                new Round(
                        setUp.id(),
                        setUp.kind(),
                        setUp.bidDate(),
                        setUp.volumeRmw(),
                        setUp.kind() == RoundKind.LONG_DURATION ? longDurationClasses(rulebook) : setUp.classes(),
                        setUp.kind() == RoundKind.CAPACITY ? setUp.maxPrice() : statutoryMaximum(rulebook),
                        setUp.loadAllowanceRmw(),
                        setUp.entryCapacityRmw()));
    }

    /** The terms of a round as it was announced, with all its factors and maximum values. */
    public static RoundTerms announced(Rulebook rulebook, Round round) {
        return new RoundTerms(rulebook, round);
    }

    /** All that keeps a set-up from being a round. */
    public static List<Finding> defects(Rulebook rulebook, Round setUp) {
        return RoundSetUp.defects(rulebook, setUp);
    }

    /** § 23: the defects of its factors alone, which are published before the rest is known. */
    public static List<Finding> factorDefects(Rulebook rulebook, Round setUp) {
        return RoundSetUp.factorDefects(rulebook, setUp);
    }

    /** § 23(2): the table of Anlage 4. */
    public static Map<Technology, ClassParameters> longDurationClasses(Rulebook rulebook) {
        Map<Technology, ClassParameters> classes = new EnumMap<>(Technology.class);
        rulebook.part(PART).figure("long-duration-classes").table().forEach((code, row) -> {
            Figure factor = row.row("factor");
            Map<Integer, BigDecimal> byHours = new TreeMap<>();
            if (factor.isTable()) {
                factor.table().forEach((hours, value) -> byHours.put(Integer.valueOf(hours), value.decimal()));
            }
            Figure efficiency = row.table().get("efficiency");
            classes.put(
                    Coded.parse(Technology.class, code),
                    new ClassParameters(
                            factor.isTable() ? null : factor.decimal(),
                            byHours,
                            row.row("availability").decimal(),
                            efficiency == null ? null : efficiency.decimal()));
        });
        return classes;
    }

    /** § 12(2) and § 39(1): the one term of long-duration and generation rounds, and its maximum value. */
    static Map<Integer, Money> statutoryMaximum(Rulebook rulebook) {
        RulebookPart law = rulebook.part(PART);
        return Map.of(
                law.figure("long-term").integer(),
                new Money(law.figure("maximum-bid-value").decimal()));
    }

    public Rulebook rulebook() {
        return rulebook;
    }

    public RulebookPart law() {
        return rulebook.part(PART);
    }

    /** The round with all its factors and maximum values. Its volume is still the base volume. */
    public Round round() {
        return round;
    }

    public RoundKind kind() {
        return round.kind();
    }

    /** §§ 12(2) and 13(2): the terms on offer, in years. */
    public List<Integer> termsYears() {
        return round.maxPrice().keySet().stream().sorted().toList();
    }

    /** § 39: the maximum bid value of a term; for a term that is not on offer, the round's highest. */
    public Money maximumValue(int termYears) {
        Money maximum = round.maxPrice().get(termYears);
        return maximum != null ? maximum : Collections.max(round.maxPrice().values());
    }

    public boolean hasFactorFor(Technology technology) {
        ClassParameters parameters = round.classes().get(technology);
        return parameters != null
                && (parameters.factor() != null || !parameters.factorByHours().isEmpty());
    }

    /** § 22(3): beyond a table's last duration its last factor holds; a duration between two rows has none. */
    public Optional<BigDecimal> factor(Plant plant) {
        ClassParameters parameters = round.classes().get(plant.technology());
        if (parameters == null) {
            return Optional.empty();
        }
        Map<Integer, BigDecimal> byHours = parameters.factorByHours();
        Integer hours = plant.maxHours();
        if (byHours.isEmpty() || hours == null) {
            return Optional.ofNullable(parameters.factor());
        }
        return Optional.ofNullable(byHours.get(Math.min(hours, Collections.max(byHours.keySet()))));
    }

    /** § 52(1): the obligation that an award of this bid creates. */
    public Obligation obligation(Bid bid, boolean southBonus) {
        List<Obligation.Member> members =
                bid.members().stream().map(this::obliged).toList();
        return new Obligation(
                bid.id(), round.id(), kind(), bid.bidder(), bid.value(), bid.termYears(), southBonus, members);
    }

    private Obligation.Member obliged(Bid.Member member) {
        ClassParameters parameters = round.classes().get(member.plant().technology());
        return new Obligation.Member(
                member.plant(),
                member.nominalMw(),
                member.factor(),
                member.reducedMw(),
                parameters == null ? null : parameters.availability(),
                parameters == null ? null : parameters.efficiency());
    }
}
