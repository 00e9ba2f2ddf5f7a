package stromvkg.rules.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class QuotientTest {
    @Property(seed = "9")
    void anExactQuotientHasTheValueAndScaleThatBigDecimalGives(
            @ForAll int quotient,
            @ForAll @IntRange(min = 1) int below,
            @ForAll @IntRange(max = 1) int rest,
            @ForAll @IntRange(min = -3, max = 12) int scale) {
        BigDecimal dividend = BigDecimal.valueOf((long) quotient * below + rest, 6);
        BigDecimal divisor = BigDecimal.valueOf(below, scale);
        assertThat(Decimals.divide(dividend, divisor)).isEqualTo(dividend.divide(divisor, MathContext.DECIMAL128));
    }
}
