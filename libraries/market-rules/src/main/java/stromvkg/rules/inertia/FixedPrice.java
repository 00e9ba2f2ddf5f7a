package stromvkg.rules.inertia;

import java.math.BigDecimal;

/**
 * A product's fixed price, in euros per MWs and year.
 *
 * @param base F0, earned at the minimum availability
 * @param variable F1, earned on top as the availability rises
 */
public record FixedPrice(BigDecimal base, BigDecimal variable) {
    public static final String UNIT = "EUR/MWs/a";

    public FixedPrice {
        if (base.signum() < 0 || variable.signum() < 0) {
            throw new IllegalArgumentException("a fixed price is not negative");
        }
    }
}
