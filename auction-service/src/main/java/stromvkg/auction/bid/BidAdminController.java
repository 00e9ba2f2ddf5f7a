package stromvkg.auction.bid;

import io.swagger.v3.oas.annotations.Operation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.RoundId;

/** The bids for staff. A value shows only to the regulator, and only after the opening. */
@RestController
class BidAdminController {
    private final Bids bids;
    private final BidSeal seal;
    private final Rounds rounds;

    BidAdminController(Bids bids, BidSeal seal, Rounds rounds) {
        this.bids = bids;
        this.seal = seal;
        this.rounds = rounds;
    }

    @Operation(summary = "The bids of a round")
    @GetMapping("/api/v1/admin/rounds/{round}/bids")
    Page<BidSummary> all(
            Caller caller,
            @PathVariable RoundId round,
            @RequestParam(required = false) @Nullable BidderId bidder,
            @RequestParam(required = false) @Nullable BidStatus status,
            Paging paging) {
        RoundState state = rounds.get(round, RoundStatus.DRAFT);
        return bids.page(bidder, round, status, paging).map(bid -> view(caller, state, bid));
    }

    @Operation(summary = "A bid")
    @GetMapping("/api/v1/admin/bids/{bid}")
    BidSummary one(Caller caller, @PathVariable BidId bid) {
        StoredBid stored = bids.get(bid);
        return view(caller, rounds.get(stored.round(), RoundStatus.BIDDING), stored);
    }

    private BidSummary view(Caller caller, RoundState round, StoredBid bid) {
        return BidSummary.of(
                bid, caller.role() == Role.REGULATOR ? seal.opened(round, bid).orElse(null) : null);
    }
}
