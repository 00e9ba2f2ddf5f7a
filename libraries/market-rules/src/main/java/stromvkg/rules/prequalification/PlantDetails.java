package stromvkg.rules.prequalification;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Decimals;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.FederalState;
import stromvkg.rules.market.Plant;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.market.Technology;

/**
 * §§ 28 and 29: the details of a plant. What is absent is needed only for an application, so a draft can be kept.
 *
 * @param gridMw the grid connection, held or firmly promised
 * @param maxHoursMw the nominal capacity on which the maximum duration rests
 * @param crossBorder for a plant outside Germany; a foreign zone unless stated
 * @param furtherMastrNumbers the other units of a plant that the register lists in parts
 * @param expectedConnectionOn for a plant that is not yet connected
 * @param realisationStatus how far the plant is built, where its state allows no full details (§ 29(1) Nr. 1)
 * @param otherFunding the support under § 11(1) Nr. 2 that the plant has, if any
 * @param earlierCapacityMw the installed capacity on the reference day of an extension
 * @param endProduct of Anlage 2; the usual one of the technology class unless stated
 * @param componentOrigins the country in which each component of Anlage 2 is made
 * @param furtherLocationIds the other market and metering locations of a plant that has several, as storage does
 */
public record PlantDetails(
        String name,
        Technology technology,
        BigDecimal installedMw,
        BigDecimal gridMw,
        @Nullable Integer maxHours,
        @Nullable BigDecimal maxHoursMw,
        @Nullable BigDecimal storageMwh,
        boolean gaseousFuel,
        BigDecimal co2GramsPerKwh,
        String country,
        @Nullable CrossBorder crossBorder,
        @Nullable FederalState state,
        ControlZone controlZone,
        @Nullable String street,
        @Nullable String postcode,
        @Nullable String city,
        @Nullable String parcelOrCoordinates,
        @Nullable String mastrNumber,
        List<String> furtherMastrNumbers,
        @Nullable String eic,
        @Nullable String gridOperator,
        @Nullable String connectionPoint,
        @Nullable VoltageLevel voltage,
        @Nullable LocalDate expectedConnectionOn,
        @Nullable String marketLocationId,
        @Nullable String meteringLocationId,
        @Nullable LocalDate commissionedOn,
        @Nullable String realisationStatus,
        @Nullable String otherFunding,
        @Nullable SiteGround siteGround,
        @Nullable BigDecimal earlierCapacityMw,
        @Nullable String endProduct,
        Map<String, String> componentOrigins,
        List<Declaration> declarations,
        List<String> furtherLocationIds) {
    public PlantDetails {
        country = Identifier.compact(country);
        mastrNumber = Identifier.normalised(mastrNumber);
        furtherMastrNumbers =
                furtherMastrNumbers.stream().map(Identifier::compact).toList();
        eic = Identifier.normalised(eic);
        marketLocationId = Identifier.normalised(marketLocationId);
        meteringLocationId = Identifier.normalised(meteringLocationId);
        Map<String, String> origins = new TreeMap<>();
        componentOrigins.forEach((component, madeIn) -> origins.put(component, Identifier.compact(madeIn)));
        componentOrigins = Collections.unmodifiableMap(origins);
        declarations = declarations.stream().distinct().sorted().toList();
        furtherLocationIds = Objects.requireNonNullElse(furtherLocationIds, List.<String>of()).stream()
                .map(Identifier::compact)
                .distinct()
                .toList();
    }

    /** For a plant without further locations. */
    public PlantDetails(
            String name,
            Technology technology,
            BigDecimal installedMw,
            BigDecimal gridMw,
            @Nullable Integer maxHours,
            @Nullable BigDecimal maxHoursMw,
            @Nullable BigDecimal storageMwh,
            boolean gaseousFuel,
            BigDecimal co2GramsPerKwh,
            String country,
            @Nullable CrossBorder crossBorder,
            @Nullable FederalState state,
            ControlZone controlZone,
            @Nullable String street,
            @Nullable String postcode,
            @Nullable String city,
            @Nullable String parcelOrCoordinates,
            @Nullable String mastrNumber,
            List<String> furtherMastrNumbers,
            @Nullable String eic,
            @Nullable String gridOperator,
            @Nullable String connectionPoint,
            @Nullable VoltageLevel voltage,
            @Nullable LocalDate expectedConnectionOn,
            @Nullable String marketLocationId,
            @Nullable String meteringLocationId,
            @Nullable LocalDate commissionedOn,
            @Nullable String realisationStatus,
            @Nullable String otherFunding,
            @Nullable SiteGround siteGround,
            @Nullable BigDecimal earlierCapacityMw,
            @Nullable String endProduct,
            Map<String, String> componentOrigins,
            List<Declaration> declarations) {
        this(
                name,
                technology,
                installedMw,
                gridMw,
                maxHours,
                maxHoursMw,
                storageMwh,
                gaseousFuel,
                co2GramsPerKwh,
                country,
                crossBorder,
                state,
                controlZone,
                street,
                postcode,
                city,
                parcelOrCoordinates,
                mastrNumber,
                furtherMastrNumbers,
                eic,
                gridOperator,
                connectionPoint,
                voltage,
                expectedConnectionOn,
                marketLocationId,
                meteringLocationId,
                commissionedOn,
                realisationStatus,
                otherFunding,
                siteGround,
                earlierCapacityMw,
                endProduct,
                componentOrigins,
                declarations,
                List.of());
    }

    /** The plant as the other rules see it. One under § 18(1) Nr. 1 counts like a German one. */
    public Plant toPlant(PlantId id, BidderId bidder) {
        String counted = isAbroadInGermanZone() ? Plant.GERMANY : country;
        return new Plant(
                id,
                bidder,
                technology,
                installedMw,
                gridMw,
                maxHours,
                counted,
                state,
                controlZone,
                gaseousFuel,
                co2GramsPerKwh);
    }

    public boolean isOutsideGermany() {
        return !country.equals(Plant.GERMANY);
    }

    public boolean isAbroadInGermanZone() {
        return isOutsideGermany() && crossBorder != null && crossBorder != CrossBorder.FOREIGN_ZONE;
    }

    public boolean isSmallPool() {
        return technology == Technology.SMALL_POOL;
    }

    /** § 28(2) sentence 2. */
    public boolean burnsFuel() {
        return gaseousFuel
                || co2GramsPerKwh.signum() > 0
                || EnumSet.of(Technology.CCGT, Technology.GAS_OTHER, Technology.BIOMASS, Technology.WASTE)
                        .contains(technology);
    }

    /** Whether the class leaves open if a plant burns fuel, so that its emissions have to be stated. */
    public static boolean mayBurnFuel(Technology technology) {
        return !technology.isEnergyLimited()
                && !technology.isWeatherDependent()
                && !EnumSet.of(Technology.RUN_OF_RIVER, Technology.RESERVOIR, Technology.GEOTHERMAL)
                        .contains(technology);
    }

    public boolean declares(Declaration declaration) {
        return declarations.contains(declaration);
    }

    public List<String> mastrNumbers() {
        return Stream.concat(Stream.ofNullable(mastrNumber), furtherMastrNumbers.stream())
                .distinct()
                .toList();
    }

    /** § 2 Nr. 35: the address, or else the parcel or the coordinates. */
    public @Nullable String site() {
        if (Checklist.given(street) && Checklist.given(postcode) && Checklist.given(city)) {
            return street + ", " + postcode + " " + city;
        }
        return Checklist.given(parcelOrCoordinates) ? parcelOrCoordinates : null;
    }

    /** § 34(2): whether a detail on which a prequalification rests is another here. Filling a gap is no change. */
    public boolean altersPrequalified(PlantDetails earlier) {
        List<@Nullable Object> now = prequalifiedDetails();
        List<@Nullable Object> then = earlier.prequalifiedDetails();
        for (int i = 0; i < now.size(); i++) {
            if (then.get(i) != null && !Objects.equals(then.get(i), now.get(i))) {
                return true;
            }
        }
        return !declarations.containsAll(earlier.declarations)
                || !furtherLocationIds.containsAll(earlier.furtherLocationIds);
    }

    private List<@Nullable Object> prequalifiedDetails() {
        return Arrays.<@Nullable Object>asList(
                mastrNumber,
                site(),
                country,
                isAbroadInGermanZone(),
                state,
                technology,
                maxHours,
                plain(maxHoursMw),
                plain(installedMw),
                plain(storageMwh),
                controlZone,
                gridOperator,
                connectionPoint,
                marketLocationId,
                meteringLocationId,
                plain(co2GramsPerKwh),
                Checklist.given(otherFunding));
    }

    private static @Nullable String plain(@Nullable BigDecimal number) {
        return number == null ? null : Decimals.plain(number);
    }
}
