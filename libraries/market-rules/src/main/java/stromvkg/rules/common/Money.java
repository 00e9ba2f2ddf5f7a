package stromvkg.rules.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** An amount in whole euro cents. */
public record Money(BigDecimal euros) implements Comparable<Money> {
    public static final Money ZERO = new Money(BigDecimal.ZERO);

    public Money {
        if (euros.scale() > 2 && euros.stripTrailingZeros().scale() > 2) {
            throw new IllegalArgumentException(euros.toPlainString() + " is not an amount in whole cents");
        }
        euros = euros.setScale(2, RoundingMode.UNNECESSARY);
    }

    public static Money of(String euros) {
        return new Money(new BigDecimal(euros));
    }

    public static Money rounded(BigDecimal euros) {
        return new Money(Decimals.round(euros, 2));
    }

    public static Money sum(Stream<Money> amounts) {
        return amounts.reduce(ZERO, Money::plus);
    }

    public Money plus(Money other) {
        return new Money(euros.add(other.euros));
    }

    public Money minus(Money other) {
        return new Money(euros.subtract(other.euros));
    }

    /** The product, rounded to the cent. */
    public Money times(BigDecimal factor) {
        return rounded(euros.multiply(factor));
    }

    public Money negate() {
        return new Money(euros.negate());
    }

    public Money min(Money other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Money max(Money other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int signum() {
        return euros.signum();
    }

    @Override
    public int compareTo(Money other) {
        return euros.compareTo(other.euros);
    }

    @Override
    public String toString() {
        return euros.toPlainString();
    }
}
