package stromvkg.rules.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.settlement.Examples.ACT;
import static stromvkg.rules.settlement.Examples.NOVEMBER;
import static stromvkg.rules.settlement.Examples.YEAR;
import static stromvkg.rules.settlement.Examples.found;
import static stromvkg.rules.settlement.Examples.obligation;
import static stromvkg.rules.settlement.Examples.throughout;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;

class ClearingPriceTest {
    private static ClearingPrice.Shortfall shortfall(int rmw, int cap) {
        return new ClearingPrice.Shortfall(BigDecimal.valueOf(rmw), new Money(BigDecimal.valueOf(cap)));
    }

    @ParameterizedTest(name = "§ 78: a surplus of {0} clears at {1}")
    @CsvSource({
        "0, 300.00, highest-cap-as-price",
        "9.999999, 300.00, highest-cap-as-price",
        "10, 300.00, price-set-by-shortfall",
        "29.999999, 300.00, price-set-by-shortfall",
        "30, 200.00, price-set-by-shortfall",
        "59.999999, 200.00, price-set-by-shortfall",
        "60, 0.00,"
    })
    void price(BigDecimal surplus, String price, String reading) {
        Explained result = ACT.clearingPrice()
                .of(
                        NOVEMBER,
                        List.of(
                                shortfall(0, 400),
                                shortfall(10, 300),
                                shortfall(0, 250),
                                shortfall(5, 200),
                                shortfall(15, 200),
                                shortfall(30, 100)),
                        surplus);
        assertThat(result.amount()).hasToString(price);
        assertThat(result.derivation().allReadings()).isEqualTo(reading == null ? Set.of() : Set.of(reading));
    }

    @Property(seed = "78", tries = 200)
    void moreSurplusNeverRaisesThePrice(
            @ForAll @Size(max = 8) List<@IntRange(max = 99) Integer> bids, @ForAll @IntRange(max = 50) int surplus) {
        List<ClearingPrice.Shortfall> shortfalls =
                bids.stream().map(bid -> shortfall(bid % 10, 1 + bid / 10)).toList();
        assertThat(ACT.clearingPrice()
                        .of(NOVEMBER, shortfalls, BigDecimal.valueOf(surplus + 1L))
                        .amount())
                .isLessThanOrEqualTo(ACT.clearingPrice()
                        .of(NOVEMBER, shortfalls, BigDecimal.valueOf(surplus))
                        .amount());
    }

    private static BidFacts facts(String bid, String value, MonthQuantities found) {
        Rights rights = throughout(obligation(bid, value, "10"));
        return new BidFacts(
                rights.commitment(), rights, Map.of(NOVEMBER, found), null, Map.of(NOVEMBER, Examples.amount("7")));
    }

    /** With 65 high-price quarter-hours, a cap is 0.4 of the bid value. */
    private static YearSettlement november() {
        IndicativeBid unbound = new IndicativeBid(
                new BidId("I"), new BidderId("B"), obligation("I", "0", "5").members(), List.of(NOVEMBER));
        return YearSettlement.of(
                ACT,
                YEAR,
                Map.of(NOVEMBER, 65),
                List.of(
                        facts("excused", "3000", found(MonthQuantities.Status.ASSESSED, "6", "6", "0")),
                        facts("incomplete", "2000", found(MonthQuantities.Status.NOT_COMPLETED, "10", "0", "0")),
                        facts("short", "1000", found(MonthQuantities.Status.ASSESSED, "4", "0", "0")),
                        new BidFacts(
                                unbound,
                                null,
                                Map.of(NOVEMBER, found(MonthQuantities.Status.ASSESSED, "0", "0", "5")),
                                null,
                                Map.of())));
    }

    @Test
    void anIncompleteBidSetsThePriceAnExcusedOneDoesNotAndAnIndicativeOneEarns() {
        YearResult result = YearResult.of(november(), bid -> Money.ZERO);
        YearResult.Period month = result.periods().get(0);
        assertThat(month.shortfallRmw()).isEqualByComparingTo("14");
        assertThat(month.clearingPrice()).hasToString("800.00");
        assertThat(month.balance()).hasToString("-800.00");
        assertThat(result.obligations())
                .extracting(bid -> bid.net().toString())
                .containsExactly("29993.00", "19993.00", "6793.00");
        assertThat(result.indicativeBids().get(0).net()).hasToString("4000.00");
    }

    @Test
    void theWorstCaseEndsAtTheStopLoss() {
        YearSettlement soFar = november();
        WorstCase worst = WorstCase.of(ACT, soFar, soFar.bids().get(2), Map.of(NOVEMBER.plusMonths(1), 130));
        assertThat(worst.furtherShortfallPayments()).hasToString("8000.00");
        assertThat(worst.functionPenalty()).hasToString("8800.00");
        assertThat(worst.net()).hasToString("-10007.00");
    }
}
