package stromvkg.rules.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.rules.settlement.Examples.ACT;
import static stromvkg.rules.settlement.Examples.DRAFT;
import static stromvkg.rules.settlement.Examples.YEAR;
import static stromvkg.rules.settlement.Examples.amount;
import static stromvkg.rules.settlement.Examples.found;
import static stromvkg.rules.settlement.Examples.member;
import static stromvkg.rules.settlement.Examples.obligation;
import static stromvkg.rules.settlement.Examples.proved;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.availability.Commitment;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.rulebook.Rulebook;

class AmountsTest {
    private static final Obligation TEN_RMW = obligation("A", "36600", "10");

    @ParameterizedTest(name = "§ 76(3): {1} of {2} quarter-hours under {0} cap at {3}")
    @CsvSource({
        "STROMVKG_2026, 28, 173, 17230.76",
        "STROMVKG_2026, 100, 400, 50000.00",
        "DRAFT_2026_04, 28, 100, 35000.00",
        "DRAFT_2026_04, 28, 173, 32369.94",
        "STROMVKG_2026, 0, 0, 0.00"
    })
    void cap(Rulebook rulebook, int inMonth, int inYear, String cap) {
        assertThat(SettlementRules.of(rulebook)
                        .compensation()
                        .cap(Money.of("100000"), inMonth, inYear)
                        .amount())
                .hasToString(cap);
    }

    @ParameterizedTest(name = "§ 76(2): under {0}, {2} rMW short ({1}, {3} excused) pay {4}")
    @CsvSource({
        "STROMVKG_2026, ASSESSED, 2, 0, 600.00",
        "STROMVKG_2026, ASSESSED, 5, 0, 1000.00",
        "DRAFT_2026_04, ASSESSED, 2, 0, 200.00",
        "STROMVKG_2026, ASSESSED, 5, 4, 300.00",
        "STROMVKG_2026, NOT_COMPLETED, 10, 0, 0.00"
    })
    void shortfallPayment(
            Rulebook rulebook, MonthQuantities.Status status, String shortfall, String excused, String payment) {
        Explained result = SettlementRules.of(rulebook)
                .compensation()
                .payment(found(status, shortfall, excused, "0"), ReducedMw.of("10"), amount("100"), amount("300"));
        assertThat(result.amount()).hasToString(payment);
        assertThat(result.derivation().value()).isEqualTo(payment);
    }

    @ParameterizedTest(name = "§ 74: rights from {0} until {1} earn {2}")
    @CsvSource({
        "2031-11-01, , 366000.00",
        "2031-11-02, , 365000.00",
        "2032-10-31, , 1000.00",
        "2032-11-01, , 0.00",
        ", , 0.00",
        "2031-11-01, 2031-12-02, 31000.00"
    })
    void remuneration(LocalDate from, LocalDate ended, String expected) {
        assertThat(ACT.remuneration()
                        .of(Rights.of(new Commitment(TEN_RMW, from, ended)), YEAR)
                        .amount())
                .hasToString(expected);
    }

    @Test
    void anOutageOfOnePoolMemberCutsItsShareOnly() {
        Obligation pool =
                obligation("A", "36600", member("P", Technology.CCGT, "4"), member("Q", Technology.CCGT, "6"));
        Rights rights = new Rights(
                Commitment.throughout(pool, YEAR), Map.of(new PlantId("P"), Set.of(YearMonth.of(2032, 6))), false);
        assertThat(ACT.remuneration().of(rights, YEAR).amount()).hasToString("354000.00");
    }

    @Test
    void aDayBeforeCompletionAndInAnOutageIsCutOnce() {
        Rights rights = new Rights(
                new Commitment(TEN_RMW, LocalDate.of(2032, 6, 15), null),
                Map.of(new PlantId("P"), Set.of(YearMonth.of(2032, 6))),
                false);
        assertThat(ACT.remuneration().of(rights, YEAR).amount()).hasToString("123000.00");
    }

    @ParameterizedTest(name = "§ 80: {0} of 10 rMW proved, after payments of {1}, cost {2}")
    @CsvSource({
        "10, 0, 0.00",
        "12, 0, 0.00",
        "7.5, 0, 183000.00",
        "0, 0, 732000.00",
        "0, 700000, 32000.00",
        "0, 732000.01, 0.00"
    })
    void functionPenalty(String proof, String payments, String penalty) {
        assertThat(ACT.functionPenalty()
                        .of(Commitment.throughout(TEN_RMW, YEAR), proved(proof), Money.of(payments))
                        .amount())
                .hasToString(penalty);
    }

