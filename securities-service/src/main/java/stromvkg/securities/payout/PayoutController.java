package stromvkg.securities.payout;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.Download;
import stromvkg.events.notice.Wording;
import stromvkg.formats.bank.PaymentOrder;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.party.Holders;
import stromvkg.securities.party.Staff;
import stromvkg.securities.payout.Payouts.PayoutView;

@RestController
@RequestMapping({Staff.ADMIN, Staff.BACK_OFFICE})
class PayoutController {
    private final Commands commands;
    private final Payouts payouts;
    private final Refunds refunds;
    private final Holders holders;
    private final Notices notices;

    PayoutController(Commands commands, Payouts payouts, Refunds refunds, Holders holders, Notices notices) {
        this.commands = commands;
        this.payouts = payouts;
        this.refunds = refunds;
        this.holders = holders;
        this.notices = notices;
    }

    @Operation(summary = "The cash that is to go back and is in no pay-out yet")
    @GetMapping("/refunds")
    Page<Refunds.Refund> due(Caller caller, Paging paging, @RequestParam(required = false) @Nullable Holder holder) {
        return paging.of(refunds.due(Staff.reading(caller, holder)));
    }

    @Operation(summary = "A holder's pay-outs, the newest first")
    @GetMapping("/payouts")
    Page<PayoutView> list(Caller caller, Paging paging, @RequestParam(required = false) @Nullable Holder holder) {
        return payouts.table
                .where("holder", Staff.reading(caller, holder))
                .orderByDescending("id")
                .page(paging, "status")
                .map(payouts::withProgress);
    }

    @Operation(summary = "One pay-out")
    @GetMapping("/payouts/{id}")
    PayoutView get(Caller caller, @PathVariable String id) {
        return payouts.withProgress(payouts.table.get(id, payout -> Staff.mayRead(caller, payout.holder())));
    }

    @Operation(summary = "Prepare a pay-out of all refunds that can be paid")
    @PostMapping("/payouts")
    @ResponseStatus(HttpStatus.CREATED)
    PayoutView prepare(Caller caller) {
        Holder holder = Staff.own(caller);
        String id = String.format(
                Locale.ROOT,
                "SEC-%s-%06d",
                holder.code().toUpperCase(Locale.ROOT),
                payouts.table.where("holder", holder).count() + 1);
        List<Payout.Line> lines = refunds.lines(holder, id);
        if (lines.isEmpty()) {
            throw Refusal.conflict(
                    Finding.of("nothing-to-pay", "No refund is due to a party with a valid bank account."));
        }
        commands.send(new Payout.Prepare(id, holder, holders.bankAccount(holder), lines, caller.subject()));
        lines.forEach(line -> refunds.reserve(line, id));
        notices.tell(
                Staff.party(holder),
                new Wording(
                        "Die Auszahlung " + id + " wartet auf die Freigabe durch eine zweite Person.",
                        "Pay-out " + id + " waits for a second person to release it."),
                Staff.routes(holder) + "/payouts/" + id);
        return get(caller, id);
    }

    @Operation(summary = "Release a pay-out that another person has prepared")
    @PostMapping("/payouts/{id}/release")
    PayoutView release(Caller caller, @PathVariable String id) {
        commands.send(new Payout.Release(own(caller, id).id(), caller.subject()));
        return get(caller, id);
    }

    @Operation(summary = "Cancel a pay-out that is not released; its refunds are due again")
    @PostMapping("/payouts/{id}/cancellation")
    PayoutView cancel(Caller caller, @PathVariable String id) {
        PayoutView payout = own(caller, id);
        commands.send(new Payout.Cancel(id, caller.subject()));
        payout.lines().forEach(line -> refunds.free(line, id));
        return get(caller, id);
    }

    @Operation(summary = "The payment file of a released pay-out, as pain.001.001.09; always the same bytes")
    @GetMapping("/payouts/{id}/file")
    ResponseEntity<byte[]> file(Caller caller, @PathVariable String id) {
        PayoutView payout = get(caller, id);
        Instant releasedAt = payout.releasedAt();
        if (releasedAt == null) {
            throw Refusal.conflict(Finding.of("not-released", "Only a released pay-out has a payment file."));
        }
        return Download.of(
                id + ".xml",
                MediaType.APPLICATION_XML,
                new PaymentOrder(
                                id,
                                releasedAt,
                                MarketTime.dayOf(releasedAt),
                                payout.debtor(),
                                payout.lines().stream()
                                        .map(Payout.Line::transfer)
                                        .toList())
                        .toPain001());
    }

    private PayoutView own(Caller caller, String id) {
        return payouts.table.get(id, payout -> payout.holder() == Staff.own(caller));
    }
}
