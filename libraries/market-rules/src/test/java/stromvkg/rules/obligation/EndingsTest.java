package stromvkg.rules.obligation;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.obligation.Examples.ACT;
import static stromvkg.rules.obligation.Examples.DRAFT;
import static stromvkg.rules.obligation.Examples.award;
import static stromvkg.rules.obligation.Examples.codes;
import static stromvkg.rules.obligation.Examples.life;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.Refusal;

class EndingsTest {
    private static final LocalDate TODAY = LocalDate.of(2033, 3, 1);
    private static final LocalDate START = LocalDate.of(2031, 11, 1);
    private static final Life COMPLETED = life(award(7, "10"))
            .with(new Completion(Completion.State.ACCEPTED, START.minusDays(1), LocalDate.of(2031, 9, 1), START));

    private static List<String> defects(
            Life life, EndGround ground, LocalDate from, Endings.@Nullable Revocation facts) {
        try {
            assertThat(new Endings(ACT)
                            .decide(life, new Endings.Decision(ground, from, "Reasons", facts), TODAY)
                            .from())
                    .isEqualTo(from);
            return List.of();
        } catch (Refusal refusal) {
            return codes(refusal.findings());
        }
    }

    @Test
    void theDraftHasNoLapseForAGuaranteeOrForTheDuration() {
        assertThat(new Endings(ACT).grounds()).containsExactly(EndGround.values());
        assertThat(new Endings(DRAFT).grounds())
                .hasSize(8)
                .doesNotContain(EndGround.GUARANTEE_NOT_REPLACED, EndGround.DURATION_NOT_MET);
        assertThat(new Endings(DRAFT).on(EndGround.COMPLETION_REFUSED, TODAY).map(Ending::section))
                .contains("§ 55 sentence 1 Nr. 3");
    }

    @Test
    void aBreachLiesInTheTermAndInThePast() {
        assertThat(defects(COMPLETED, EndGround.EMISSIONS_EXCEEDED, START, null))
                .isEmpty();
        assertThat(defects(COMPLETED, EndGround.EMISSIONS_EXCEEDED, START.minusDays(1), null))
                .containsExactly("end-out-of-range");
        assertThat(defects(COMPLETED, EndGround.DOUBLE_FUNDING, TODAY.plusDays(1), null))
                .containsExactly("end-out-of-range");
        assertThat(defects(life(award(7, "10")), EndGround.BIDDER_INELIGIBLE, TODAY, null))
                .containsExactly("not-completed");
        assertThat(defects(COMPLETED, EndGround.DURATION_NOT_MET, TODAY, null)).containsExactly("not-long-duration");
        assertThat(defects(COMPLETED, EndGround.COMPLETION_REFUSED, TODAY, null))
                .containsExactly("not-a-decision");
    }

    @Test
    void aRevocationNeedsAForeignLinkAndTheMinistry() {
        assertThat(defects(COMPLETED, EndGround.REVOKED, TODAY, new Endings.Revocation("DE", "AQ", "File 1")))
                .isEmpty();
        assertThat(defects(COMPLETED, EndGround.REVOKED, TODAY, new Endings.Revocation("no", "FR", " ")))
                .containsExactly("not-foreign", "efta-bidder", "no-ministry-agreement");
        assertThat(defects(COMPLETED, EndGround.REVOKED, TODAY, null)).containsExactly("revocation-facts-missing");
    }

    @ParameterizedTest
    @CsvSource({
        "2031-08-31,CONDITIONAL",
        "2031-09-01,SECURED",
        "2031-11-01,IN_FORCE",
        "2038-10-31,IN_FORCE",
        "2038-11-01,EXPIRED"
    })
    void theStatusFollowsTheDay(LocalDate day, Life.Status status) {
        assertThat(COMPLETED.status(ACT, day)).isEqualTo(status);
    }
}
