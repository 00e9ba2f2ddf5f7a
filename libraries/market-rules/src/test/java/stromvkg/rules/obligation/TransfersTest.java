package stromvkg.rules.obligation;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.obligation.Examples.ACT;
import static stromvkg.rules.obligation.Examples.BID;
import static stromvkg.rules.obligation.Examples.DRAFT;
import static stromvkg.rules.obligation.Examples.GIVER;
import static stromvkg.rules.obligation.Examples.PUBLISHED;
import static stromvkg.rules.obligation.Examples.TAKER;
import static stromvkg.rules.obligation.Examples.award;
import static stromvkg.rules.obligation.Examples.codes;
import static stromvkg.rules.obligation.Examples.life;
import static stromvkg.rules.obligation.Examples.plan;
import static stromvkg.rules.obligation.Examples.plant;
import static stromvkg.rules.obligation.Examples.sale;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;

class TransfersTest {
    private static final Life HUNDRED = life(award(15, "100"));

    private static Transfer replacement(int year, Plant plant) {
        return new Transfer(
                BID,
                new DeliveryYear(year),
                null,
                null,
                List.of(),
                List.of(new Transfer.Replacement(plant.id(), null)));
    }

    private static Transfers.Plan replace(Life life, int year, String today, Plant plant) {
        return plan(life, replacement(year, plant), today, List.of(), plant);
    }

    private static Obligation.Member newMember(Transfers.Plan plan) {
        return plan.orRefuse().changed().obligation().members().get(0);
    }

    @Test
    void aWholeTransferKeepsTheIdAndThePlant() {
        Succession after =
                plan(HUNDRED, sale(2033, null), "2032-05-01", List.of()).orRefuse();
        assertThat(after.part()).isNull();
        assertThat(after.kept().since()).isEqualTo("2033-11-01");
        assertThat(after.kept().obligation().bidder()).isEqualTo(TAKER);
        assertThat(after.kept().obligation().members())
                .isEqualTo(HUNDRED.latest().obligation().members());
    }

    @Test
    void aPartTakesTheSameShareOfEachPlantAndFromTheFirstYearTakesEffectAtOnce() {
        Succession after = plan(life(award(15, "60", "40")), sale(2031, "25"), "2030-05-01", List.of())
                .orRefuse();
        assertThat(after.changed().since()).isEqualTo("2030-05-01");
        assertThat(after.changed().obligation().bid()).hasToString("B~1");
        assertThat(after.changed().obligation().members())
                .map(member -> member.reducedMw() + " " + member.nominalMw())
                .containsExactly("15.000 18.750", "10.000 12.500");
        assertThat(after.kept().obligation().reducedMw()).isEqualTo(ReducedMw.of("75"));
        assertThat(after.kept().obligation().bidder()).isEqualTo(GIVER);
    }

    @ParameterizedTest
    @CsvSource({
        "2033,0.999,part-too-small",
        "2033,99.001,part-too-small",
        "2033,1,",
        "2033,99,",
        "2033,100,",
        "2033,100.001,size-out-of-range",
        "2033,0,size-out-of-range",
        "2031,10,year-out-of-range",
        "2032,10,",
        "2045,10,",
        "2046,10,year-out-of-range"
    })
    void section56LimitsTheSizeAndTheYear(int year, String size, @Nullable String defect) {
        assertThat(codes(
                        plan(HUNDRED, sale(year, size), "2032-05-01", List.of()).defects()))
                .isEqualTo(defect == null ? List.of() : List.of(defect));
    }

    @Test
    void aTransferCannotPrecedeOneThatIsApprovedOrFollowTheEnd() {
        Life later = HUNDRED.with(plan(HUNDRED, sale(2035, "10"), "2032-05-01", List.of())
                .orRefuse()
                .kept());
        assertThat(codes(plan(later, sale(2034, "10"), "2032-05-01", List.of()).defects()))
                .containsExactly("year-out-of-range");
        Life ended = HUNDRED.with(new Ending(EndGround.REVOKED, "§ 54", PUBLISHED));
        assertThat(codes(plan(ended, sale(2034, "10"), "2032-05-01", List.of()).defects()))
                .containsExactly("award-ended");
    }

    @ParameterizedTest
    @CsvSource({
        "CCGT,    2032, 2031-05-01, 0.8,  125.000, 0.85",
        "BIOMASS, 2032, 2031-05-01, 0.4,  250.000, 0.7",
        "BIOMASS, 2031, 2031-05-01, 0.25, 400.000, 0.7",
        "BIOMASS, 2031, 2029-05-01, 0.5,  200.000, 0.7",
        "WASTE,   2032, 2031-05-01, 0.6,  166.667, 0.8"
    })
    void section59TakesTheLowerOfTheLatestAndTheOriginalFactor(
            Technology technology, int year, String today, String factor, String nominalMw, String availability) {
        Obligation.Member member = newMember(replace(HUNDRED, year, today, plant("N", GIVER, technology, 400)));
        assertThat(member.factor()).isEqualByComparingTo(factor);
        assertThat(member.nominalMw()).isEqualTo(nominalMw);
        assertThat(member.availability()).isEqualByComparingTo(availability);
        assertThat(member.reducedMw()).isEqualTo(ReducedMw.of("100"));
    }

