package stromvkg.auction.exclusion;

import io.swagger.v3.oas.annotations.Operation;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;

/** § 50(3): requests for documents on a bidder's owners. */
@RestController
class OwnershipController {
    private static final String OWN = "/api/v1/ownership-requests";

    record DocumentRequest(BidderId bidder, String documents) {}

    private final OwnershipRequests requests;
    private final Participants participants;
    private final Commands commands;
    private final Notices notices;
    private final MarketClock clock;
    private final Market market;

    OwnershipController(
            OwnershipRequests requests,
            Participants participants,
            Commands commands,
            Notices notices,
            MarketClock clock,
            Market market) {
        this.requests = requests;
        this.participants = participants;
        this.commands = commands;
        this.notices = notices;
        this.clock = clock;
        this.market = market;
    }

    @Operation(summary = "Ask a bidder for documents on its owners (§ 50(3))")
    @PostMapping("/api/v1/admin/ownership-requests")
    @ResponseStatus(HttpStatus.CREATED)
    OwnershipRequests.Inquiry ask(@RequestBody DocumentRequest request) {
        BidderId bidder = participants
                .bidder(request.bidder(), clock.today())
                .orElseThrow(() -> Refusal.notFound("bidder", request.bidder()))
                .bidder();
        String id = UUID.randomUUID().toString();
        commands.send(new OwnershipRequest.Ask(id, bidder, request.documents()));
        OwnershipRequests.Inquiry inquiry = requests.table.get(id);
        Wording duty = new Wording(
                "Unterlagen zur Beteiligungsstruktur vorlegen: " + inquiry.documents(),
                "Hand in documents on your owners: " + inquiry.documents());
        notices.tell(Party.of(bidder), duty, OWN);
        notices.due(
                "ownership/" + id,
                Party.of(bidder),
                duty,
                market.part(RoundTerms.PART).section("ownership-documents-period"),
                inquiry.dueOn(),
                OWN);
        return inquiry;
    }

    @Operation(summary = "Note that the documents have come")
    @PostMapping("/api/v1/admin/ownership-requests/{id}/receipt")
    OwnershipRequests.Inquiry received(@PathVariable String id) {
        commands.send(new OwnershipRequest.NoteReceipt(requests.table.get(id).id()));
        notices.ended("ownership/" + id);
        return requests.table.get(id);
    }

    @Operation(summary = "All requests for documents on owners")
    @GetMapping("/api/v1/admin/ownership-requests")
    Page<OwnershipRequests.Inquiry> all(Paging paging) {
        return requests.table.all().page(paging, "bidder");
    }

    @Operation(summary = "The documents on your owners that the regulator has asked for")
    @GetMapping(OWN)
    Page<OwnershipRequests.Inquiry> own(Caller caller, Paging paging) {
        return requests.table.where("bidder", caller.bidder()).page(paging);
    }
}
