package stromvkg.rules.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.rulebook.Rulebook;

class PricesTest {
    private static final Rulebook ACT = Rulebook.STROMVKG_2026;
    private static final LocalDate TUESDAY = LocalDate.of(2031, 11, 18);
    private static final QuarterHour MIDNIGHT = QuarterHour.firstOf(TUESDAY);
    private static final BasePrice BASE = BasePrice.of(ACT, TUESDAY, quotes(1, 4));

    private static Quotes quotes(int gasDaysBefore, int co2DaysBefore) {
        return Quotes.of(
                Map.of(TUESDAY.minusDays(gasDaysBefore), BigDecimal.valueOf(32), TUESDAY, BigDecimal.ONE),
                Map.of(TUESDAY.minusDays(co2DaysBefore), BigDecimal.valueOf(65), TUESDAY.minusDays(1), BigDecimal.ONE));
    }

    private static Series startingWith(String... values) {
        Series.Builder series = Series.builder().put(Span.ofDay(TUESDAY), BigDecimal.valueOf(100));
        for (int i = 0; i < values.length; i++) {
            series.put(MIDNIGHT.plus(i), new BigDecimal(values[i]));
        }
        return series.build();
    }

    @ParameterizedTest
    @EnumSource(Rulebook.class)
    void aTuesdayTakesMondaysGasAndFridaysCo2(Rulebook rulebook) {
        BasePrice price = BasePrice.of(rulebook, TUESDAY, quotes(1, 4));

        assertThat(price.eurPerMwh()).isEqualTo("181.19");
        assertThat(price.activationPrice()).isEqualTo("331.19");
        assertThat(price.derivation().allReadings()).isEmpty();
    }

    @Test
    void aQuoteStandsInForSevenDays() {
        assertThat(BasePrice.of(ACT, TUESDAY, quotes(8, 11)).derivation().allReadings())
                .containsExactly("quote-stand-in");
        assertThat(BasePrice.missingQuotes(ACT, TUESDAY, quotes(9, 12)))
                .extracting(Finding::code)
                .containsExactly("missing-gas-quote", "missing-co2-quote");
    }

    @Test
    void onlyAPriceAboveTheActivationPriceIsHigh() {
        assertThat(PriceDay.of(BASE, startingWith("331.19", "331.20")).highPrice())
                .containsExactly(MIDNIGHT.plus(1));
    }

    @Test
    void aMissingPriceIsNamed() {
        Series cut = startingWith().slice(Span.of(MIDNIGHT, 95));
        assertThatThrownBy(() -> PriceDay.of(BASE, cut))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("2031-11-18T23:45+01:00");
    }

    @Test
    void aLongGapInTheQuotesIsOneFinding() {
        DeliveryYear year = new DeliveryYear(2031);
        assertThat(PricedDays.defects(
                        ACT, year, Series.constant(year.span(), BigDecimal.TEN), Quotes.of(Map.of(), Map.of())))
                .hasSize(2);
    }

    @Test
    void theActHoldsTheIndexAgainstTheActivationPriceAndTheDraftAgainstTheSpotPrice() {
        IntradayMethod method = new IntradayMethod("ID3", BigDecimal.valueOf(100), BigDecimal.valueOf(100));
        PriceDay day = PriceDay.of(BASE, startingWith("400", "400", "400"));
        Series index = startingWith("231.19", "300", "300.01", "431.19", "431.18");

        PriceDay act = method.applyTo(ACT, day, index);

        assertThat(act.exempt()).containsExactly(MIDNIGHT);
        assertThat(act.withoutRest()).containsExactly(MIDNIGHT.plus(3));
        assertThat(method.applyTo(Rulebook.DRAFT_2026_04, day, index).highPrice())
                .containsExactly(MIDNIGHT.plus(2));
    }

    @Test
    void aMethodNeedsAMarginOf100AndThreeMonthsNotice() {
        assertThat(new IntradayMethod("ID3", BigDecimal.valueOf(99), null).defects(ACT))
                .extracting(Finding::code)
                .containsExactly("margin-too-small");
        assertThat(IntradayMethod.lastDayToSubmit(ACT, new DeliveryYear(2031))).isEqualTo("2031-07-31");
    }
}
