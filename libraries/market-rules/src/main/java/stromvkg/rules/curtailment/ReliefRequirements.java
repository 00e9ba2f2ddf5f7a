package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;

/** Chapter 5: what a unit must meet to be registered. All that is lacking is named at once. */
public final class ReliefRequirements {
    public static final BigDecimal MINIMUM_KW =
            Concept.figure("minimum-capacity").decimal();

    private static final Pattern MARKET_PARTNER_ID = Pattern.compile("\\d{13}");

    private final UnitProfile profile;
    private final List<Finding> defects = new ArrayList<>();

    private ReliefRequirements(UnitProfile profile) {
        this.profile = profile;
    }

    /** What stands against the application on this day. */
    public static List<Finding> defects(
            UnitProfile profile, List<SmallLoad> loads, Set<ReliefEvidence> evidence, LocalDate today) {
        ReliefRequirements check = new ReliefRequirements(profile);
        check.participant();
        check.commissioned(today);
        if (profile.kind() == ReliefKind.GROUP) {
            check.group(loads);
        } else {
            check.ownLoad();
        }
        check.renewable();
        check.assurances();
        check.documents(evidence);
        return List.copyOf(check.defects);
    }

    public static BigDecimal ratedKw(Stream<SmallLoad> loads) {
        return loads.map(SmallLoad::ratedKw).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private void participant() {
        require(
                MARKET_PARTNER_ID.matcher(profile.marketPartnerId()).matches(),
                "wrong-market-partner-id",
                "participant",
                "marketPartnerId",
                "A market partner id has 13 digits.");
    }

    private void commissioned(LocalDate today) {
        require(
                !profile.commissionedOn().isAfter(today),
                "not-commissioned",
                "unit-profile",
                "commissionedOn",
                "The unit must be in operation when it applies.");
    }

    private void ownLoad() {
        BigDecimal rated = profile.ratedKw();
        require(
                rated != null && rated.compareTo(MINIMUM_KW) >= 0,
                "below-minimum-capacity",
                "minimum-capacity",
                "ratedKw",
                "A unit has at least " + MINIMUM_KW + " kW; smaller loads take part in a group.");
        location(Identifier.MARKET_LOCATION, profile.marketLocation(), "marketLocation");
        location(Identifier.METERING_LOCATION, profile.meteringLocation(), "meteringLocation");
    }

    private void group(List<SmallLoad> loads) {
        BigDecimal total = ratedKw(loads.stream());
        require(
                total.compareTo(MINIMUM_KW) >= 0,
                "below-minimum-capacity",
                "minimum-capacity",
                "loads",
                "The group's loads have " + Decimals.plain(total) + " kW, and need " + MINIMUM_KW + " kW.");
        loads.forEach(load -> defects.addAll(load.defects(profile.region())));
    }

    private void renewable() {
        UnitProfile.Renewable plant = profile.renewable();
        require(
                (plant != null) == (profile.kind() == ReliefKind.SELF_CONSUMPTION),
                "renewable-plant",
                "self-consumption",
                "renewable",
                "A self-consumption unit names its renewable plant, and no other kind does.");
        if (plant == null) {
            return;
        }
        boolean solar = plant.technology() == Technology.SOLAR;
        LocalDate latest = Concept.figure("solar-commissioned-by").date();
        require(
                solar || plant.technology() == Technology.WIND_ONSHORE,
                "neither-wind-nor-solar",
                "self-consumption",
                "renewable.technology",
                "The plant is an onshore wind or a solar plant.");
        require(
                !solar || !plant.commissionedOn().isAfter(latest),
                "solar-too-new",
                "solar-commissioned-by",
                "renewable.commissionedOn",
                "A solar plant must have been in operation by " + latest + ".");
        require(
                !plant.marketLocation().equals(profile.marketLocation()),
                "shared-market-location",
                "self-consumption",
                "renewable.marketLocation",
                "The load and the plant each have a market location of their own.");
        require(
                MARKET_PARTNER_ID.matcher(plant.dispatcherId()).matches(),
                "wrong-market-partner-id",
                "self-consumption",
                "renewable.dispatcherId",
                "A market partner id has 13 digits.");
        location(Identifier.MARKET_LOCATION, plant.marketLocation(), "renewable.marketLocation");
    }

    private void assurances() {
        Assurance.requiredOf(profile.kind()).stream()
                .filter(assurance -> !profile.assurances().contains(assurance))
                .forEach(assurance -> defects.add(
                        Finding.of("missing-assurance", "The assurance " + assurance.code() + " is not given.")
                                .under(assurance.section())
                                .at("assurances")));
    }

    private void documents(Set<ReliefEvidence> given) {
        ReliefEvidence.requiredOf(profile).stream()
                .filter(evidence -> !given.contains(evidence))
                .forEach(evidence ->
                        defects.add(Finding.of("missing-document", "The document " + evidence.code() + " is missing.")
                                .under(evidence.section())
                                .at("evidence")));
    }

    private void location(Identifier kind, @Nullable String number, String place) {
        require(
                number != null,
                "missing-location",
                "metering",
                place,
                "A unit has a market and a metering location of its own.");
        kind.check(number, place).ifPresent(defect -> defects.add(defect.under(Concept.section("metering"))));
    }

    private void require(boolean met, String code, String rule, String place, String message) {
        if (!met) {
            defects.add(Concept.finding(code, rule, message).at(place));
        }
    }
}
