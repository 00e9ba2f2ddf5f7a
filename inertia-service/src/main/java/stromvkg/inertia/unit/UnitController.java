package stromvkg.inertia.unit;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.inertia.contract.Contracts;
import stromvkg.inertia.offer.Offers;
import stromvkg.inertia.party.Counterparties;
import stromvkg.inertia.party.Held;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.inertia.party.Messenger;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.inertia.TechnicalUnit;
import stromvkg.rules.market.ControlZone;

@RestController
class UnitController {
    record UnitData(
            String name,
            ControlZone zone,
            TechnicalUnit.Kind kind,
            BigDecimal inertiaMws,
            @Nullable BigDecimal maxMw,
            @Nullable BigDecimal minMw,
            @Nullable BigDecimal reservedMw) {}

    record NewUnitGroup(InertiaUnitId id, String name, Set<InertiaUnitId> members) {}

    private static final String UNITS = "/units";
    private static final String GROUPS = "/groups";
    private static final int MAX_NAME = 200;
    private static final int MAX_MEMBERS = 200;

    private final Commands commands;
    private final EventLog log;
    private final UnitRegister register;
    private final Contracts contracts;
    private final Offers offers;
    private final Counterparties parties;
    private final Messenger messenger;

    UnitController(
            Commands commands,
            EventLog log,
            UnitRegister register,
            Contracts contracts,
            Offers offers,
            Counterparties parties,
            Messenger messenger) {
        this.commands = commands;
        this.log = log;
        this.register = register;
        this.contracts = contracts;
        this.offers = offers;
        this.parties = parties;
        this.messenger = messenger;
    }

    @Operation(summary = "Register a technical unit, or correct one that has not been offered")
    @PutMapping(InertiaRoutes.PROVIDER + UNITS + "/{unit}")
    UnitRegister.RegisteredUnit state(Caller caller, @PathVariable InertiaUnitId unit, @RequestBody UnitData data) {
        TechnicalUnit technical =
                new TechnicalUnit(unit, data.kind(), data.inertiaMws(), data.maxMw(), data.minMw(), data.reservedMw());
        Refusal.ifAny(Stream.concat(nameDefects(data.name()), technical.defects().stream())
                .toList());
        contracts.requireConcluded(caller.bidder(), data.zone());
        UnitRegistration.Stated stated = new UnitRegistration.Stated(
                caller.bidder(),
                parties.provider(caller.bidder()).name(),
                data.zone(),
                data.name().strip(),
                technical);
        Optional<UnitRegister.RegisteredUnit> own = register.units.find(unit).filter(row -> row.isVisibleTo(caller));
        if (own.isPresent()) {
            requireAmendable(own.get(), data.zone());
            commands.send(new UnitRegistration.Amend(unit, stated));
        } else {
            requireFree(unit);
            commands.send(new UnitRegistration.Register(unit, stated));
        }
        UnitRegister.RegisteredUnit row = one(caller, unit);
        messenger.tellTso(
                row,
                ApiClient.path(UNITS + "/{}", unit),
                "Die Daten der Einheit " + unit + " sind zu prüfen.",
                "The data of unit " + unit + " are to be checked.");
        return row;
    }

    @Operation(summary = "Confirm or decline a unit's technical data")
    @PostMapping(InertiaRoutes.TSO + UNITS + "/{unit}/decision")
    UnitRegister.RegisteredUnit decide(
            Caller caller, @PathVariable InertiaUnitId unit, @RequestBody TsoDecision decision) {
        UnitRegister.RegisteredUnit row = one(caller, unit);
        commands.send(new UnitRegistration.Decide(unit, decision));
        messenger.tellProvider(
                row,
                ApiClient.path(UNITS + "/{}", unit),
                "Die Einheit " + unit + (decision.grant() ? " ist bestätigt." : " wurde abgelehnt."),
                "Unit " + unit + (decision.grant() ? " is confirmed." : " was declined."));
        return one(caller, unit);
    }

    @Operation(summary = "The technical units")
    @GetMapping({InertiaRoutes.PROVIDER + UNITS, InertiaRoutes.TSO + UNITS})
    Page<UnitRegister.RegisteredUnit> list(
            Caller caller, Paging paging, @RequestParam(required = false) UnitRegister.@Nullable Status status) {
        return Held.visibleTo(caller, register.units)
                .whereGiven("status", status)
                .page(paging, "name", "provider");
    }

    @Operation(summary = "A technical unit")
    @GetMapping({InertiaRoutes.PROVIDER + UNITS + "/{unit}", InertiaRoutes.TSO + UNITS + "/{unit}"})
    UnitRegister.RegisteredUnit one(Caller caller, @PathVariable InertiaUnitId unit) {
        return register.unit(caller, unit);
    }

    @Operation(summary = "Form a unit group of own units in one control zone")
    @PostMapping(InertiaRoutes.PROVIDER + GROUPS)
    @ResponseStatus(HttpStatus.CREATED)
    UnitRegister.UnitGroup form(Caller caller, @RequestBody NewUnitGroup request) {
        Refusal.ifAny(nameDefects(request.name()).toList());
        List<ControlZone> zones = request.members().stream()
                .limit(MAX_MEMBERS)
                .map(member -> one(caller, member).zone())
                .distinct()
                .toList();
        if (request.members().size() < 2 || request.members().size() > MAX_MEMBERS || zones.size() > 1) {
            throw Refusal.invalid(
                    Finding.of("invalid-group", "A group has 2 to " + MAX_MEMBERS + " units of one control zone.")
                            .at("members"));
        }
        requireFree(request.id());
        UnitRegister.UnitGroup group = new UnitRegister.UnitGroup(
                request.id(),
                caller.bidder(),
                parties.provider(caller.bidder()).name(),
                zones.get(0),
                request.name().strip(),
                List.copyOf(request.members()));
        log.record("unit-group", group.id(), group);
        return group;
    }

    @Operation(summary = "The unit groups")
    @GetMapping({InertiaRoutes.PROVIDER + GROUPS, InertiaRoutes.TSO + GROUPS})
    Page<UnitRegister.UnitGroup> groups(Caller caller, Paging paging) {
        return Held.visibleTo(caller, register.groups).page(paging, "name", "provider");
    }

    private void requireAmendable(UnitRegister.RegisteredUnit unit, ControlZone zone) {
        if (zone != unit.zone() || !offers.including(unit.bidder(), unit.id()).isEmpty()) {
            throw Refusal.conflict(
                    Finding.of("unit-is-fixed", "A unit keeps its control zone, and once offered all its data.")
                            .withRemedy("Withdraw the offer, or register the changed unit under a new id."));
        }
    }

    private void requireFree(InertiaUnitId id) {
        if (register.units.find(id).isPresent() || register.groups.find(id).isPresent()) {
            throw Refusal.conflict(
                    Finding.of("already-exists", "This id is taken.").at("id").withRemedy("Choose another."));
        }
    }

    private static Stream<Finding> nameDefects(String name) {
        return name.isBlank() || name.length() > MAX_NAME
                ? Stream.of(Finding.of("invalid-value", "A name has 1 to " + MAX_NAME + " characters.")
                        .at("name"))
                : Stream.empty();
    }
}
