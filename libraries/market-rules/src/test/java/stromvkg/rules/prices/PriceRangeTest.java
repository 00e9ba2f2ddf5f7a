package stromvkg.rules.prices;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

class PriceRangeTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 29);

    @ParameterizedTest
    @CsvSource({
        "DAY_AHEAD, -500, 1, 0",
        "DAY_AHEAD, 4000, 92, 0",
        "DAY_AHEAD, 1200000, 3, 1",
        "DAY_AHEAD, -600.01, 1, 1",
        "DAY_AHEAD, 0, 91, 0",
        "DAY_AHEAD, 0, 92, 1",
        "INTRADAY, 9700.51, 1, 0",
        "INTRADAY, 10000, 1, 1"
    })
    void realExtremesPassAndSlipsDoNot(PriceRange range, BigDecimal price, int quarterHours, int doubts) {
        assertThat(range.doubts(Series.constant(Span.of(Span.ofDay(DAY).start(), quarterHours), price)))
                .hasSize(doubts);
    }

    @ParameterizedTest
    @CsvSource({
        "313.553, 185, 1, 0",
        "-400, 32, 1, 1",
        "320, 32, 1, 1",
        "3.2, 32, -7, 1",
        "320, 32, 8, 0",
        "32, 32000, 1, 0"
    })
    void aQuoteIsHeldAgainstItsRangeAndItsNeighbours(BigDecimal quote, BigDecimal neighbour, int daysAway, int doubts) {
        NavigableMap<LocalDate, BigDecimal> all = new TreeMap<>();
        all.put(DAY, quote);
        all.put(DAY.plusDays(daysAway), neighbour);
        assertThat(PriceRange.GAS.doubts(all.subMap(DAY, true, DAY, true), all)).hasSize(doubts);
    }
}
