package stromvkg.sample;

import io.swagger.v3.oas.annotations.Operation;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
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
import stromvkg.chassis.web.Calculation;
import stromvkg.chassis.web.ConcurrentWrite;
import stromvkg.chassis.web.Previewable;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

@RestController
class AccountController {
    record NewAccount(
            BidId id,
            LocalDate expiresOn,
            List<Money> deposits,
            @Nullable ControlZone zone) {}

    record Deposit(Money amount) {}

    private final Commands commands;
    private final Accounts accounts;

    AccountController(Commands commands, Accounts accounts) {
        this.commands = commands;
        this.accounts = accounts;
    }

    @Operation(summary = "Open an account")
    @PostMapping("/api/v1/accounts")
    @ResponseStatus(HttpStatus.CREATED)
    Accounts.View open(Caller caller, @RequestBody NewAccount request) {
        commands.send(new Account.Open(request.id(), caller.bidder(), request.expiresOn()));
        request.deposits().forEach(amount -> commands.send(new Account.PayIn(request.id(), amount)));
        return accounts.table.get(request.id());
    }

    @ConcurrentWrite
    @PostMapping("/api/v1/accounts/{id}/deposits")
    Accounts.View payIn(Caller caller, @PathVariable BidId id, @RequestBody Deposit request) {
        commands.send(new Account.PayIn(own(caller, id).id(), request.amount()));
        return accounts.table.get(id);
    }

    @Previewable
    @PostMapping("/api/v1/accounts/{id}/slips")
    Accounts.View payInBySlip(Caller caller, @PathVariable BidId id, @RequestBody byte[] slip) {
        return payIn(caller, id, new Deposit(Money.of(new String(slip, StandardCharsets.UTF_8))));
    }

    @GetMapping("/api/v1/accounts/{id}")
    Accounts.View own(Caller caller, @PathVariable BidId id) {
        return accounts.table.get(id, view -> view.owner().equals(caller.bidder()));
    }

    @GetMapping("/api/v1/admin/accounts")
    Page<Accounts.View> all(Paging paging, @RequestParam(required = false) @Nullable BidderId owner) {
        return accounts.table.all().whereGiven("owner", owner).page(paging, "owner");
    }

    @Calculation
    @PostMapping("/api/v1/public/sizes/{zone}")
    Map<ControlZone, Integer> size(@PathVariable ControlZone zone, @RequestBody byte[] file) {
        return Map.of(zone, file.length);
    }
}
