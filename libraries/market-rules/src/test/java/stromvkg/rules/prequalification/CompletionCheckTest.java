package stromvkg.rules.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static stromvkg.rules.prequalification.Examples.*;
import static stromvkg.rules.prequalification.Investment.Purpose.*;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Series;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.market.RoundKind;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Evidence.Kind;

/** 100 MW at a factor of 0.85 won a long-duration round: 36,635,000 EUR and, under the Act, 450 MWs are needed. */
class CompletionCheckTest {
    private static final LocalDate AWARD = LocalDate.of(2026, 11, 2);

    private final Examples examples = new Examples();
    private Market market = ACT;
    private RoundKind kind = RoundKind.LONG_DURATION;
    private String nominal = "100";
    private Map<PlantId, LocalDate> appliedOn = Map.of();
    private List<Investment> investments = List.of(spent("a", NEW_PLANT, "36635000", AWARD));
    private List<InertiaSource> inertia =
            List.of(new InertiaSource(InertiaSource.Kind.OWN_PLANT, mw("600"), null, null, null));

    private static Investment spent(String reference, Investment.Purpose purpose, String euros, LocalDate on) {
        return new Investment(ID, reference, purpose, Money.of(euros), on);
    }

    private static Series quarter(String... runs) {
        return profile("2031-07-01", "2031-09-30", runs);
    }

    private Assessment assess(Dossier... plants) {
        List<Obligation.Member> members = Arrays.stream(plants)
                .map(plant -> new Obligation.Member(
                        plant.details().toPlant(plant.plant(), new BidderId("B")),
                        mw(nominal),
                        mw("0.85"),
                        ReducedMw.from(mw(nominal), mw("0.85")),
                        null,
                        null))
                .toList();
        Obligation award = new Obligation(
                new BidId("G"), new RoundId("R"), kind, new BidderId("B"), Money.of("100000"), 15, true, members);
        return new CompletionCheck(market, examples)
                .assess(new CompletionCheck.Application(
                        award,
                        LocalDate.of(2026, 9, 8),
                        appliedOn,
                        AWARD,
                        Map.of(ID, GAS.site()),
                        LocalDate.of(2031, 12, 1),
                        List.of(plants),
                        investments,
                        inertia));
    }

    private List<String> defects(PlantDetails details, String... runs) {
        return codes(assess(examples.dossier(ID, details, quarter(runs), Kind.CAPACITY_REPORT))
                .allDefects());
    }

    @Test
    void theActToleratesFivePercentAndTheDraftNothing() {
        assertThat(defects(GAS, "0 10 76", "20 0.25 95")).isEmpty();
        assertThat(defects(GAS, "0 10 76", "20 0.25 94.999"))
                .containsExactly("capacity-not-shown", "capacity-not-shown");
        assertThat(defects(GAS, "0 9.75 100", "10 9.75 100")).containsExactly("long-run-not-shown");
        assertThat(defects(GAS, "0 10 75.999", "20 1 100")).containsExactly("long-run-not-shown");
        market = DRAFT;
        assertThat(defects(GAS, "0 10 100")).isEmpty();
        assertThat(defects(GAS, "0 10 99.999", "20 1 100")).containsExactly("long-run-not-shown");
    }

    /** A plant that was stated and bid with 100 MW turns out smaller, and the register says so. */
    @Test
    void theToleranceSurvivesTheComparisonWithTheRegister() {
        assertThat(builtWith("100", "95")).isEmpty();
        assertThat(builtWith("95", "95")).isEmpty();
        assertThat(builtWith("100", "94.999")).containsExactly("differs-from-register");
        assertThat(builtWith("95", "91")).as("the tolerance is given once").containsExactly("differs-from-register");
        assertThat(builtWith("94.999", "94.999")).containsExactly("below-nominal-capacity");

        market = DRAFT;
        assertThat(builtWith("100", "99")).contains("differs-from-register");
        assertThat(builtWith("99", "99")).contains("below-nominal-capacity");
    }

