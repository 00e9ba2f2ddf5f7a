package stromvkg.auction.bid;

import io.swagger.v3.oas.annotations.Operation;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.Arrival;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.Calculation;
import stromvkg.chassis.web.ConcurrentWrite;
import stromvkg.rules.common.Finding;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;

/** A bidder's own bids. */
@RestController
@RequestMapping("/api/v1")
class BidController {
    /**
     * A bid for its bidder.
     *
     * @param receipt a compact JWS, which the key in the round's notice checks
     * @param valueSalt with which the bidder can prove the value against the receipt
     * @param warnings what would exclude the bid as things stand; listed while the round takes bids
     */
    record OwnBid(
            BidSummary bid,
            String receipt,
            String valueSalt,
            @Nullable String withdrawalReceipt,
            List<Finding> warnings) {}

    private final Bidding bidding;
    private final Bids bids;
    private final BidSeal seal;
    private final Rounds rounds;
    private final MarketClock clock;

    BidController(Bidding bidding, Bids bids, BidSeal seal, Rounds rounds, MarketClock clock) {
        this.bidding = bidding;
        this.bids = bids;
        this.seal = seal;
        this.rounds = rounds;
        this.clock = clock;
    }

    @Operation(summary = "A dry run: every defect of a bid, with section and remedy. Nothing is stored")
    @Calculation
    @BodyLimit(megabytes = BidRequest.MAX_MEGABYTES)
    @PostMapping("/rounds/{round}/bid-checks")
    BidCheck check(Caller caller, @PathVariable RoundId round, @RequestBody BidRequest request) {
        return bidding.dryRun(caller.bidder(), round, request);
    }

    @Operation(summary = "Place a sealed bid. A defective one is taken, with warnings (§§ 37, 38)")
    @ConcurrentWrite
    @BodyLimit(megabytes = BidRequest.MAX_MEGABYTES)
    @PostMapping("/rounds/{round}/bids")
    ResponseEntity<OwnBid> place(
            Caller caller, @PathVariable RoundId round, @RequestBody BidRequest request, Arrival arrival) {
        Bidding.Placed placed = bidding.place(caller.bidder(), round, request, arrival);
        StoredBid bid = bids.own(caller.bidder(), placed.bid());
        return ResponseEntity.created(URI.create(ApiClient.path("/api/v1/bids/{}", bid.id())))
                .body(view(bid, seal.forBidder(caller, bid), warnings(placed.check())));
    }

    @Operation(summary = "Your bids")
    @GetMapping("/bids")
    Page<BidSummary> all(
            Caller caller,
            @RequestParam(required = false) @Nullable RoundId round,
            @RequestParam(required = false) @Nullable BidStatus status,
            Paging paging) {
        return bids.page(caller.bidder(), round, status, paging)
                .map(bid -> BidSummary.of(bid, seal.forBidder(caller, bid).value()));
    }

    @Operation(summary = "One of your bids, with its receipts")
    @GetMapping("/bids/{bid}")
    OwnBid one(Caller caller, @PathVariable BidId bid) {
        StoredBid own = bids.own(caller.bidder(), bid);
        BidSeal.Content content = seal.forBidder(caller, own);
        RoundState round = rounds.get(own.round(), RoundStatus.BIDDING);
        boolean mendable = own.status() == BidStatus.PLACED && !clock.today().isAfter(round.bidDate());
        return view(own, content, mendable ? warnings(bidding.recheck(round, own, content.value())) : List.of());
    }

    @Operation(summary = "Withdraw a bid, until its bid date ends (§ 40(2))")
    @ConcurrentWrite
    @PostMapping("/bids/{bid}/withdrawal")
    OwnBid withdraw(Caller caller, @PathVariable BidId bid, Arrival arrival) {
        bidding.withdraw(bids.own(caller.bidder(), bid), arrival);
        return one(caller, bid);
    }

    private static List<Finding> warnings(BidCheck check) {
        return Stream.concat(check.defects().stream(), check.advice().stream()).toList();
    }

    private static OwnBid view(StoredBid bid, BidSeal.Content content, List<Finding> warnings) {
        return new OwnBid(
                BidSummary.of(bid, content.value()),
                bid.submission().receipt(),
                content.salt(),
                bid.withdrawalReceipt(),
                warnings);
    }
}
