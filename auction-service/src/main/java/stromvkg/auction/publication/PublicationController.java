package stromvkg.auction.publication;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.bid.BidSeal;
import stromvkg.auction.bid.Bids;
import stromvkg.auction.bid.CourtOrder;
import stromvkg.auction.bid.SealedBid;
import stromvkg.auction.bid.StoredBid;
import stromvkg.auction.clearing.ClearedRound;
import stromvkg.auction.clearing.Clearings;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.web.Download;
import stromvkg.rules.auction.BidResult;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;

/** Results: their publication, what everyone and what each bidder may read, and court orders. */
@RestController
@RequestMapping("/api/v1")
class PublicationController {
    /**
     * A bid's result for its bidder.
     *
     * @param award present for a winner, also for one by a court's order, whose {@code result} stays that of the clearing
     */
    record OwnResult(
            BidResult result,
            List<Derivation> derivations,
            @Nullable PublishedAward award) {
        /** Keeps the bid value out of any log. */
        @Override
        public String toString() {
            return "OwnResult[" + result.bid() + "]";
        }
    }

    private final Rounds rounds;
    private final Bids bids;
    private final Clearings clearings;
    private final Publishing publishing;
    private final PublishedAwards awards;
    private final AwardNotices notices;
    private final Commands commands;
    private final Market market;

    PublicationController(
            Rounds rounds,
            Bids bids,
            Clearings clearings,
            Publishing publishing,
            PublishedAwards awards,
            AwardNotices notices,
            Commands commands,
            Market market) {
        this.rounds = rounds;
        this.bids = bids;
        this.clearings = clearings;
        this.publishing = publishing;
        this.awards = awards;
        this.notices = notices;
        this.commands = commands;
        this.market = market;
    }

    @Operation(summary = "Publish the approved result, which makes the awards (§ 51)")
    @PostMapping("/admin/rounds/{round}/publication")
    PublicResult publish(@PathVariable RoundId round) {
        publishing.publish(rounds.get(round, RoundStatus.DRAFT));
        return result(round);
    }

    @Operation(summary = "The result of a round (§ 51(1))")
    @GetMapping("/public/rounds/{round}/result")
    PublicResult result(@PathVariable RoundId round) {
        return PublicResult.of(published(round), awards.of(round), market);
    }

    @Operation(summary = "The result of a round as a workbook")
    @GetMapping("/public/rounds/{round}/result.xlsx")
    ResponseEntity<byte[]> workbook(@PathVariable RoundId round) {
        return Download.of(
                "Ergebnis-" + round + ".xlsx", Download.XLSX, result(round).toXlsx());
    }

    @Operation(summary = "What became of your bid, and why")
    @GetMapping("/bids/{bid}/result")
    OwnResult own(Caller caller, @PathVariable BidId bid) {
        RoundState round = published(bids.own(caller.bidder(), bid).round());
        ClearedRound.ExplainedBid explained = clearings.stored(round).explain(round.terms(market), bid);
        return new OwnResult(
                explained.result(), explained.derivations(), awards.find(bid).orElse(null));
    }

    @Operation(summary = "Your notice on your bids of a round, as a PDF")
    @GetMapping("/rounds/{round}/award-notice")
    ResponseEntity<byte[]> ownNotice(Caller caller, @PathVariable RoundId round) {
        return pdf(round, caller.bidder());
    }

    @Operation(summary = "A bidder's notice, as a PDF")
    @GetMapping("/admin/rounds/{round}/award-notices/{bidder}")
    ResponseEntity<byte[]> notice(Caller caller, @PathVariable RoundId round, @PathVariable BidderId bidder) {
        BidSeal.requireRegulator(caller);
        return pdf(round, bidder);
    }

    @Operation(summary = "Record a final court order that a bid be awarded (§ 83(1))")
    @PutMapping("/admin/bids/{bid}/court-order")
    CourtOrder recordOrder(Caller caller, @PathVariable BidId bid, @RequestBody CourtOrder order) {
        publishing.checkOrder(roundOf(bids.get(bid)), bid, order);
        commands.send(new SealedBid.RecordCourtOrder(bid, order, caller.subject()));
        return order;
    }

    @Operation(summary = "Confirm the court order as a second person, which makes the additional award")
    @PostMapping("/admin/bids/{bid}/court-order/confirmation")
    PublishedAward confirmOrder(Caller caller, @PathVariable BidId bid) {
        StoredBid stored = bids.get(bid);
        RoundState round = roundOf(stored);
        CourtOrder order = Optional.ofNullable(stored.courtOrder())
                .orElseThrow(() -> Refusal.notFound("court order for bid", bid));
        publishing.checkOrder(round, bid, order);
        publishing.awardOnOrder(round, bid, caller.subject());
        return awards.find(bid).orElseThrow();
    }

    private RoundState roundOf(StoredBid bid) {
        return rounds.get(bid.round(), RoundStatus.BIDDING).require("a court order", RoundStatus.PUBLISHED);
    }

    private RoundState published(RoundId round) {
        return rounds.find(round)
                .filter(state -> state.status() == RoundStatus.PUBLISHED)
                .orElseThrow(() -> Refusal.notFound("result of round", round));
    }

    private ResponseEntity<byte[]> pdf(RoundId round, BidderId bidder) {
        return Download.of(
                "Bescheid-" + round + ".pdf", MediaType.APPLICATION_PDF, notices.pdf(published(round), bidder));
    }
}
