package stromvkg.rules.curtailment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stromvkg.rules.curtailment.Samples.n;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;

class ReliefRequirementsTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 1, 20);
    private static final String LOCATION = Identifier.withMarketLocationCheckDigit("5000000001");
    private static final String METER = "DE0000000000000000000000000000001";

    private static UnitProfile profile(
            ReliefKind kind, String district, String kw, UnitProfile.@Nullable Renewable plant) {
        return new UnitProfile(
                "Kessel",
                kind,
                district,
                ControlZone.TENNET,
                TODAY,
                n(kw),
                LOCATION,
                METER,
                "9900000000001",
                true,
                Ramps.NONE,
                n("25"),
                new Charges(n("5"), n("0")),
                plant,
                Assurance.requiredOf(kind));
    }

    private static List<String> defects(UnitProfile profile, SmallLoad... loads) {
        return ReliefRequirements.defects(profile, List.of(loads), Set.of(ReliefEvidence.values()), TODAY).stream()
                .map(Finding::code)
                .toList();
    }

    private static UnitProfile besides(Technology technology, String commissioned) {
        return profile(
                ReliefKind.SELF_CONSUMPTION,
                "Stade",
                "500",
                new UnitProfile.Renewable(
                        technology,
                        LocalDate.parse(commissioned),
                        Identifier.withMarketLocationCheckDigit("5000000002"),
                        "9900000000002",
                        UnitProfile.RedispatchModel.FORECAST));
    }

    private static SmallLoad load(String district, String kw) {
        return new SmallLoad(district + kw, district, n(kw), LOCATION, METER);
    }

    @Test
    void theDistrictDecidesTheRegion() {
        assertThat(ReliefRegion.ofDistrict("rotenburg (wümme)")).contains(ReliefRegion.T4);
        assertThat(ReliefRegion.ofDistrict("Hamburg").map(ReliefRegion::tenderedAs))
                .contains(ReliefRegion.T6);
        assertThatThrownBy(() -> profile(ReliefKind.SINGLE, "Kiel", "100", null).region())
                .hasMessageContaining("not a district");
        assertThatThrownBy(
                        () -> profile(ReliefKind.SINGLE, "Hamburg", "100", null).region())
                .hasMessageContaining("50Hertz");
    }

    @Test
    void aUnitNeedsAHundredKilowatts() {
        assertThat(defects(profile(ReliefKind.SINGLE, "Leer", "100", null))).isEmpty();
        assertThat(defects(profile(ReliefKind.SINGLE, "Leer", "99.9", null))).containsExactly("below-minimum-capacity");
    }

    @Test
    void aGroupHasSmallLoadsOfOneRegionThatAddUp() {
        UnitProfile group = profile(ReliefKind.GROUP, "Leer", "0", null);
        assertThat(defects(group, load("Leer", "60"), load("Emsland", "40"))).isEmpty();
        assertThat(defects(group, load("Leer", "60"), load("Emsland", "39"))).containsExactly("below-minimum-capacity");
        assertThat(defects(group, load("Leer", "100"), load("Stade", "40")))
                .containsExactly("not-a-small-load", "other-region");
    }

    @Test
    void selfConsumptionTakesOnshoreWindAndOlderSolar() {
        assertThat(defects(besides(Technology.WIND_ONSHORE, "2026-01-01"))).isEmpty();
        assertThat(defects(besides(Technology.SOLAR, "2024-06-29"))).isEmpty();
        assertThat(defects(besides(Technology.SOLAR, "2024-06-30"))).containsExactly("solar-too-new");
        assertThat(defects(besides(Technology.BIOMASS, "2020-01-01"))).containsExactly("neither-wind-nor-solar");
    }

    @Test
    void everyMissingDocumentIsNamed() {
        assertThat(ReliefRequirements.defects(
                        besides(Technology.SOLAR, "2020-01-01"),
                        List.of(),
                        Set.of(ReliefEvidence.ADDITIONALITY),
                        TODAY))
                .extracting(Finding::section)
                .containsExactly("Konzept 5.1.2", "Konzept 5.2.3", "Konzept 5.2.4", "Konzept 5.2.6", "Konzept 5.4");
    }
}
