package stromvkg.rules.backtest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Round;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.Rulebook;

/** The award that an offer would get, checked for all that a back-test needs. */
record TrialAward(Obligation obligation, Money maximumValue, List<Finding> warnings) {
    private static final BigDecimal MAX_MW = BigDecimal.valueOf(1_000_000);
    private static final String NAME = "backtest";

    static TrialAward of(Rulebook rulebook, DeliveryYear year, BacktestOffer offer, boolean metered) {
        RoundTerms terms = RoundTerms.of(
                rulebook,
                new Round(
                        new RoundId(NAME),
                        RoundKind.LONG_DURATION,
                        year.firstDay(),
                        ReducedMw.of("1"),
                        Map.of(),
                        Map.of(),
                        null,
                        Map.of()));
        Technology technology = offer.technology();
        Plant plant = new Plant(
                new PlantId("plant"),
                new BidderId(NAME),
                technology,
                offer.nominalMw(),
                offer.nominalMw(),
                technology.isEnergyLimited() ? offer.maxHours() : null,
                Plant.GERMANY,
                null,
                ControlZone.TENNET,
                false,
                BigDecimal.ZERO);
        Optional<ClassParameters> published =
                Optional.ofNullable(terms.round().classes().get(technology));
        BigDecimal factor =
                offer.factor() != null ? offer.factor() : terms.factor(plant).orElse(null);
        BigDecimal availability = offer.availability() != null
                ? offer.availability()
                : published.map(ClassParameters::availability).orElse(null);
        BigDecimal efficiency = offer.efficiency() != null
                ? offer.efficiency()
                : published.map(ClassParameters::efficiency).orElse(null);
        int term =
                Objects.requireNonNullElse(offer.termYears(), terms.termsYears().get(0));
        List<Integer> offered = terms.law().figure("capacity-terms").list().stream()
                .map(Figure::integer)
                .toList();

        List<Finding> defects = new ArrayList<>();
        check(
                defects,
                offer.nominalMw().signum() > 0 && offer.nominalMw().compareTo(MAX_MW) <= 0,
                "nominal-mw",
                "The nominal capacity must be above 0 and at most " + MAX_MW + " MW.");
        check(defects, offer.bidValue().signum() >= 0, "bid-value", "The bid value cannot be negative.");
        check(
                defects,
                offer.maximumValue() == null || offer.maximumValue().signum() > 0,
                "maximum-value",
                "The maximum value must be above 0.");
        check(defects, offered.contains(term), "term-years", "The terms on offer are " + offered + " years.");
        boolean hasDuration = !technology.isEnergyLimited()
                || (offer.maxHours() != null && offer.maxHours() > 0 && offer.maxHours() < 10_000);
        check(
                defects,
                hasDuration,
                "max-hours",
                "The class " + technology.code() + " needs its maximum duration in whole hours.");
        check(
                defects,
                factor != null || !hasDuration,
                "factor",
                "Anlage 4 has no reduction factor for " + technology.code()
                        + (technology.isStorage() ? " of " + offer.maxHours() + " h" : "")
                        + ". Give the factor that the round publishes or that you expect.");
        check(defects, isShare(factor), "factor", "The factor must be above 0 and at most 1.");
        check(defects, isShare(availability), "availability", "The availability must be above 0 and at most 1.");
        check(defects, isShare(efficiency), "efficiency", "The efficiency must be above 0 and at most 1.");
        if (metered && technology != Technology.SMALL_POOL) {
            check(
                    defects,
                    availability != null,
                    "availability",
                    "The indicator needs the class's technical availability δ, which Anlage 4 lacks.");
            check(
                    defects,
                    efficiency != null || !technology.isEnergyLimited(),
                    "efficiency",
                    "The indicator needs the class's efficiency η, which Anlage 4 lacks.");
        }
        Refusal.ifAny(defects);
        ReducedMw reduced = ReducedMw.from(offer.nominalMw(), Objects.requireNonNull(factor));
        check(defects, reduced.signum() > 0, "nominal-mw", "The reduced capacity rounds to 0 rMW.");
        Refusal.ifAny(defects);

        Money maximum = Objects.requireNonNullElse(offer.maximumValue(), terms.maximumValue(term));
        List<Finding> warnings = offer.bidValue().compareTo(maximum) <= 0
                ? List.of()
                : List.of(
                        Finding.of("above-maximum-price", "A real bid above " + maximum + " €/rMW/a would be excluded.")
                                .under(terms.law().section("maximum-values")));
        Obligation.Member member =
                new Obligation.Member(plant, offer.nominalMw(), factor, reduced, availability, efficiency);
        return new TrialAward(
                new Obligation(
                        new BidId(NAME),
                        terms.round().id(),
                        terms.kind(),
                        plant.bidder(),
                        offer.bidValue(),
                        term,
                        false,
                        List.of(member)),
                maximum,
                warnings);
    }

    /** The same obligation at another bid value. */
    Obligation at(Money bidValue) {
        return new Obligation(
                obligation.bid(),
                obligation.round(),
                obligation.roundKind(),
                obligation.bidder(),
                bidValue,
                obligation.termYears(),
                false,
                obligation.members());
    }

    private static boolean isShare(@Nullable BigDecimal value) {
        return value == null || (value.signum() > 0 && value.compareTo(BigDecimal.ONE) <= 0);
    }

    private static void check(List<Finding> defects, boolean holds, String field, String otherwise) {
        if (!holds) {
            defects.add(Finding.of("invalid-offer", otherwise).at(field));
        }
    }
}
