package stromvkg.availability.indicative;

import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.PlantRecorded;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PlantFacts;

/** What each plant's record says beyond its figures. */
@Projection
class PlantRecords {
    private final ViewTable<PlantFacts> facts;

    PlantRecords(JdbcClient jdbc) {
        facts = new ViewTable<>(jdbc, "view_plant_facts", PlantFacts.class);
    }

    Optional<PlantFacts> of(PlantId plant) {
        return facts.find(plant);
    }

    @EventHandler
    void on(PlantRecorded event) {
        facts.put(event.plant().id(), event.facts());
    }
}
