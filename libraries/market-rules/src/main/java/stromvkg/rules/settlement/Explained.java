package stromvkg.rules.settlement;

import java.util.List;
import java.util.function.Supplier;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Money;

/** An amount with its derivation, which is worked out only when someone asks for it. */
public final class Explained {
    private final Money amount;
    private final Supplier<Derivation> derivation;

    public Explained(Money amount, Supplier<Derivation> derivation) {
        this.amount = amount;
        this.derivation = derivation;
    }

    /** An amount that does not arise. */
    public static Explained nothing(String name) {
        return new Explained(Money.ZERO, () -> Derivation.of(name, Money.ZERO));
    }

    /** The sum of the parts; its derivation leaves out those that are 0. */
    public static Explained sum(String name, String section, List<Explained> parts) {
        Money total = Money.sum(parts.stream().map(Explained::amount));
        return new Explained(
                total,
                () -> Derivation.of(name, total)
                        .under(section)
                        .by("sum of the months")
                        .from(parts.stream()
                                .filter(part -> part.amount.signum() != 0)
                                .map(Explained::derivation)
                                .toList()));
    }

    public Money amount() {
        return amount;
    }

    public Derivation derivation() {
        return derivation.get();
    }
}
