package stromvkg.inertia.unit;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.EventType;
import stromvkg.inertia.party.Held;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/** The units and unit groups, which share one range of ids. */
@Projection
public class UnitRegister {
    enum Status implements Coded {
        REQUESTED,
        CONFIRMED,
        DECLINED
    }

    record RegisteredUnit(
            InertiaUnitId id,
            BidderId bidder,
            String provider,
            ControlZone zone,
            String name,
            TechnicalUnit technical,
            Status status,
            @Nullable String reasons)
            implements Held {}

    @EventType("inertia.group-formed")
    record UnitGroup(
            InertiaUnitId id,
            BidderId bidder,
            String provider,
            ControlZone zone,
            String name,
            List<InertiaUnitId> members)
            implements Held {}

    /** What stands behind the id of a unit or a group. */
    public record Offerable(ControlZone zone, List<TechnicalUnit> members) {}

    final ViewTable<RegisteredUnit> units;
    final ViewTable<UnitGroup> groups;

    UnitRegister(JdbcClient jdbc) {
        units = new ViewTable<>(jdbc, "view_unit", RegisteredUnit.class);
        groups = new ViewTable<>(jdbc, "view_unit_group", UnitGroup.class);
    }

    /** The caller's unit or group, if all its data are confirmed. */
    public Offerable offerable(Caller caller, InertiaUnitId id) {
        List<RegisteredUnit> members = groups
                .find(id)
                .filter(group -> group.isVisibleTo(caller))
                .map(UnitGroup::members)
                .orElse(List.of(id))
                .stream()
                .map(member -> unit(caller, member))
                .toList();
        for (RegisteredUnit member : members) {
            if (member.status() != Status.CONFIRMED) {
                throw Refusal.conflict(
                        Finding.of("unit-not-confirmed", "The TSO has not confirmed the data of " + member.id() + ".")
                                .at("unit"));
            }
        }
        return new Offerable(
                members.get(0).zone(),
                members.stream().map(RegisteredUnit::technical).toList());
    }

    RegisteredUnit unit(Caller caller, InertiaUnitId id) {
        return units.get(id, row -> row.isVisibleTo(caller));
    }

    @EventHandler
    void on(UnitRegistration.Stated event) {
        InertiaUnitId id = event.technical().id();
        units.put(
                id,
                new RegisteredUnit(
                        id,
                        event.bidder(),
                        event.provider(),
                        event.zone(),
                        event.name(),
                        event.technical(),
                        Status.REQUESTED,
                        null));
    }

    @EventHandler
    void on(UnitRegistration.Decided event) {
        Status status = event.confirmed() ? Status.CONFIRMED : Status.DECLINED;
        units.update(
                event.id(),
                row -> new RegisteredUnit(
                        row.id(),
                        row.bidder(),
                        row.provider(),
                        row.zone(),
                        row.name(),
                        row.technical(),
                        status,
                        event.reasons()));
    }

    @EventHandler
    void on(UnitGroup event) {
        groups.put(event.id(), event);
    }
}
