package stromvkg.prequalification.guidance;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.prequalification.Evidence;

/** What each kind of evidence has to contain. The four TSOs keep one text for each. */
@Projection
class EvidenceRequirements {
    @EventType("prequalification.evidence-requirement-set")
    record RequirementSet(Evidence.Kind kind, String text, LocalDate on, String by) {}

    final ViewTable<RequirementSet> table;

    EvidenceRequirements(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_evidence_requirement", RequirementSet.class);
    }

    @EventHandler
    void on(RequirementSet event) {
        table.put(event.kind().code(), event);
    }
}
