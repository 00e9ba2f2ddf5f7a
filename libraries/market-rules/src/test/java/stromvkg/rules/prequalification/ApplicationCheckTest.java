package stromvkg.rules.prequalification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.rules.prequalification.Examples.*;
import static stromvkg.rules.prequalification.PrequalificationKind.*;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Evidence.Kind;

class ApplicationCheckTest {
    private static final Series YEAR = profile("2028-03-01", "2029-02-28", "5 10 100");

    private final Examples examples = new Examples();

    private Assessment assess(Market market, PrequalificationKind kind, String bidDate, Dossier... plants) {
        return new ApplicationCheck(market, examples)
                .assess(new ApplicationCheck.Application(
                        kind, LocalDate.parse(bidDate), LocalDate.of(2029, 4, 1), BIDDER, true, List.of(plants)));
    }

    private Assessment full(PlantDetails details, Series profile, Kind... without) {
        return assess(ACT, FULL, "2029-10-01", examples.dossier(ID, details, profile, without));
    }

    @Test
    void aCompleteApplicationThatAgreesWithTheRegisterHasNoFinding() {
        Assessment found = full(GAS, YEAR);
        assertThat(found.allDefects()).isEmpty();
        assertThat(found.doubts()).isEmpty();
    }

    @Test
    void everyDefectIsNamedWithTheSectionOfItsRulebook() {
        Dossier lacking = examples.dossier(
                ID,
                with(GAS, "connectionPoint", " ", "co2GramsPerKwh", mw("551")),
                YEAR,
                Kind.EMISSIONS_REPORT,
                Kind.LOAD_PROFILE);
        assertThat(assess(ACT, FULL, "2029-10-01", lacking).defects())
                .extracting(finding -> finding.place() + " " + finding.section())
                .containsExactly(
                        "plants/P/connectionPoint § 28(1)",
                        "plants/P/co2GramsPerKwh § 28(1)",
                        "plants/P/evidence/emissions-report § 28(2)",
                        "plants/P/evidence/load-profile § 28(2) sentence 3");
        assertThat(assess(DRAFT, FULL, "2029-10-01", lacking).defects())
                .hasSize(4)
                .allMatch(finding -> finding.section().startsWith("§ 30"));
    }

    @Test
    void theFirstRoundAsksForDetailsWithoutEvidenceAndLaterOnesForTheStateOfTheWorks() {
        assertThat(assess(ACT, PROVISIONAL, "2027-12-01", bare("P", GAS)).defects())
                .isEmpty();
        assertThat(assess(ACT, PROVISIONAL, "2029-10-01", bare("P", with(GAS, "connectionPoint", null)))
                        .defects())
                .extracting(Finding::place)
                .containsExactly(
                        "plants/P/realisationStatus",
                        "plants/P/expectedConnectionOn",
                        "plants/P/evidence/grid-connection");
    }

    @Test
    void aLoadProfileIsCompleteAndRecent() {
        assertThat(codes(full(GAS, profile("2028-03-02", "2029-02-28", "5 1 100"))
                        .defects()))
                .containsExactly("profile-incomplete");
        assertThat(codes(full(GAS, profile("2028-02-01", "2029-02-27", "5 1 100"))
                        .defects()))
                .containsExactly("profile-too-old");
    }

    @Test
    void whatAProfileDoesNotShowIsLeftToTheTso() {
        assertThat(codes(full(BATTERY, profile("2028-03-01", "2029-02-28", "5 9.75 99"))
                        .doubts()))
                .containsExactly("capacity-not-shown", "duration-not-shown", "not-in-register");
        PlantDetails load = with(
                BATTERY,
                "technology",
                Technology.LOAD,
                "maxHours",
                2,
                "maxHoursMw",
                mw("30"),
                "componentOrigins",
                Map.of());
        Series drawing = Series.constant(YEAR.span(), mw("-50"));
        assertThat(full(
                                load,
                                drawing.overlaidWith(
                                        Series.constant(Span.of(YEAR.span().start(), 8), mw("-20"))))
                        .doubts())
                .isEmpty();
        assertThat(codes(full(
                                load,
                                drawing.overlaidWith(
                                        Series.constant(Span.of(YEAR.span().start(), 8), mw("-21"))))
                        .doubts()))
                .containsExactly("duration-not-shown");
    }

