package stromvkg.prequalification.bidder;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Optional;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.PersonalData;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.prequalification.bidder.Bidders.BidderView;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.prequalification.ApplicationCheck;
import stromvkg.rules.prequalification.BidderDetails;
import stromvkg.rules.prequalification.Contact;
import stromvkg.rules.prequalification.DetailsForm;
import stromvkg.rules.prequalification.Lookups;
import stromvkg.rules.prequalification.RegisterComparison;

@RestController
class BidderController {
    record BidderRequest(BidderDetails details, Contact contact) {}

    private final Commands commands;
    private final Bidders bidders;
    private final PersonalData vault;
    private final EventLog log;
    private final Notices notices;
    private final RegisterComparison register;

    BidderController(
            Commands commands, Bidders bidders, PersonalData vault, EventLog log, Notices notices, Lookups lookups) {
        this.register = new RegisterComparison(lookups);
        this.commands = commands;
        this.bidders = bidders;
        this.vault = vault;
        this.log = log;
        this.notices = notices;
    }

    @Operation(summary = "Give or change the details and declarations of one's organisation")
    @PutMapping("/api/v1/bidder")
    BidderView give(Caller caller, @RequestBody BidderRequest request) {
        Refusal.ifAny(DetailsForm.faults(request.details(), request.contact()));
        Optional<BidderView> earlier = bidders.table.find(caller.bidder());
        earlier.ifPresent(view -> vault.erase(view.contact()));
        Bidder.Entry entry = new Bidder.Entry(
                request.details(),
                vault.put(request.contact()),
                ApplicationCheck.suffices(request.details(), request.contact()),
                caller.subject());
        commands.send(
                earlier.isEmpty()
                        ? new Bidder.Register(caller.bidder(), entry)
                        : new Bidder.Change(caller.bidder(), entry));
        return own(caller);
    }

    @Operation(summary = "One's organisation, and what its details still lack")
    @GetMapping("/api/v1/bidder")
    BidderView own(Caller caller) {
        return bidders.table.get(caller.bidder());
    }

    @Operation(summary = "One's organisation against the register, field by field")
    @GetMapping("/api/v1/bidder/check")
    List<RegisterComparison.Field> ownCheck(Caller caller) {
        return register.compare(own(caller).details());
    }

    @Operation(summary = "One's contact person")
    @GetMapping("/api/v1/bidder/contact")
    Contact ownContact(Caller caller) {
        return contactOf(own(caller));
    }

    @Operation(summary = "Erase one's contact person")
    @DeleteMapping("/api/v1/bidder/contact")
    BidderView eraseOwnContact(Caller caller) {
        return erase(caller, caller.bidder());
    }

    @Operation(summary = "Erase a bidder's contact person")
    @DeleteMapping("/api/v1/admin/bidders/{id}/contact")
    BidderView erase(Caller caller, @PathVariable BidderId id) {
        BidderView bidder = bidders.table.get(id);
        vault.erase(bidder.contact());
        log.record("contact", id, new Bidder.ContactErased(id, caller.subject()));
        notices.tell(
                Party.of(id),
                new Wording(
                        "Die Daten Ihrer Kontaktperson sind gelöscht. Bitte benennen Sie eine neue.",
                        "Your contact person's data has been erased. Please name a new one."),
                "/api/v1/bidder");
        return bidders.table.get(id);
    }

    @Operation(summary = "The bidders; for a TSO, those with a plant in its zone")
    @GetMapping("/api/v1/backoffice/bidders")
    Page<BidderView> all(Caller caller, Paging paging) {
        return bidders.visibleTo(caller).page(paging, "details.name", "details.mastrNumber");
    }

    @Operation(summary = "A bidder")
    @GetMapping("/api/v1/backoffice/bidders/{id}")
    BidderView one(Caller caller, @PathVariable BidderId id) {
        return bidders.visibleTo(caller).where("id", id).first().orElseThrow(() -> Refusal.notFound("bidder", id));
    }

    @Operation(summary = "A bidder's contact person")
    @GetMapping("/api/v1/backoffice/bidders/{id}/contact")
    Contact contact(Caller caller, @PathVariable BidderId id) {
        return contactOf(one(caller, id));
    }

    @Operation(summary = "A bidder against the register, field by field")
    @GetMapping("/api/v1/backoffice/bidders/{id}/check")
    List<RegisterComparison.Field> check(Caller caller, @PathVariable BidderId id) {
        return register.compare(one(caller, id).details());
    }

    private Contact contactOf(BidderView bidder) {
        return vault.find(bidder.contact(), Contact.class)
                .orElseThrow(() -> Refusal.notFound("contact of bidder", bidder.id()));
    }
}
