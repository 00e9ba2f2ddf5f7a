package stromvkg.settlement.input;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.availability.CapacityProved;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.market.BidId;

/**
 * The latest quantities and function tests. A month's derivation is large and seldom needed, so it is kept apart, and a
 * stub that names the versions stands in for it until {@link #expand}.
 */
@Projection
public class Determinations {
    record Determined(MonthQuantities quantities, int version, List<InputVersion> inputs) {}

    private static final String STUB = "determination";

    private final ViewTable<MonthDetermined> months;
    private final ViewTable<Determined> quantities;
    private final ViewTable<Derivation> derivations;
    private final ViewTable<CapacityProved> proofs;

    Determinations(JdbcClient jdbc) {
        months = new ViewTable<>(jdbc, "view_determined_month", MonthDetermined.class);
        quantities = new ViewTable<>(jdbc, "view_quantities", Determined.class);
        derivations = new ViewTable<>(jdbc, "view_quantities_derivation", Derivation.class);
        proofs = new ViewTable<>(jdbc, "view_proof", CapacityProved.class);
    }

    Optional<MonthDetermined> month(YearMonth month) {
        return months.find(month);
    }

    Map<BidId, Determined> quantities(YearMonth month) {
        return quantities.where("quantities.month", month).list().stream()
                .collect(Collectors.toMap(found -> found.quantities().bid(), found -> found));
    }

    Map<BidId, CapacityProved> proofs(DeliveryYear year) {
        return proofs.where("proved.year", year).list().stream()
                .collect(Collectors.toMap(proof -> proof.proved().bid(), proof -> proof));
    }

    /** The derivation with the availability service's own below each stub. */
    public Derivation expand(BidId bid, Derivation step) {
        if (step.name().equals(STUB)) {
            return step.from(derivations.get(bid + "/" + step.subject()));
        }
        return new Derivation(
                step.name(),
                step.subject(),
                step.value(),
                step.unit(),
                step.section(),
                step.formula(),
                step.readings(),
                step.inputs().stream().map(input -> expand(bid, input)).toList());
    }

    @EventHandler
    void on(MonthDetermined event) {
        months.put(event.month(), event);
    }

    @EventHandler
    void on(QuantitiesDetermined event) {
        MonthQuantities found = event.quantities();
        String id = found.bid() + "/" + found.month();
        derivations.put(id, found.derivation().from(versions(event.inputs())));
        Derivation stub = Derivation.of(STUB, event.version(), "version")
                .about(found.month())
                .from(Derivation.of("quarter-hours-at", event.explanation(), null));
        MonthQuantities slim = new MonthQuantities(
                found.bid(),
                found.month(),
                found.status(),
                found.indicator(),
                found.shortfallRmw(),
                found.excusedRmw(),
                found.surplusRmw(),
                found.missingValues(),
                found.warnings(),
                stub);
        quantities.put(id, new Determined(slim, event.version(), event.inputs()));
    }

    @EventHandler
    void on(CapacityProved event) {
        ProvedCapacity proof = event.proved();
        ProvedCapacity withVersions = new ProvedCapacity(
                proof.bid(),
                proof.year(),
                proof.start(),
                proof.provedRmw(),
                proof.warnings(),
                proof.derivation().from(versions(event.inputs())));
        proofs.put(
                proof.bid() + "/" + proof.year().startYear(),
                new CapacityProved(withVersions, event.version(), event.inputs()));
    }

    private static List<Derivation> versions(List<InputVersion> inputs) {
        return inputs.stream()
                .map(input ->
                        Derivation.of("input", input.version(), "version").about(input.kind() + " " + input.subject()))
                .toList();
    }
}
