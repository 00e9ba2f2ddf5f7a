package stromvkg.rules.prequalification;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.Evidence.Kind;

/** § 32(3) and (4): whether an application holds all that it must, and agrees with the register. */
public final class ApplicationCheck {
    /**
     * An application for one plant, or for the plants of a pool.
     *
     * @param bidDate of the round; absent for an application under § 33
     * @param contactGiven whether the bidder has named whom § 27(1) Nr. 1 asks for
     */
    public record Application(
            PrequalificationKind kind,
            @Nullable LocalDate bidDate,
            LocalDate appliedOn,
            BidderDetails bidder,
            boolean contactGiven,
            List<Dossier> plants) {}

    private final Market market;
    private final Lookups lookups;

    public ApplicationCheck(Market market, Lookups lookups) {
        this.market = market;
        this.lookups = lookups;
    }

    public Assessment assess(Application application) {
        Checklist list = Checklist.of(market);
        bidder(list, application.bidder(), application.contactGiven());
        RegisterComparison register = new RegisterComparison(lookups);
        register.check(list, application.bidder());
        boolean pooled = application.plants().size() > 1;
        if (pooled) {
            new Pools(market).check(list, application.plants());
        }
        for (Dossier dossier : application.plants()) {
            plant(list, application, dossier, pooled);
            register.check(list, dossier, pooled ? null : application.bidder());
        }
        return list.assessment();
    }

    /** §§ 27(1) and 30: what a bidder's own details lack. */
    public static List<Finding> missing(Market market, BidderDetails bidder, boolean contactGiven) {
        Checklist list = Checklist.of(market);
        bidder(list, bidder, contactGiven);
        return list.assessment().defects();
    }

    /** § 27(1) Nr. 1b. */
    public static boolean suffices(BidderDetails bidder, Contact contact) {
        return Boolean.TRUE.equals(bidder.naturalPerson()) || Checklist.given(contact.representative());
    }

    /** § 26(8): why no application can be made for a plant abroad. */
    public Optional<Finding> crossBorderObstacle(Dossier dossier) {
        if (new PlantRequirements(market, Checklist.of(market), dossier).meetsCrossBorderConditions(lookups)) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                        "no-cross-border-agreement",
                        "There is no agreement on plants in "
                                + dossier.details().country() + ".")
                .under(market.part(Checklist.PART).section("cross-border"))
                .at(dossier.place("country")));
    }

    /** § 38(3): what a plant lacks for a bid in a round without prequalification. */
    public List<Finding> missingForBid(Dossier dossier) {
        Checklist list = Checklist.of(market);
        PlantRequirements plant = new PlantRequirements(market, list, dossier);
        plant.basicDetails();
        plant.provisionalDetails();
        Declaration.OF_PLANT.forEach(declaration -> list.declared(
                dossier.details().declarations(), declaration, dossier.place("declarations"), "declarations"));
        return list.assessment().defects();
    }

    /** § 49: what the auction has to know of a plant. */
    public PlantFacts facts(Dossier dossier, @Nullable PoolId pool) {
        PlantDetails plant = dossier.details();
        boolean siteStated = plant.siteGround() != null
                && (plant.siteGround() != SiteGround.EXTENSION
                        || (plant.earlierCapacityMw() != null && dossier.has(Kind.EARLIER_CAPACITY)));
        return new PlantFacts(
                missingForBid(dossier).isEmpty(),
                dossier.has(Kind.GRID_CONNECTION),
                Checklist.given(plant.otherFunding()),
                dossier.has(Kind.HYDROGEN_CONCEPT),
                crossBorderObstacle(dossier).isEmpty(),
                plant.isAbroadInGermanZone(),
                siteStated,
                new Origin(market).isStated(plant),
                plant.maxHoursMw(),
                pool,
                plant.country());
    }

    private void plant(Checklist list, Application application, Dossier dossier, boolean pooled) {
        PlantRequirements plant = new PlantRequirements(market, list, dossier);
        plant.basicDetails();
        plant.declarations();
        crossBorderObstacle(dossier).ifPresent(obstacle -> list.defect("cross-border", obstacle));
        LocalDate bidDate = application.bidDate();
        if (application.kind() == PrequalificationKind.FULL) {
            plant.furtherDetails(pooled);
            plant.documents();
            new ProfileRequirements(market, list, lookups).forApplication(dossier, application.appliedOn());
        } else if (bidDate != null
                && new Timetable(market).window(bidDate).provisionalOnly()
                && !Checklist.given(dossier.details().realisationStatus())) {
            // § 25(3): a finished plant gives all details, without their evidence.
            plant.furtherDetails(pooled);
        } else {
            plant.provisionalDetails();
        }
    }

    private static void bidder(Checklist list, BidderDetails bidder, boolean contactGiven) {
        Map<String, @Nullable Object> needed = new LinkedHashMap<>();
        needed.put("naturalPerson", bidder.naturalPerson());
        if (!Boolean.TRUE.equals(bidder.naturalPerson())) {
            needed.put("seat", bidder.seat());
        }
        needed.put("representative", contactGiven ? "given" : null);
        needed.put("mastrNumber", bidder.mastrNumber());
        if (Checklist.given(bidder.register()) || Checklist.given(bidder.registerNumber())) {
            needed.put("register", bidder.register());
            needed.put("registerNumber", bidder.registerNumber());
        }
        needed.put("smallOrMedium", bidder.smallOrMedium());
        needed.put("nuts2", bidder.nuts2());
        needed.put("naceGroup", bidder.naceGroup());
        needed.forEach((field, value) -> list.detail(value, "bidder/" + field, "bidder-details"));
        Declaration.OF_BIDDER.forEach(declaration ->
                list.declared(bidder.declarations(), declaration, "bidder/declarations", "declarations"));
    }
}
