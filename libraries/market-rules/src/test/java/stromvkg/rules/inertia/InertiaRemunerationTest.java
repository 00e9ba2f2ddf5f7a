package stromvkg.rules.inertia;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.inertia.InertiaExamples.MACHINE;
import static stromvkg.rules.inertia.InertiaExamples.YEAR;
import static stromvkg.rules.inertia.InertiaExamples.machine;
import static stromvkg.rules.inertia.InertiaExamples.month;
import static stromvkg.rules.inertia.InertiaExamples.offer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;

class InertiaRemunerationTest {
    @ParameterizedTest
    @CsvSource({
        // Of 35,040 quarter-hours, 30 % are 10,512 and 90 % are 31,536.
        "BASIC, 10511, 0",
        "BASIC, 10512, 8000",
        "BASIC, 10513, 8000.14",
        "BASIC, 21024, 9500",
        "BASIC, 31535, 10999.86",
        "BASIC, 31536, 11000",
        "BASIC, 35040, 11000",
        "PREMIUM, 31535, 0",
        "PREMIUM, 31536, 8000",
        "PREMIUM, 33288, 9500",
        "PREMIUM, 35040, 11000"
    })
    void theFormulaOfEachProduct(InertiaProduct product, int available, String euros) {
        assertThat(InertiaRemuneration.of(offer(product, YEAR, MACHINE), YEAR, available, 35_040))
                .isEqualTo(Money.of(euros));
    }

    @ParameterizedTest
    @CsvSource({"BASIC, 10540, 0", "BASIC, 10541, 8000.03", "PREMIUM, 31622, 0", "PREMIUM, 31623, 8000.51"})
    void inALeapYearAThresholdLiesBetweenTwoQuarterHours(InertiaProduct product, int available, String euros) {
        DayPeriod leap = DayPeriod.ofYear(2028);
        assertThat(InertiaRemuneration.of(offer(product, leap, MACHINE), leap, available, 35_136))
                .isEqualTo(Money.of(euros));
    }

    @Test
    void halfACentThatCameThroughADivisionIsRoundedUp() {
        // 0.015 MWs × 1 € × 1/3 is 0.005 €.
        InertiaOffer offer = new InertiaOffer(
                MACHINE.id(),
                List.of(MACHINE),
                InertiaProduct.BASIC,
                InertiaDirection.POSITIVE,
                new BigDecimal("0.015"),
                YEAR,
                new FixedPrice(BigDecimal.ZERO, BigDecimal.ONE),
                ShortPeriod.BY_DAYS);
        assertThat(InertiaRemuneration.of(offer, YEAR, 17_520, 35_040)).isEqualTo(Money.of("0.01"));
    }

    @ParameterizedTest
    @CsvSource({"BY_DAYS, 2200, true", "IN_FULL, 11000, false"})
    void aTermThatEndsDuringTheYearEndsTheSettlementPeriod(ShortPeriod method, String euros, boolean byReading) {
        // 73 days are a fifth of the year.
        InertiaOffer offer = new InertiaOffer(
                MACHINE.id(),
                List.of(MACHINE),
                InertiaProduct.PREMIUM,
                InertiaDirection.POSITIVE,
                BigDecimal.valueOf(100),
                new DayPeriod(LocalDate.of(2026, 3, 15), LocalDate.of(2027, 3, 14)),
                new FixedPrice(BigDecimal.valueOf(80), BigDecimal.valueOf(30)),
                method);
        DayPeriod period = offer.settlementPeriod(2027).orElseThrow();
        List<JudgedMonth> files = period.months().stream()
                .map(month -> month(MACHINE, month, index -> true))
                .toList();
        InertiaResult result = InertiaResult.of(offer, PeriodAvailability.of(offer, period, files));
        assertThat(result.availability()).isEqualByComparingTo("1");
        assertThat(result.remuneration()).isEqualTo(Money.of(euros));
        assertThat(result.derivation().allReadings().contains("short-period-by-days"))
                .isEqualTo(byReading);
        assertThat(offer.settlementPeriod(2028)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(InertiaProduct.class)
    void moreAvailabilityNeverEarnsLess(InertiaProduct product) {
        InertiaOffer offer = offer(product, YEAR, MACHINE);
        assertThat(new Random(2027)
                        .ints(500, 0, 35_041)
                        .sorted()
                        .mapToObj(available -> InertiaRemuneration.of(offer, YEAR, available, 35_040)))
                .isSorted()
                .allMatch(amount -> amount.compareTo(Money.of("11000")) <= 0);
    }

    @Test
    void aUnitIsOfferedOncePerDirectionAndDayAndUpToItsInertia() {
        InertiaOffer group = offer(InertiaProduct.BASIC, YEAR, machine("other", 1), MACHINE);
        DayPeriod fromLastDay = new DayPeriod(YEAR.lastDay(), YEAR.lastDay().plusYears(10));
        assertThat(offer(InertiaProduct.PREMIUM, fromLastDay, machine("machine", 99))
                        .defects(List.of(group)))
                .extracting(Finding::code)
                .containsExactly("inertia-out-of-range", "term-too-long", "already-offered");
        assertThat(offer(InertiaProduct.PREMIUM, DayPeriod.ofYear(2028), MACHINE)
                        .defects(List.of(group)))
                .isEmpty();
    }
}
