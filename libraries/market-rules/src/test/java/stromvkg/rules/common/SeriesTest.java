package stromvkg.rules.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SeriesTest {
    @Property(tries = 200, seed = "1")
    void valuesPutInAnyOrderAreKeptAndStored(
            @ForAll List<@IntRange(min = 1_900_000, max = 1_903_000) Integer> indices) {
        Series.Builder builder = Series.builder();
        Map<QuarterHour, BigDecimal> expected = new HashMap<>();
        for (int index : indices) {
            BigDecimal value = Series.fromBillionths(index * 7L + expected.size());
            builder.put(new QuarterHour(index), value);
            expected.put(new QuarterHour(index), value);
        }

        Map<QuarterHour, BigDecimal> found = new HashMap<>();
        Series.fromBytes(builder.build().toBytes()).forEach(found::put);

        assertThat(found).isEqualTo(expected);
    }

    @Test
    void aGapIsNotAZero() {
        QuarterHour start = QuarterHour.of("2025-01-01T00:00Z");
        Series series = Series.builder()
                .put(start, BigDecimal.ZERO)
                .put(start.plus(3), BigDecimal.ONE)
                .build();

        assertThat(series.at(start.plus(1))).isEmpty();
        assertThat(series.gaps(Span.of(start, 5)))
                .containsExactly(Span.of(start.plus(1), 2), Span.of(start.plus(4), 1));
        assertThat(series.slice(Span.of(start.plus(1), 9)).span()).isEqualTo(Span.of(start.plus(3), 1));
    }
}
