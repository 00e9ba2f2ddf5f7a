package stromvkg.auction.readings;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.approval.Proposal;
import stromvkg.chassis.readings.ReadingsInForce;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;

/** The readings in force, and the regulator's proposals to change them. */
@RestController
class ReadingsController {
    record Rejection(String reason) {}

    private final Choosing choosing;
    private final ReadingsInForce inForce;

    ReadingsController(Choosing choosing, ReadingsInForce inForce) {
        this.choosing = choosing;
        this.inForce = inForce;
    }

    @Operation(summary = "How this market reads the contested points of the law, with every change and its reasons")
    @GetMapping(Choosing.PUBLIC)
    PublicReadings readings() {
        return PublicReadings.of(inForce);
    }

    @Operation(summary = "Propose to change readings from a day on")
    @PostMapping(Choosing.PROPOSALS)
    @ResponseStatus(HttpStatus.CREATED)
    Proposal<ProposedReadings> propose(Caller caller, @RequestBody ProposedReadings content) {
        return choosing.propose(caller, content);
    }

    @Operation(summary = "The proposals to change readings")
    @GetMapping(Choosing.PROPOSALS)
    Page<Proposal<ProposedReadings>> list(
            Paging paging, @RequestParam(required = false) Proposal.@Nullable Status status) {
        return choosing.approval.page(paging, status);
    }

    @Operation(summary = "One proposal to change readings")
    @GetMapping(Choosing.PROPOSALS + "/{id}")
    Proposal<ProposedReadings> read(@PathVariable String id) {
        return choosing.approval.get(id);
    }

    @Operation(summary = "Confirm a proposal as a second person, which publishes the change")
    @PostMapping(Choosing.PROPOSALS + "/{id}/confirmation")
    Proposal<ProposedReadings> confirm(Caller caller, @PathVariable String id) {
        return choosing.confirm(caller, id);
    }

    @Operation(summary = "Reject another person's proposal")
    @PostMapping(Choosing.PROPOSALS + "/{id}/rejection")
    Proposal<ProposedReadings> reject(Caller caller, @PathVariable String id, @RequestBody Rejection rejection) {
        return choosing.reject(caller, id, rejection.reason());
    }

    @Operation(summary = "Withdraw your own proposal")
    @PostMapping(Choosing.PROPOSALS + "/{id}/withdrawal")
    Proposal<ProposedReadings> withdraw(Caller caller, @PathVariable String id) {
        return choosing.withdraw(caller, id);
    }
}