    @ParameterizedTest(name = "§ 80: under {0}, an end from {1} costs {2}")
    @CsvSource({
        "owed, 2031-11-01, 0.00",
        "owed, 2031-11-02, 732000.00",
        "waived, 2032-10-31, 0.00",
        "waived, 2032-11-01, 732000.00"
    })
    void functionPenaltyOnEnding(String reading, LocalDate endedFrom, String penalty) {
        Market market = Market.statutory(Rulebook.STROMVKG_2026)
                .under(ChosenReadings.DEFAULTS.with(ReadingSwitch.FUNCTION_PENALTY_ON_ENDING, reading));
        assertThat(SettlementRules.of(market)
                        .functionPenalty()
                        .of(new Commitment(TEN_RMW, YEAR.firstDay(), endedFrom), proved("0"), Money.ZERO)
                        .amount())
                .hasToString(penalty);
    }

    @Test
    void theFunctionPenaltyIsUncutAfterLateCompletionAndNoneWithoutRights() {
        FunctionPenalty rule = ACT.functionPenalty();
        assertThat(rule.of(new Commitment(TEN_RMW, YEAR.lastDay(), null), proved("0"), Money.ZERO)
                        .amount())
                .hasToString("732000.00");
        assertThat(rule.of(new Commitment(TEN_RMW, null, null), proved("0"), Money.ZERO)
                        .amount())
                .isEqualTo(Money.ZERO);
    }

    @ParameterizedTest(name = "§ 64(3): due {0}, met {1}: {2} under the Act, {3} under the draft")
    @CsvSource({
        "2031-10-31, 2031-10-31, 0.00, 0.00",
        "2031-10-31, 2031-11-01, 14.00, 24.00",
        "2031-10-31, 2031-12-31, 14.00, 24.00",
        "2031-10-31, 2032-01-01, 21.00, 48.00",
        "2031-10-31, 2032-02-29, 21.00, 48.00",
        "2031-10-31, 2032-03-01, 28.00, 72.00",
        "2031-10-31, 2032-05-01, 42.00, 96.00",
        "2031-10-31, 2032-08-31, 84.00, 120.00",
        "2031-10-31, 2032-09-01, 126.00, 144.00",
        "2031-10-31, 2032-12-31, 126.00, 168.00",
        "2031-10-31, 2033-01-01, 168.00, 168.00",
        "2032-01-31, 2032-03-31, 14.00, 24.00"
    })
    void nonRealisationPenalty(LocalDate deadline, LocalDate metOn, String act, String draft) {
        assertThat(ACT.nonRealisationPenalty()
                        .forDelay(Money.of("168"), deadline, metOn)
                        .amount())
                .hasToString(act);
        assertThat(DRAFT.nonRealisationPenalty()
                        .forDelay(Money.of("168"), deadline, metOn)
                        .amount())
                .hasToString(draft);
    }

    @Test
    void thePenaltyRisesOnEachStepsFirstDay() {
        LocalDate deadline = LocalDate.of(2031, 10, 31);
        NonRealisationPenalty rule = ACT.nonRealisationPenalty();
        assertThat(rule.stepStarts(deadline))
                .hasSize(7)
                .allSatisfy(day -> assertThat(
                                rule.forDelay(Money.of("168"), deadline, day).amount())
                        .isGreaterThan(rule.forDelay(Money.of("168"), deadline, day.minusDays(1))
                                .amount()));
    }

    @Test
    void interestFollowsEachHalfYearsRateAndEachYearsLength() {
        RateTable rates = new RateTable(
                RateTable.Kind.BASE_RATE,
                Map.of(
                        LocalDate.of(2031, 7, 1),
                        new BigDecimal("2.3"),
                        LocalDate.of(2032, 1, 1),
                        new BigDecimal("-1.34")));
        Interest.Debt debt =
                new Interest.Debt(Money.of("100000"), LocalDate.of(2031, 12, 22), LocalDate.of(2032, 1, 5));
        // 10 days at 7.3 % of 365, and 5 days at 3.66 % of 366
        assertThat(ACT.interest().late(List.of(debt), rates).amount()).hasToString("250.00");
        assertThatThrownBy(() -> ACT.interest()
                        .late(List.of(new Interest.Debt(debt.amount(), debt.from(), LocalDate.of(2032, 7, 1))), rates))
                .hasMessageContaining("no base-rate for the period from 2032-07-01");
    }

    @Test
    void dueDatesCountWorkingDays() {
        DueDates dates = ACT.dueDates();
        // 24 to 26 and 31 December, 1 and 6 January are no working days.
        assertThat(dates.payment(LocalDate.of(2025, 12, 19))).isEqualTo("2026-01-12");
        assertThat(dates.interestFrom(LocalDate.of(2026, 1, 9))).isEqualTo("2026-01-12");
        assertThat(dates.provisionalStatement(new DeliveryYear(2024))).isEqualTo("2026-02-03");
        assertThat(dates.finalStatement(YEAR)).isEqualTo("2033-05-31");
    }
}
