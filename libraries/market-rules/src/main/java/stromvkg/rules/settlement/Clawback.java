package stromvkg.rules.settlement;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.rulebook.RulebookPart;

/** § 81: what a provider pays in each quarter-hour in which the day-ahead price exceeds a plant's strike price. */
public final class Clawback {
    /**
     * What the clawback needs to know of one plant.
     *
     * @param gridFees Anlage 7: its dynamic grid fee in €/MWh, which is 0 where the series has none
     * @param gridFeeVersion absent where the fees come from a file
     */
    public record PlantTerms(Series gridFees, @Nullable Integer gridFeeVersion, List<ForceMajeure> forceMajeure) {
        public static final PlantTerms PLAIN = new PlantTerms(Series.EMPTY, null, List.of());
    }

    private final RulebookPart part;
    private final boolean withGridFees;
    private final boolean withForceMajeure;

    Clawback(RulebookPart part) {
        this.part = part;
        withGridFees = part.figure("grid-fee-in-strike-price").flag();
        withForceMajeure = part.figure("force-majeure").flag();
    }

    /** § 81(3): the sum over the plants and the month's days that have prices, rounded once. It has no cap. */
    public Explained of(Rights rights, PriceSpreads month, Function<PlantId, PlantTerms> terms) {
        Money amount = Money.rounded(
                plants(rights, month, terms).map(PlantMonth::euros).reduce(BigDecimal.ZERO, BigDecimal::add));
        return new Explained(
                amount,
                () -> Derivation.of("clawback", amount)
                        .about(month.month())
                        .under(part.section("clawback"))
                        .by("sum of the plants, rounded to the cent")
                        .decidedBy(SettlementReading.CLAWBACK_PER_QUARTER_HOUR)
                        .from(plants(rights, month, terms)
                                .map(plant -> plant.derivation(part))
                                .toList()));
    }

    private Stream<PlantMonth> plants(Rights rights, PriceSpreads month, Function<PlantId, PlantTerms> terms) {
        return rights.obligation().members().stream()
                .flatMap(member -> rights.span(member.plant().id(), month.month()).stream()
                        .map(span -> new PlantMonth(
                                member,
                                span,
                                month,
                                applicable(member, terms.apply(member.plant().id())))));
    }

    private PlantTerms applicable(Obligation.Member member, PlantTerms given) {
        boolean fees = withGridFees && member.plant().technology() != Technology.SMALL_POOL;
        return new PlantTerms(
                fees ? given.gridFees() : Series.EMPTY,
                fees ? given.gridFeeVersion() : null,
                withForceMajeure ? given.forceMajeure() : List.of());
    }
}
