package stromvkg.securities.party;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.formats.bank.BankAccount;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.securities.Holder;

@RestController
@RequestMapping({Staff.ADMIN, Staff.BACK_OFFICE})
class HolderController {
    record Closing(LocalDate through) {}

    private final Holders holders;
    private final EventLog log;
    private final MarketClock clock;

    HolderController(Holders holders, EventLog log, MarketClock clock) {
        this.holders = holders;
        this.log = log;
        this.clock = clock;
    }

    @Operation(summary = "A holder's bank account and the last day that it has closed")
    @GetMapping("/books")
    Holders.Books books(Caller caller, @RequestParam(required = false) @Nullable Holder holder) {
        return holders.get(Staff.reading(caller, holder));
    }

    @Operation(summary = "Name the bank account into which fees and cash securities are paid")
    @PutMapping("/bank-account")
    Holders.Books setBankAccount(Caller caller, @RequestBody BankAccount account) {
        Refusal.ifAny(account.defects());
        Holder holder = Staff.own(caller);
        holders.bankAccounts().forEach((other, taken) -> {
            if (other != holder && taken.iban().equals(account.iban())) {
                throw Refusal.conflict(Finding.of("account-taken", "This is the account of " + other.title() + ".")
                        .at("iban"));
            }
        });
        log.record("holder", holder.code(), new Holders.BankAccountSet(holder, account));
        return holders.get(holder);
    }

    @Operation(
            summary =
                    "State that all payments and guarantees up to a day are recorded, so that its deadlines are judged")
    @PostMapping("/closings")
    Holders.Books close(Caller caller, @RequestBody Closing closing) {
        if (!closing.through().isBefore(clock.today())) {
            throw Refusal.invalid(Finding.of("day-not-over", closing.through() + " is not over yet.")
                    .at("through"));
        }
        Holder holder = Staff.own(caller);
        LocalDate closed = holders.get(holder).closedThrough();
        if (closed == null || closed.isBefore(closing.through())) {
            log.record("holder", holder.code(), new Holders.BooksClosed(holder, closing.through()));
        }
        return holders.get(holder);
    }
}
