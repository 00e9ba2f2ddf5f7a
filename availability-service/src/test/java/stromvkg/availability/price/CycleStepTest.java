package stromvkg.availability.price;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.Rulebook;

class CycleStepTest {
    @ParameterizedTest
    @EnumSource(names = {"STROMVKG_2026", "DRAFT_2026_04"})
    void theNextDaysPriceIsDueByTenUnderBothTexts(Rulebook rulebook) {
        assertThat(CycleStep.ACTIVATION_PRICE.dueFor(Market.statutory(rulebook), LocalDate.of(2031, 11, 12)))
                .isEqualTo("2031-11-11T09:00:00Z");
    }
}
