package stromvkg.rules.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** § 2 Nr. 30: reduced capacity, in megawatts to three places. */
public record ReducedMw(BigDecimal mw) implements Comparable<ReducedMw> {
    public static final ReducedMw ZERO = new ReducedMw(BigDecimal.ZERO);

    public ReducedMw {
        if (mw.scale() > 3 && mw.stripTrailingZeros().scale() > 3) {
            throw new IllegalArgumentException(mw.toPlainString() + " rMW has more than three decimal places");
        }
        mw = mw.setScale(3, RoundingMode.UNNECESSARY);
    }

    public static ReducedMw of(String mw) {
        return new ReducedMw(new BigDecimal(mw));
    }

    /** § 22(2): nominal capacity times the reduction factor. */
    public static ReducedMw from(BigDecimal nominalMw, BigDecimal factor) {
        return rounded(nominalMw.multiply(factor));
    }

    public static ReducedMw rounded(BigDecimal mw) {
        return new ReducedMw(Decimals.round(mw, 3));
    }

    public static ReducedMw sum(Stream<ReducedMw> capacities) {
        return capacities.reduce(ZERO, ReducedMw::plus);
    }

    public ReducedMw plus(ReducedMw other) {
        return new ReducedMw(mw.add(other.mw));
    }

    public ReducedMw minus(ReducedMw other) {
        return new ReducedMw(mw.subtract(other.mw));
    }

    public ReducedMw min(ReducedMw other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public ReducedMw max(ReducedMw other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int signum() {
        return mw.signum();
    }

    @Override
    public int compareTo(ReducedMw other) {
        return mw.compareTo(other.mw);
    }

    @Override
    public String toString() {
        return mw.toPlainString();
    }
}
