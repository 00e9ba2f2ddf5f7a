package stromvkg.rules.auction;

import org.jspecify.annotations.Nullable;

/**
 * § 38(3), (5) and (6): what a bidder declares with a bid. What is left out counts as not declared.
 *
 * @param registerEntriesMade the details of bidder and plants are in the Marktstammdatenregister
 * @param south whether the bid is for a plant in the grid's south
 * @param comparableProject the bidder has taken part in a comparable project
 * @param climateNeutrality the plant will run climate-neutrally from 2045
 */
public record Declarations(
        @Nullable Boolean registerEntriesMade,
        @Nullable Boolean south,
        @Nullable Boolean comparableProject,
        @Nullable Boolean climateNeutrality) {
    public static final Declarations NONE = new Declarations(null, null, null, null);
}
