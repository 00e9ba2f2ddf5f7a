package stromvkg.rules.obligation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.ClassParameters;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.Round;
import stromvkg.rules.rulebook.RulebookPart;

/** § 59(2) and (4), Anlage 6 Nr. 3.2.1: the factor, δ and η of a replacing plant. */
final class ReplacementFactors {
    /** The values that apply to a plant. */
    record Values(
            BigDecimal factor,
            @Nullable BigDecimal availability,
            @Nullable BigDecimal efficiency,
            Derivation derivation) {}

    private final Market market;
    private final RulebookPart law;
    private final List<Round> rounds;

    ReplacementFactors(Market market, List<Round> rounds) {
        this.market = market;
        this.law = market.part(Transfers.PART);
        this.rounds = rounds;
    }

    /** The lower of Nr. 1 and Nr. 2; empty where no round has a factor for the plant. */
    Optional<Values> of(Plant plant, Tenure before, DeliveryYear from, LocalDate today) {
        Tenure.Replaced earlier = before.replaced();
        Optional<Values> original = earlier != null
                ? latest(plant, earlier.from(), earlier.on(), "inherited-factor")
                : rounds.stream()
                        .filter(round -> round.id().equals(before.obligation().round()))
                        .flatMap(round -> in(round, plant, "original-factor").stream())
                        .findFirst();
        List<Values> both = Stream.concat(latest(plant, from, today, "latest-factor").stream(), original.stream())
                .toList();
        return Optional.ofNullable(lowest(both, Values::factor))
                .map(factor -> new Values(
                        factor,
                        lowest(both, Values::availability),
                        lowest(both, Values::efficiency),
                        Derivation.of("replacement-factor", factor, null)
                                .under(law.section("replacement-factor"))
                                .by("the lower of the factors")
                                .decidedBy(ObligationReading.LATEST_ROUND_AT_APPROVAL)
                                .decidedBy(ObligationReading.LOWER_VALUE_PER_PLANT)
                                .from(both.stream().map(Values::derivation).toList())));
    }

    private Optional<Values> latest(Plant plant, DeliveryYear year, LocalDate day, String rule) {
        int yearOfTerm = year.startYear() - market.firstDeliveryYear().startYear() + 1;
        return rounds.stream()
                .filter(round -> round.bidDate().isBefore(day))
                .filter(round -> terms(round).termsYears().stream().anyMatch(term -> term >= yearOfTerm))
                .sorted(Comparator.comparing(Round::bidDate))
                .flatMap(round -> in(round, plant, rule).stream())
                .reduce((earlier, later) -> later);
    }

    private Optional<Values> in(Round round, Plant plant, String rule) {
        RoundTerms terms = terms(round);
        return terms.factor(plant).map(factor -> {
            ClassParameters parameters =
                    Objects.requireNonNull(terms.round().classes().get(plant.technology()));
            return new Values(
                    factor,
                    parameters.availability(),
                    parameters.efficiency(),
                    Derivation.of(rule, factor, null).about(round.id()).under(law.section(rule)));
        });
    }

    /** A case gives its rounds as set up, without what the rulebook fixes. */
    private RoundTerms terms(Round round) {
        return round.maxPrice().isEmpty() || round.classes().isEmpty()
                ? RoundTerms.of(market.rulebook(), round)
                : RoundTerms.announced(market.rulebook(), round);
    }

    private static @Nullable BigDecimal lowest(List<Values> values, Function<Values, @Nullable BigDecimal> part) {
        return values.stream()
                .map(part)
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
