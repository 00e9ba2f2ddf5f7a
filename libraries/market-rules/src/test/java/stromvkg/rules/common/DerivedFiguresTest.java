package stromvkg.rules.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DerivedFiguresTest {
    private static final Derivation DELIVERED = Derivation.of("delivered", 8, "MWh");
    private static final DerivedFigures STORED = figures(DELIVERED.by("the sum").under("§ 1"));

    private static DerivedFigures figures(Derivation... steps) {
        return DerivedFigures.of(Derivation.of("indicator", 1, null).from(steps));
    }

    @Test
    void otherWordsSupersedeNothing() {
        assertThat(figures(DELIVERED.by("the largest running sum").under("§ 2")).supersede(STORED, true))
                .isFalse();
    }

    @Test
    void anotherValueDoesEvenIfTheResultStays() {
        assertThat(figures(Derivation.of("delivered", 9, "MWh")).supersede(STORED, false))
                .isTrue();
    }

    @Test
    void aFurtherStepDoesOnlyWithOtherInputs() {
        DerivedFigures longer = figures(DELIVERED, Derivation.of("correction", 0, "MWh"));
        assertThat(longer.supersede(STORED, false)).isFalse();
        assertThat(longer.supersede(STORED, true)).isTrue();
    }
}
