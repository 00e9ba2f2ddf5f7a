package stromvkg.rules.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.prequalification.Examples.ACT;
import static stromvkg.rules.prequalification.Examples.BATTERY;
import static stromvkg.rules.prequalification.Examples.DRAFT;
import static stromvkg.rules.prequalification.Examples.ID;
import static stromvkg.rules.prequalification.Examples.codes;
import static stromvkg.rules.prequalification.Examples.mw;
import static stromvkg.rules.prequalification.Examples.with;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;

/** § 2 Nr. 37: storage that shares the batteries' class, and is no battery under Anlage 2 and § 16(2). */
class OtherStorageTest {
    @ParameterizedTest
    @ValueSource(strings = {"compressed-air", "liquid-air", "co2-storage"})
    void itNamesNoOriginAndGivesInertiaByItsOwnMachine(String product) {
        PlantDetails plant = with(BATTERY, "endProduct", product, "componentOrigins", Map.of());
        for (Market market : List.of(ACT, DRAFT)) {
            assertThat(new Origin(market).faults(plant)).isEmpty();
            assertThat(new Origin(market).isStated(plant)).isTrue();
            assertThat(defects(market, plant)).isEmpty();
            assertThat(defects(market, with(plant, "endProduct", "redox-flow")))
                    .containsExactlyInAnyOrder("missing-evidence", "origin-not-met", "inertia-too-low");
        }
    }

    private static List<String> defects(Market market, PlantDetails plant) {
        Dossier dossier = new Examples().dossier(ID, plant, Series.EMPTY, Evidence.Kind.ORIGIN_REPORT);
        BidderId bidder = new BidderId("B");
        Obligation award = new Obligation(
                new BidId("G"),
                new RoundId("R"),
                RoundKind.LONG_DURATION,
                bidder,
                Money.of("1"),
                15,
                false,
                List.of(new Obligation.Member(
                        plant.toPlant(ID, bidder), mw("100"), mw("1"), ReducedMw.of("100"), null, null)));
        LocalDate day = LocalDate.of(2031, 10, 1);
        Checklist list = Checklist.of(market);
        new Origin(market).check(list, award, dossier);
        new InertiaRequirement(market)
                .check(
                        list,
                        new CompletionCheck.Application(
                                award,
                                day,
                                Map.of(),
                                day,
                                Map.of(),
                                day,
                                List.of(dossier),
                                List.of(),
                                List.of(new InertiaSource(InertiaSource.Kind.OWN_PLANT, mw("600"), null, null, null))));
        return codes(list.assessment().allDefects());
    }
}