    private List<String> builtWith(String stated, String registered) {
        examples.register.put(UNIT, with(Examples.ENTRY, "netMw", mw(registered).setScale(3)));
        Assessment found = assess(examples.dossier(ID, with(GAS, "installedMw", mw(stated)), quarter("0 10 95")));
        return Stream.of(found.allDefects(), found.doubts())
                .flatMap(findings -> codes(findings).stream())
                .toList();
    }

    @Test
    void storageRepeatsItsRunWithinThreeHoursAndGivesInertiaByItsConverter() {
        assertThat(defects(BATTERY, "0 10 100", "13 10 100")).containsExactly("inertia-too-low");
        inertia =
                List.of(new InertiaSource(InertiaSource.Kind.BATTERY_CONVERTER, mw("450"), null, mw("130"), mw("100")));
        assertThat(defects(BATTERY, "0 10 100", "13 10 100")).containsExactly("inertia-too-low");
        inertia = List.of(with(inertia.get(0), "converterMw", mw("166")));
        assertThat(defects(BATTERY, "0 10 100", "13 10 100")).isEmpty();
        assertThat(defects(BATTERY, "0 10 100", "13.25 10 100")).containsExactly("recovery-not-shown");
    }

    @Test
    void underTheActAPoolRunsItsTenHoursTogether() {
        Dossier[] pool = {
            examples.dossier(ID, GAS, quarter("0 10 100")),
            examples.dossier(new PlantId("Q"), GAS, quarter("0 10 52", "20 1 100"))
        };
        assertThat(codes(assess(pool).allDefects())).containsExactly("investment-too-low", "inertia-too-low");
        market = DRAFT;
        assertThat(codes(assess(pool).allDefects())).contains("long-run-not-shown");
    }

    @Test
    void inertiaIsHalfTheTimeConstantTimesTheCapacity() {
        InertiaSource.Elsewhere other = new InertiaSource.Elsewhere(UNIT, VoltageLevel.HIGH, ControlZone.AMPRION, null);
        inertia = List.of(new InertiaSource(InertiaSource.Kind.GRID_ASSET, mw("450"), other, null, null));
        assertThat(defects(GAS, "0 10 100")).isEmpty();
        inertia = List.of(with(inertia.get(0), "inertiaMws", mw("449.999")));
        assertThat(defects(GAS, "0 10 100")).containsExactly("inertia-too-low");
        market = DRAFT;
        inertia = List.of(with(inertia.get(0), "inertiaMws", mw("600")));
        assertThat(defects(GAS, "0 10 100")).as("another control zone").containsExactly("inertia-too-low");
    }

    @Test
    void onlyEligibleInvestmentsCountAndEachOnce() {
        investments = List.of(
                spent("a", NEW_PLANT, "36000000", AWARD.minusMonths(12)),
                spent("a", NEW_PLANT, "36000000", AWARD),
                spent("b", NEW_PLANT, "1", AWARD.minusMonths(12).minusDays(1)),
                spent("c", OTHER, "1", AWARD),
                spent("d", MODERNISATION, "1", AWARD),
                spent("e", TECHNICAL_REQUIREMENTS, "634999.99", AWARD));
        assertThat(assess(examples.dossier(ID, GAS, quarter("0 10 100"))).defects())
                .singleElement()
                .extracting(Finding::message)
                .isEqualTo("36634999.99 EUR count; 36635000.00 EUR are needed.");
    }

    @Test
    void aNewPlantCountsInTheShareThatWasBid() {
        nominal = "50";
        Derivation counted =
                assess(examples.dossier(ID, GAS, quarter("0 10 100"))).figures().get(0);
        assertThat(counted.value()).isEqualTo("18317500.00");
        assertThat(counted.allReadings()).containsExactly("investment-pro-rata");
    }

    @Test
    void modernisationCountsInACapacityRoundAfterTwentyFiveYears() {
        kind = RoundKind.CAPACITY;
        investments = List.of(spent("a", MODERNISATION, "36635000", AWARD));
        assertThat(defects(with(GAS, "commissionedOn", LocalDate.of(2001, 9, 8)), "0 1 100"))
                .isEmpty();
        assertThat(defects(with(GAS, "commissionedOn", LocalDate.of(2001, 9, 9)), "0 1 100"))
                .containsExactly("investment-too-low");
    }

