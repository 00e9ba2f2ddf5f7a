package stromvkg.curtailment.unit;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.rules.curtailment.ReliefEvidence;
import stromvkg.rules.curtailment.ReliefKind;
import stromvkg.rules.curtailment.ReliefRequirements;
import stromvkg.rules.curtailment.ReliefUnitId;
import stromvkg.rules.curtailment.SmallLoad;

/** What belongs to a unit's application: its documents and, for a group, its loads. */
@Projection
public class UnitPapers {
    @EventType("curtailment.document-filed")
    record Filed(ReliefUnitId unit, ReliefEvidence kind, String fileName, String hash, Instant at) {}

    /**
     * A load's time in its group.
     *
     * @param from absent for a load of the application
     * @param leftOn the first day without it
     */
    record Membership(
            SmallLoad load,
            @Nullable LocalDate from,
            @Nullable LocalDate leftOn) {
        boolean countsOn(LocalDate day) {
            return (from == null || !day.isBefore(from)) && (leftOn == null || day.isBefore(leftOn));
        }
    }

    /** The whole list, with the loads that have left. */
    @EventType("curtailment.loads-listed")
    record LoadsListed(ReliefUnitId unit, List<Membership> members) {}

    final ViewTable<Filed> documents;
    private final ViewTable<LoadsListed> loads;

    UnitPapers(JdbcClient jdbc) {
        documents = new ViewTable<>(jdbc, "view_document", Filed.class);
        loads = new ViewTable<>(jdbc, "view_load_list", LoadsListed.class);
    }

    /** The unit's rated kW by day, which for a group changes with its loads. */
    public Function<LocalDate, BigDecimal> ratedKw(ReliefUnit unit) {
        if (unit.profile().kind() != ReliefKind.GROUP) {
            return day -> Objects.requireNonNullElse(unit.profile().ratedKw(), BigDecimal.ZERO);
        }
        List<Membership> members = members(unit.id());
        return day -> ReliefRequirements.ratedKw(
                members.stream().filter(member -> member.countsOn(day)).map(Membership::load));
    }

    List<Membership> members(ReliefUnitId unit) {
        return loads.find(unit).map(LoadsListed::members).orElse(List.of());
    }

    /** The loads that have not been taken off the list. */
    List<SmallLoad> loads(ReliefUnitId unit) {
        return members(unit).stream()
                .filter(member -> member.leftOn() == null)
                .map(Membership::load)
                .toList();
    }

    Map<ReliefEvidence, Filed> documentsOf(ReliefUnitId unit) {
        return documents.where("unit", unit).list().stream().collect(Collectors.toMap(Filed::kind, filed -> filed));
    }

    @EventHandler
    void on(Filed event) {
        documents.put(event.unit() + "/" + event.kind().code(), event);
    }

    @EventHandler
    void on(LoadsListed event) {
        loads.put(event.unit(), event);
    }
}
