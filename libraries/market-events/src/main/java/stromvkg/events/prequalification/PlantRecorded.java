package stromvkg.events.prequalification;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.market.Plant;
import stromvkg.rules.prequalification.PlantFacts;

/**
 * §§ 28 and 29: a plant was registered, or something about it has changed. It replaces the plant's earlier record.
 *
 * @param site the address, parcel or coordinates, on one line
 * @param furtherMastrNumbers of the other units of a plant that the register lists in parts
 * @param furtherLocationIds its other market and metering locations
 */
@EventType("prequalification.plant-recorded")
public record PlantRecorded(
        Plant plant,
        String name,
        @Nullable String site,
        @Nullable String mastrNumber,
        List<String> furtherMastrNumbers,
        @Nullable String marketLocationId,
        @Nullable String meteringLocationId,
        PlantFacts facts,
        Instant at,
        List<String> furtherLocationIds)
        implements MarketEvent {
    public PlantRecorded {
        furtherLocationIds = Objects.requireNonNullElse(furtherLocationIds, List.of());
    }

    /** For a plant without further locations. */
    public PlantRecorded(
            Plant plant,
            String name,
            @Nullable String site,
            @Nullable String mastrNumber,
            List<String> furtherMastrNumbers,
            @Nullable String marketLocationId,
            @Nullable String meteringLocationId,
            PlantFacts facts,
            Instant at) {
        this(
                plant,
                name,
                site,
                mastrNumber,
                furtherMastrNumbers,
                marketLocationId,
                meteringLocationId,
                facts,
                at,
                List.of());
    }
}
