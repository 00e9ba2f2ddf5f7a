package stromvkg.inertia.contract;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.inertia.party.Counterparties;
import stromvkg.inertia.party.Held;
import stromvkg.inertia.party.InertiaRoutes;
import stromvkg.inertia.party.Messenger;
import stromvkg.inertia.party.TsoDecision;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;

@RestController
class ContractController {
    record NewContract(ControlZone zone) {}

    record ContractTermination(String reasons) {}

    private static final String PATH = "/contracts";

    private final Commands commands;
    private final Contracts contracts;
    private final Counterparties parties;
    private final Messenger messenger;

    ContractController(Commands commands, Contracts contracts, Counterparties parties, Messenger messenger) {
        this.commands = commands;
        this.contracts = contracts;
        this.parties = parties;
        this.messenger = messenger;
    }

    @Operation(summary = "Request a framework contract with the TSO of a control zone")
    @PostMapping(InertiaRoutes.PROVIDER + PATH)
    @ResponseStatus(HttpStatus.CREATED)
    Contracts.Contract request(Caller caller, @RequestBody NewContract request) {
        String name = parties.provider(caller.bidder()).name();
        if (contracts.has(caller.bidder(), request.zone(), Contracts.Status.REQUESTED)
                || contracts.has(caller.bidder(), request.zone(), Contracts.Status.CONCLUDED)) {
            throw Refusal.conflict(Finding.of(
                            "contract-exists",
                            "A contract with " + request.zone().operator() + " is already requested or concluded.")
                    .at("zone"));
        }
        String id = String.format(Locale.ROOT, "RV-%06d", contracts.table.all().count() + 1);
        commands.send(new FrameworkContract.Request(id, caller.bidder(), name, request.zone()));
        Contracts.Contract contract = one(caller, id);
        messenger.tellTso(
                contract,
                PATH + "/" + id,
                name + " beantragt einen Rahmenvertrag.",
                name + " requests a framework contract.");
        return contract;
    }

    @Operation(summary = "Conclude or decline a framework contract")
    @PostMapping(InertiaRoutes.TSO + PATH + "/{id}/decision")
    Contracts.Contract decide(Caller caller, @PathVariable String id, @RequestBody TsoDecision decision) {
        Contracts.Contract contract = one(caller, id);
        commands.send(new FrameworkContract.Decide(id, decision));
        messenger.tellProvider(
                contract,
                PATH + "/" + id,
                "Der Rahmenvertrag " + id + (decision.grant() ? " ist geschlossen." : " wurde abgelehnt."),
                "The framework contract " + id + (decision.grant() ? " is concluded." : " was declined."));
        return one(caller, id);
    }

    @Operation(summary = "Terminate a framework contract; offers already made run to their end")
    @PostMapping({InertiaRoutes.PROVIDER + PATH + "/{id}/termination", InertiaRoutes.TSO + PATH + "/{id}/termination"})
    Contracts.Contract terminate(Caller caller, @PathVariable String id, @RequestBody ContractTermination request) {
        Contracts.Contract contract = one(caller, id);
        TsoDecision.requireReasons(request.reasons());
        commands.send(new FrameworkContract.Terminate(id, request.reasons()));
        String german = "Der Rahmenvertrag " + id + " ist gekündigt.";
        String english = "The framework contract " + id + " is terminated.";
        messenger.tellProvider(contract, PATH + "/" + id, german, english);
        messenger.tellTso(contract, PATH + "/" + id, german, english);
        return one(caller, id);
    }

    @Operation(summary = "The framework contracts")
    @GetMapping({InertiaRoutes.PROVIDER + PATH, InertiaRoutes.TSO + PATH})
    Page<Contracts.Contract> list(
            Caller caller, Paging paging, @RequestParam(required = false) Contracts.@Nullable Status status) {
        return Held.visibleTo(caller, contracts.table)
                .whereGiven("status", status)
                .page(paging, "provider");
    }

    @Operation(summary = "A framework contract")
    @GetMapping({InertiaRoutes.PROVIDER + PATH + "/{id}", InertiaRoutes.TSO + PATH + "/{id}"})
    Contracts.Contract one(Caller caller, @PathVariable String id) {
        return contracts.table.get(id, row -> row.isVisibleTo(caller));
    }
}
