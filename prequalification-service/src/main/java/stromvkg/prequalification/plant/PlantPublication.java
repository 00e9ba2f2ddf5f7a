package stromvkg.prequalification.plant;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.PlantDetails;
import stromvkg.rules.prequalification.UnitTotals;

/** Tells the other services of a plant whenever what they know of it is no longer true. */
@Reaction
class PlantPublication {
    private final Plants plants;
    private final ApplicationCheck check;
    private final EventLog log;
    private final Clock clock;

    PlantPublication(Plants plants, Market market, Lookups lookups, EventLog log, Clock clock) {
        this.plants = plants;
        this.check = new ApplicationCheck(market, lookups);
        this.log = log;
        this.clock = clock;
    }

    @EventHandler
    void on(PlantRecord.Changed event) {
        publish(plants.table.get(event.id()));
    }

    @EventHandler
    void on(stromvkg.prequalification.register.Register.AgreementRecorded event) {
        plants.table.where("details.country", event.country()).list().forEach(this::publish);
    }

    private void publish(PlantView plant) {
        if (plants.published
                .find(plant.id())
                .filter(known -> known.equals(recordOf(plant, known.at())))
                .isEmpty()) {
            log.record("published-plant", plant.id(), recordOf(plant, clock.instant()));
        }
    }

    private PlantRecorded recordOf(PlantView plant, Instant at) {
        PlantDetails details = plant.details();
        UnitTotals units = plant.dossier().units();
        return new PlantRecorded(
                details.toPlant(plant.id(), plant.bidder())
                        .withUnits(units == null ? Map.of() : units.installedMwByClass()),
                details.name(),
                details.site(),
                details.mastrNumber(),
                details.furtherMastrNumbers(),
                details.marketLocationId(),
                details.meteringLocationId(),
                check.facts(plant.dossier(), plant.pool()),
                at,
                details.furtherLocationIds());
    }
}
