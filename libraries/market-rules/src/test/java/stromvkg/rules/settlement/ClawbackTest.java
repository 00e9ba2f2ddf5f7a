package stromvkg.rules.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static stromvkg.rules.settlement.Examples.ACT;
import static stromvkg.rules.settlement.Examples.DRAFT;
import static stromvkg.rules.settlement.Examples.NOVEMBER;
import static stromvkg.rules.settlement.Examples.YEAR;
import static stromvkg.rules.settlement.Examples.member;
import static stromvkg.rules.settlement.Examples.obligation;
import static stromvkg.rules.settlement.Examples.throughout;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.ForceMajeure;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prices.BasePrice;
import stromvkg.rules.prices.PriceDay;

/** § 81, on a day with a base price of 180, one quarter-hour at 280 and all others at 170. */
class ClawbackTest {
    private static final LocalDate DAY = NOVEMBER.atDay(10);
    private static final QuarterHour SPIKE = QuarterHour.of("2031-11-10T17:00+01:00");
    private static final Obligation TEN_RMW = obligation("A", "1000", "10");
    private static final PriceSpreads MONTH = new PriceSpreads(
            NOVEMBER,
            List.of(new PriceSpreads.Day(
                    PriceDay.of(
                            new BasePrice(
                                    DAY,
                                    new BigDecimal("180"),
                                    new BigDecimal("330"),
                                    Derivation.of("base-price", 180, "EUR/MWh")),
                            Series.builder()
                                    .put(Span.ofDay(DAY), new BigDecimal("170"))
                                    .put(SPIKE, new BigDecimal("280"))
                                    .build()),
                    2)));
    private static final Clawback.PlantTerms FEES = new Clawback.PlantTerms(
            Series.builder()
                    .put(SPIKE, new BigDecimal("40"))
                    .put(SPIKE.plus(1), new BigDecimal("-14"))
                    .build(),
            1,
            List.of());

    private static String clawback(SettlementRules rules, Rights rights, Clawback.PlantTerms terms) {
        return rules.clawback().of(rights, MONTH, plant -> terms).amount().toString();
    }

    @Test
    void itIsOwedBelowTheActivationPriceToo() {
        assertThat(clawback(ACT, throughout(TEN_RMW), Clawback.PlantTerms.PLAIN))
                .isEqualTo("250.00");
    }

    @Test
    void aGridFeeMovesTheStrikePriceEitherWay() {
        assertThat(clawback(ACT, throughout(TEN_RMW), FEES)).isEqualTo("160.00");
    }

    @Test
    void neitherTheDraftNorASmallPlantPoolHasGridFees() {
        assertThat(clawback(DRAFT, throughout(TEN_RMW), FEES)).isEqualTo("250.00");
        assertThat(clawback(ACT, throughout(obligation("A", "1000", member("P", Technology.SMALL_POOL, "10"))), FEES))
                .isEqualTo("250.00");
    }

    @Test
    void forceMajeureTakesOutItsShare() {
        var terms = new Clawback.PlantTerms(
                Series.EMPTY,
                null,
                List.of(new ForceMajeure(new PlantId("P"), Span.ofDay(DAY), new BigDecimal("0.4"))));
        assertThat(clawback(ACT, throughout(TEN_RMW), terms)).isEqualTo("150.00");
        assertThat(clawback(DRAFT, throughout(TEN_RMW), terms)).isEqualTo("250.00");
    }

    @Test
    void itRunsFromTheDayOfCompletionToTheDayBeforeTheEnd() {
        assertThat(Stream.of(
                                new Commitment(TEN_RMW, DAY, DAY.plusDays(1)),
                                new Commitment(TEN_RMW, DAY.plusDays(1), null),
                                new Commitment(TEN_RMW, YEAR.firstDay(), DAY))
                        .map(commitment -> clawback(ACT, Rights.of(commitment), Clawback.PlantTerms.PLAIN)))
                .containsExactly("250.00", "0.00", "0.00");
    }

    @Test
    void aPoolMemberInAnOutageOwesNone() {
        Obligation pool = obligation("A", "1000", member("P", Technology.CCGT, "4"), member("Q", Technology.CCGT, "6"));
        Rights rights =
                new Rights(Commitment.throughout(pool, YEAR), Map.of(new PlantId("P"), Set.of(NOVEMBER)), false);
        assertThat(clawback(ACT, rights, Clawback.PlantTerms.PLAIN)).isEqualTo("150.00");
    }

    @Test
    void theDerivationReachesTheQuarterHourAndNamesThePricesVersion() {
        Derivation day = ACT.clawback()
                .of(throughout(TEN_RMW), MONTH, plant -> FEES)
                .derivation()
                .inputs()
                .get(0)
                .inputs()
                .get(2);
        assertThat(day.inputs()).extracting(Derivation::name, Derivation::value).contains(tuple("price-version", "2"));
        assertThat(day.inputs().get(2).formula()).isEqualTo("10.000 × 0.25 × (280 − 180 − 40)");
        assertThat(day.inputs().get(2).subject()).isEqualTo("2031-11-10T17:00+01:00");
    }
}