    @Test
    void theRegisterIsComparedFieldByFieldAndUnitsAreSummed() {
        assertThat(full(with(GAS, "installedMw", mw("99"), "postcode", "85053"), YEAR)
                        .doubts())
                .extracting(Finding::place)
                .containsExactly("plants/P/installedMw", "plants/P/postcode");
        String steam = Identifier.withMastrCheckDigit("SEE90000000002");
        examples.register.put(UNIT, with(ENTRY, "netMw", mw("66.67")));
        examples.register.put(steam, with(ENTRY, "netMw", mw("33.33")));
        assertThat(full(with(GAS, "furtherMastrNumbers", List.of(steam), "installedMw", mw("99.996")), YEAR)
                        .doubts())
                .isEmpty();
    }

    @Test
    void aPlantAbroadNeedsAnAgreementUnlessAGermanTsoBalancesIt() {
        PlantDetails vianden = with(GAS, "country", "LU", "crossBorder", CrossBorder.GERMAN_BALANCING);
        assertThat(new ApplicationCheck(ACT, examples).crossBorderObstacle(bare("P", vianden)))
                .isEmpty();
        assertThat(new ApplicationCheck(DRAFT, examples).crossBorderObstacle(bare("P", vianden)))
                .isPresent();
        assertThat(new ApplicationCheck(ACT, examples).crossBorderObstacle(bare("P", with(GAS, "country", "PL"))))
                .isPresent();
        assertThat(new ApplicationCheck(ACT, examples).crossBorderObstacle(bare("P", with(GAS, "country", "FR"))))
                .isEmpty();
        assertThat(vianden.toPlant(ID, new BidderId("B")).isAbroad()).isFalse();
    }

    @Test
    void poolsKeepToOneZoneAndGatherTheirSmallPlants() {
        List<Dossier> members = List.of(
                bare("A", with(GAS, "installedMw", mw("0.999"))),
                bare("B", with(GAS, "controlZone", ControlZone.AMPRION, "country", "FR")));
        assertThat(codes(new Pools(ACT).faults(members)))
                .containsExactly("several-control-zones", "belongs-in-small-pool", "abroad-in-pool");
        assertThat(codes(new Pools(DRAFT).faults(members))).containsExactly("several-control-zones", "abroad-in-pool");
    }

    @Test
    void unitsAreSmallDistinctAndExchangedOnTheFirstOfAMonth() {
        SmallUnit unit = new SmallUnit(
                "a",
                Technology.SOLAR,
                mw("0.01"),
                null,
                "41373559241",
                GAS.meteringLocationId(),
                null,
                ControlZone.TENNET,
                "Netz");
        assertThat(new Pools(ACT).faults(List.of(unit, with(unit, "id", "b")), ControlZone.TENNET))
                .isEmpty();
        assertThat(codes(new Pools(ACT).faults(List.of(unit, with(unit, "installedMw", mw("1"))), ControlZone.TENNET)))
                .containsExactly("unit-twice", "not-a-small-plant");
        assertThat(codes(new Pools(DRAFT).faults(List.of(unit), ControlZone.TENNET)))
                .containsExactly("pool-too-small", "not-a-small-plant");
        assertThat(Stream.of(1, 2)
                        .map(day -> new Pools(ACT)
                                .exchangeDay(LocalDate.of(2031, 12, day))
                                .toString()))
                .containsExactly("2031-12-01", "2032-01-01");
        assertThatThrownBy(() -> new Pools(DRAFT).exchangeDay(LocalDate.of(2031, 12, 1)))
                .hasMessageContaining("§ 62(1)");
    }

    @Test
    void fillingAGapOrRenamingDoesNotAlterWhatWasPrequalified() {
        assertThat(GAS.altersPrequalified(
                        with(GAS, "marketLocationId", null, "name", "Old", "installedMw", mw("100.000"))))
                .isFalse();
        assertThat(with(GAS, "installedMw", mw("101")).altersPrequalified(GAS)).isTrue();
        assertThat(with(GAS, "declarations", List.of()).altersPrequalified(GAS)).isTrue();
    }
}
