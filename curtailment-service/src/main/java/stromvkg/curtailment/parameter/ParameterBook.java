package stromvkg.curtailment.parameter;

import java.time.Instant;
import java.util.Optional;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.curtailment.Concept;
import stromvkg.rules.curtailment.ReliefRegion;
import stromvkg.rules.curtailment.SafetyMargin;
import stromvkg.rules.curtailment.YearParameters;
import stromvkg.rules.market.ControlZone;

/** The parameters in force. */
@Projection
public class ParameterBook {
    /** Chapter 6.2.1: a TSO has entered what the four have agreed for a year. */
    @EventType("curtailment.parameters-set")
    public record ParametersSet(int year, YearParameters parameters, ControlZone by, Instant at) {}

    /** Chapter 7.3: it holds for every volume that is published from now on. */
    @EventType("curtailment.safety-margin-set")
    public record MarginSet(ReliefRegion region, SafetyMargin margin) {}

    final ViewTable<ParametersSet> years;
    private final ViewTable<MarginSet> margins;

    ParameterBook(JdbcClient jdbc) {
        years = new ViewTable<>(jdbc, "view_parameters", ParametersSet.class);
        margins = new ViewTable<>(jdbc, "view_safety_margin", MarginSet.class);
    }

    public Optional<YearParameters> find(int year) {
        return years.find(year).map(ParametersSet::parameters);
    }

    public YearParameters get(int year) {
        return find(year)
                .orElseThrow(() -> Refusal.conflict(Concept.finding(
                        "no-parameters", "parameter-lead", "The TSOs have not set the parameters of " + year + ".")));
    }

    public SafetyMargin margin(ReliefRegion region) {
        return findMargin(region)
                .orElseThrow(() -> Refusal.conflict(Concept.finding(
                                "no-safety-margin", "safety-margin", "Region " + region + " has no safety margin.")
                        .withRemedy("Set one first; it may be 0.")));
    }

    Optional<SafetyMargin> findMargin(ReliefRegion region) {
        return margins.find(region).map(MarginSet::margin);
    }

    @EventHandler
    void on(ParametersSet event) {
        years.put(event.year(), event);
    }

    @EventHandler
    void on(MarginSet event) {
        margins.put(event.region(), event);
    }
}
