package stromvkg.rules.securities;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.rulebook.Rulebook;

class SecurityRulesTest {
    private static final Market ACT = Market.statutory(Rulebook.STROMVKG_2026);
    private static final Market DRAFT = Market.statutory(Rulebook.DRAFT_2026_04);
    private static final LocalDate BID_DATE = LocalDate.of(2026, 9, 8);

    @Test
    void onlyTheActGivesTheBidSecurityOfACapacityRoundToTheTso() {
        SecurityRules act = new SecurityRules(ACT);
        assertThat(act.holder(SecurityKind.BID, RoundKind.CAPACITY, ControlZone.TENNET))
                .isEqualTo(Holder.TENNET);
        assertThat(act.holder(SecurityKind.BID, RoundKind.GENERATION, ControlZone.TENNET))
                .isEqualTo(Holder.REGULATOR);
        assertThat(act.holder(SecurityKind.REALISATION, RoundKind.GENERATION, ControlZone.FIFTY_HERTZ))
                .isEqualTo(Holder.FIFTY_HERTZ);
        assertThat(new SecurityRules(DRAFT).holder(SecurityKind.BID, RoundKind.CAPACITY, ControlZone.TENNET))
                .isEqualTo(Holder.REGULATOR);
    }

    @Test
    void securitiesAreDueOnTheTwentiethWorkingDay() {
        // From Tuesday 10 November 2026: 18 November is a holiday in Saxony.
        DueDate due = new SecurityRules(ACT).afterAward(SecurityKind.REALISATION, LocalDate.of(2026, 11, 10));
        assertThat(due.day()).isEqualTo("2026-12-09");
        assertThat(due.withSaturdays()).isEqualTo("2026-12-03");
        assertThat(due.derivation().section()).isEqualTo("§ 43");
        assertThat(due.derivation().allReadings()).containsExactly("working-day");
    }

    @Test
    void theActDefersThePerformanceSecurityOfALongerTerm() {
        assertThat(new SecurityRules(ACT).dueAfterAward(1)).containsExactly(SecurityKind.PERFORMANCE);
        assertThat(new SecurityRules(ACT).dueAfterAward(15)).containsExactly(SecurityKind.REALISATION);
        assertThat(new SecurityRules(DRAFT).dueAfterAward(7))
                .containsExactly(SecurityKind.REALISATION, SecurityKind.PERFORMANCE);
        SecurityRules replay = new SecurityRules(new Market(Rulebook.STROMVKG_2026, new DeliveryYear(2024)));
        assertThat(replay.withCompletion(false).day()).isEqualTo("2024-10-31");
        assertThat(replay.withCompletion(true).day()).isEqualTo("2025-01-31");
    }

    @Test
    void aGuaranteeRunsAsLongAsItsKindNeeds() {
        GuaranteeChecks act = new GuaranteeChecks(ACT);
        assertThat(act.mustRunUntil(SecurityKind.BID, BID_DATE, 15)).isEqualTo("2027-09-08");
        assertThat(act.mustRunUntil(SecurityKind.REALISATION, BID_DATE, 15)).isEqualTo("2034-03-31");
        assertThat(act.mustRunUntil(SecurityKind.PERFORMANCE, BID_DATE, 15)).isEqualTo("2047-10-31");
        assertThat(new GuaranteeChecks(DRAFT).mustRunUntil(SecurityKind.BID, BID_DATE, 1))
                .isEqualTo("2033-10-31");
    }

    @Test
    void everyDefectOfAGuaranteeIsListed() {
        Guarantee sound = new Guarantee(
                "1",
                "Bank",
                Guarantee.Licence.CREDIT_INSURER,
                "no",
                Money.of("1"),
                LocalDate.of(2027, 9, 8),
                EnumSet.allOf(Guarantee.Clause.class));
        Guarantee poor = new Guarantee(
                "2",
                "Parent company",
                Guarantee.Licence.OTHER,
                "CH",
                Money.ZERO,
                LocalDate.of(2027, 9, 7),
                EnumSet.complementOf(EnumSet.of(Guarantee.Clause.IN_GERMAN)));
        GuaranteeChecks checks = new GuaranteeChecks(ACT);

        assertThat(checks.defects(sound, SecurityKind.BID, BID_DATE, 15)).isEmpty();
        assertThat(checks.defects(poor, SecurityKind.BID, BID_DATE, 15))
                .extracting(Finding::code)
                .containsExactly(
                        "no-amount",
                        "clause-missing",
                        "guarantor-not-licensed",
                        "guarantor-outside-eea",
                        "expires-too-early");
    }

    @Test
    void bothRulebooksNameASectionForEveryGround() {
        for (Ground ground : Ground.values()) {
            assertThat(new SecurityRules(ACT).section(ground)).matches("§ 4[567]\\(.*");
            assertThat(new SecurityRules(DRAFT).section(ground)).matches("§ 4[89]\\(.*");
        }
    }
}
