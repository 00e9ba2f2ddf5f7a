package stromvkg.events.prequalification;

import java.time.Instant;
import java.util.List;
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
        Instant at)
        implements MarketEvent {}