    @Test
    void afterAReplacementTheFactorOfThatTimeStandsForTheOriginalOne() {
        Life replaced = HUNDRED.with(replace(HUNDRED, 2032, "2031-05-01", plant("N", GIVER, Technology.WASTE, 400))
                .orRefuse()
                .kept());
        assertThat(newMember(replace(replaced, 2033, "2032-05-01", plant("M", GIVER, Technology.CCGT, 400)))
                        .factor())
                .isEqualByComparingTo("0.9");
    }

    @Test
    void whatThePlantAlreadyCarriesRaisesTheCapacityThatItNeeds() {
        Plant plant = plant("N", GIVER, Technology.CCGT, 150);
        Function<String, Transfers.Plan> beside = mw -> plan(
                HUNDRED,
                replacement(2032, plant),
                "2031-05-01",
                List.of(new Obligation.Member(plant, new BigDecimal(mw), BigDecimal.ONE, ReducedMw.of(mw), null, null)),
                plant);
        assertThat(beside.apply("25").orRefuse().derivations().get(0).value()).isEqualTo("150");
        assertThat(codes(beside.apply("25.001").defects()))
                .containsExactly("above-installed-capacity", "no-grid-connection");
    }

    @Test
    void everyConditionOfSection58IsReported() {
        Obligation plain = award(15, "100");
        Life southern = life(new Obligation(
                BID, plain.round(), RoundKind.LONG_DURATION, GIVER, plain.bidValue(), 15, true, plain.members()));
        Plant bad = new Plant(
                new PlantId("N"),
                GIVER,
                Technology.SMALL_POOL,
                BigDecimal.TEN,
                BigDecimal.TEN,
                4,
                "AT",
                null,
                ControlZone.TENNET,
                false,
                new BigDecimal(551));
        assertThat(codes(replace(southern, 2032, "2031-05-01", bad).defects()))
                .containsExactly(
                        "above-emission-limit",
                        "not-generating",
                        "duration-too-short",
                        "not-in-the-south",
                        "small-pool",
                        "across-a-border",
                        "no-factor");
        assertThat(codes(replace(HUNDRED, 2032, "2031-05-01", plant("N", TAKER, Technology.CCGT, 400))
                        .defects()))
                .containsExactly("unknown-plant");
    }

    @Test
    void aPoolReplacesWithSharesThatAddUp() {
        Plant one = plant("N", GIVER, Technology.CCGT, 400);
        Plant two = plant("M", GIVER, Technology.WASTE, 400);
        Function<String, Transfers.Plan> with = share -> plan(
                HUNDRED,
                new Transfer(
                        BID,
                        new DeliveryYear(2032),
                        null,
                        null,
                        List.of(),
                        List.of(
                                new Transfer.Replacement(one.id(), ReducedMw.of("40")),
                                new Transfer.Replacement(two.id(), ReducedMw.of(share)))),
                "2031-05-01",
                List.of(),
                one,
                two);
        assertThat(with.apply("60").orRefuse().kept().obligation().members())
                .map(member -> member.nominalMw().intValue())
                .containsExactly(50, 100);
        assertThat(codes(with.apply("59").defects())).containsExactly("shares-do-not-add-up");
    }

    @Test
    void section60SetsTheDeadlinesAndThePapers() {
        TransferProcedure procedure = new TransferProcedure(ACT);
        assertThat(procedure.late(new DeliveryYear(2032), LocalDate.of(2032, 8, 31)))
                .isEmpty();
        assertThat(procedure
                        .late(new DeliveryYear(2032), LocalDate.of(2032, 9, 1))
                        .map(Finding::section))
                .contains("§ 60(3)");
        assertThat(new TransferProcedure(DRAFT)
                        .late(new DeliveryYear(2032), LocalDate.of(2032, 9, 1))
                        .map(Finding::section))
                .contains("§ 62(3)");
        assertThat(procedure.decideBy(LocalDate.of(2032, 8, 31))).isEqualTo("2032-10-12");
        assertThat(procedure.pledges(sale(2032, null), award(15, "10")))
                .map(Coded::code)
                .containsExactly("eligible", "climate-neutral");
        assertThat(procedure.pledges(sale(2032, null), award(7, "10")))
                .map(Coded::code)
                .containsExactly("eligible");
        assertThat(procedure.proofs(replacement(2032, plant("N", GIVER, Technology.CCGT, 1)), award(7, "10")))
                .map(Coded::code)
                .containsExactly("securities", "investment");
    }
}
