package stromvkg.auction.obligation;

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
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.market.BidId;
import stromvkg.rules.obligation.Endings;

/** §§ 53 to 55: what the regulator decides about an award. */
@RestController
class EndController {
    private static final String PROPOSALS = "/api/v1/admin/end-proposals";

    private final EndProposals proposals;
    private final EndProcedure procedure;

    EndController(EndProposals proposals, EndProcedure procedure) {
        this.proposals = proposals;
        this.procedure = procedure;
    }

    @Operation(
            summary =
                    "Propose to determine a lapse (§ 53 Nr. 5), to revoke an award (§ 54) or to record its annulment (§ 55(1))")
    @PostMapping("/api/v1/admin/obligations/{id}/end-proposals")
    @ResponseStatus(HttpStatus.CREATED)
    EndProposal propose(Caller caller, @PathVariable BidId id, @RequestBody Endings.Decision decision) {
        return procedure.propose(id, decision, caller.subject());
    }

    @Operation(summary = "The proposals to end an award")
    @GetMapping(PROPOSALS)
    Page<EndProposal> list(
            Paging paging,
            @RequestParam(required = false) EndProposal.@Nullable Status status,
            @RequestParam(required = false) @Nullable BidId obligation) {
        return proposals
                .table
                .all()
                .whereGiven("status", status)
                .whereGiven("obligation", obligation)
                .page(paging, "obligation");
    }

    @Operation(summary = "Confirm a proposal as a second person, which ends the award")
    @PostMapping(PROPOSALS + "/{id}/confirmation")
    EndProposal confirm(Caller caller, @PathVariable String id) {
        return procedure.confirm(id, caller.subject());
    }

    @Operation(summary = "Discard a proposal")
    @PostMapping(PROPOSALS + "/{id}/discard")
    EndProposal discard(Caller caller, @PathVariable String id) {
        return procedure.discard(id, caller.subject());
    }
}
