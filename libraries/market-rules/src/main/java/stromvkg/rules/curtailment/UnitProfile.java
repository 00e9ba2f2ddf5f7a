package stromvkg.rules.curtailment;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Technology;
import stromvkg.rules.prequalification.Identifier;

/**
 * Chapter 5.2.1: a unit's master data (Anlagensteckbrief).
 *
 * @param district for a group, that of any of its loads
 * @param zone of the grid connection
 * @param ratedKw absent for a group, like the two locations: its loads have their own
 * @param marketPartnerId the participant's, as the party responsible for dispatch
 * @param ownSupplier whether the participant is the unit's supplier too
 * @param bidPrice the first bid, in €/MWh
 */
public record UnitProfile(
        String name,
        ReliefKind kind,
        String district,
        ControlZone zone,
        LocalDate commissionedOn,
        @Nullable BigDecimal ratedKw,
        @Nullable String marketLocation,
        @Nullable String meteringLocation,
        String marketPartnerId,
        boolean ownSupplier,
        Ramps ramps,
        BigDecimal bidPrice,
        Charges charges,
        @Nullable Renewable renewable,
        List<Assurance> assurances) {
    public UnitProfile {
        marketLocation = Identifier.normalised(marketLocation);
        meteringLocation = Identifier.normalised(meteringLocation);
        marketPartnerId = Identifier.compact(marketPartnerId);
    }

    /**
     * Chapter 5.4: the plant whose power a self-consumption unit uses.
     *
     * @param dispatcherId the market partner id of the party responsible for its dispatch
     */
    public record Renewable(
            Technology technology,
            LocalDate commissionedOn,
            String marketLocation,
            String dispatcherId,
            RedispatchModel model) {}

    /** How the renewable plant is balanced in redispatch: "Planwertmodell" or "Prognosemodell". */
    public enum RedispatchModel implements Coded {
        SCHEDULE,
        FORECAST
    }

    /** The region; refused if the district is in none, or the connection is in another control zone. */
    public ReliefRegion region() {
        ReliefRegion region = ReliefRegion.ofDistrict(district)
                .orElseThrow(() -> Refusal.invalid(Concept.finding(
                                "outside-relief-regions",
                                "regions",
                                "\"" + district + "\" is not a district of a relief region.")
                        .at("district")
                        .withRemedy("Write it as the list of regions does.")));
        if (region.zone() != zone) {
            throw Refusal.invalid(Concept.finding(
                            "other-control-zone",
                            "regions",
                            "In region " + region + " a unit must be connected in the control zone of "
                                    + region.zone().operator() + ".")
                    .at("zone"));
        }
        return region;
    }
}
