package stromvkg.rules.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

class TimeAndRoundingTest {
    @ParameterizedTest
    @CsvSource({"2025-03-30,92", "2025-06-01,96", "2025-10-26,100"})
    void aDayHasTheQuarterHoursOfGermanTime(LocalDate day, int quarterHours) {
        assertThat(Span.ofDay(day).size()).isEqualTo(quarterHours);
    }

    @Test
    void aDeliveryYearRunsFromNovember() {
        assertThat(DeliveryYear.containing(LocalDate.of(2032, 10, 31))).isEqualTo(new DeliveryYear(2031));
        assertThat(DeliveryYear.containing(LocalDate.of(2032, 11, 1))).isEqualTo(new DeliveryYear(2032));
        assertThat(new DeliveryYear(2031).days()).isEqualTo(366);
    }

    @Test
    void anExactHalfThatCameThroughADivisionRoundsUp() {
        BigDecimal third = Decimals.divide(new BigDecimal("0.025"), new BigDecimal(3));

        assertThat(Money.rounded(third.multiply(new BigDecimal(3)))).isEqualTo(Money.of("0.03"));
    }

    @Test
    void statutoryDatesFollowTheFirstDeliveryYear() {
        Market replay = new Market(Rulebook.DEFAULT, new DeliveryYear(2024));

        assertThat(replay.shifted(LocalDate.of(2034, 3, 31))).isEqualTo(LocalDate.of(2027, 3, 31));
    }
}