    @Test
    void aModernisedPlantIsWrittenOffWhenItAppliesAndCountsInTheShareBid() {
        kind = RoundKind.CAPACITY;
        appliedOn = Map.of(ID, LocalDate.of(2026, 3, 1));
        investments = List.of(spent("a", MODERNISATION, "36635000", AWARD));
        PlantDetails old = with(GAS, "commissionedOn", LocalDate.of(2001, 3, 1));
        assertThat(defects(old, "0 1 100")).isEmpty();
        assertThat(defects(with(GAS, "commissionedOn", LocalDate.of(2001, 3, 2)), "0 1 100"))
                .containsExactly("investment-too-low");

        nominal = "50";
        investments = List.of(spent("a", MODERNISATION, "36634999", AWARD));
        assertThat(defects(old, "0 1 100")).containsExactly("investment-too-low");
    }

    @Test
    void aSmallPlantPoolGivesInertiaForItsUnitsThatAreNoLoads() {
        kind = RoundKind.CAPACITY;
        inertia = List.of();
        Dossier pool = examples.dossier(
                ID,
                with(BATTERY, "technology", Technology.SMALL_POOL, "componentOrigins", Map.of()),
                quarter("0 10 100"));
        UnitTotals mixed = new UnitTotals(
                200, mw("100"), Map.of(Technology.LOAD, mw("60"), Technology.BATTERY, mw("40")), mw("80"));
        UnitTotals loads = new UnitTotals(200, mw("100"), Map.of(Technology.LOAD, mw("100")), mw("0"));

        assertThat(assess(with(pool, "units", mixed)).allDefects())
                .extracting(Finding::message)
                .containsExactly("0 MWs count; 180 MWs are needed.");
        assertThat(assess(with(pool, "units", loads)).allDefects()).isEmpty();
    }

    @Test
    void componentsComeFromTheUnionOrFromCountriesThatTheTsoJudges() {
        assertThat(defects(with(GAS, "componentOrigins", Map.of("turbines", "DE", "compressor", "FR")), "0 10 100"))
                .containsExactly("origin-not-met");
        Assessment third = assess(examples.dossier(
                ID,
                with(GAS, "componentOrigins", Map.of("turbines", "JP", "compressor", "FR", "rotor", "DE")),
                quarter("0 10 100")));
        assertThat(third.isComplete()).isTrue();
        assertThat(codes(third.doubts())).containsExactly("origin-in-third-country");
        market = DRAFT;
        assertThat(defects(BATTERY, "0 20 100")).contains("origin-not-met");
    }

    @Test
    void theSiteIsTheAwardedOneAndAnExtensionIsShown() {
        Assessment moved = assess(examples.dossier(
                ID,
                with(GAS, "state", FederalState.NI, "city", "Lingen", "mastrNumber", null),
                quarter("0 10 100"),
                Kind.HYDROGEN_CONCEPT));
        assertThat(codes(moved.defects())).containsExactly("missing-evidence", "not-in-the-south");
        assertThat(codes(moved.doubts())).contains("other-site");
        assertThat(defects(with(GAS, "siteGround", SiteGround.EXTENSION, "earlierCapacityMw", mw("40")), "0 10 100"))
                .containsExactly("capacity-not-shown");
    }

    @Test
    void onlyOperatingEvidenceMayFollowLater() {
        assertThat(assess(examples.dossier(
                                ID, GAS, Series.EMPTY, Kind.LOAD_PROFILE, Kind.INERTIA_REPORT, Kind.EMISSIONS_REPORT))
                        .lacksOnlyOperatingEvidence())
                .isTrue();
        assertThat(assess(examples.dossier(ID, GAS, Series.EMPTY, Kind.LOAD_PROFILE, Kind.INVESTMENT_AUDIT))
                        .lacksOnlyOperatingEvidence())
                .isFalse();
    }
}
