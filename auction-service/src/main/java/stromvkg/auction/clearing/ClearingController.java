package stromvkg.auction.clearing;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.auction.bid.BidSeal;
import stromvkg.auction.round.AuctionRound;
import stromvkg.auction.round.RoundState;
import stromvkg.auction.round.RoundStatus;
import stromvkg.auction.round.Rounds;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Commands;
import stromvkg.rules.auction.RoundResult;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.RoundId;

/** The regulator clears a round on trial, reads the result, and approves it. */
@RestController
@RequestMapping("/api/v1/admin/rounds/{round}/clearing")
class ClearingController {
    /**
     * A trial clearing.
     *
     * @param fingerprint by which an approval names this very result
     * @param current false if the facts have changed since, so that it can be neither approved nor published
     */
    record TrialView(
            RoundStatus status,
            String fingerprint,
            String clearedBy,
            Instant clearedAt,
            List<String> approvedBy,
            boolean current,
            RoundResult result) {
        /** Keeps the bid value out of any log. */
        @Override
        public String toString() {
            return "TrialView[" + fingerprint + "]";
        }
    }

    record Approval(String fingerprint) {}

    private final Rounds rounds;
    private final Clearings clearings;
    private final Commands commands;
    private final Clock clock;
    private final Market market;

    ClearingController(Rounds rounds, Clearings clearings, Commands commands, Clock clock, Market market) {
        this.rounds = rounds;
        this.clearings = clearings;
        this.commands = commands;
        this.clock = clock;
        this.market = market;
    }

    @Operation(summary = "Run a trial clearing, in place of any earlier one and its approvals (§ 48)")
    @PostMapping
    TrialView clear(Caller caller, @PathVariable RoundId round) {
        RoundState state = rounds.get(round, RoundStatus.DRAFT)
                .require("a trial clearing", RoundStatus.OPENED, RoundStatus.CLEARED, RoundStatus.APPROVED);
        commands.send(
                new AuctionRound.RecordTrial(round, clearings.newTrial(state, caller.subject(), clock.instant())));
        return view(cleared(caller, round), true);
    }

    @Operation(
            summary =
                    "The trial clearing, or the published one: each bid's fate, the limit bid, the lot and the readings")
    @GetMapping
    TrialView read(Caller caller, @PathVariable RoundId round) {
        RoundState state = cleared(caller, round);
        return view(state, state.status() == RoundStatus.PUBLISHED || clearings.isCurrent(state));
    }

    @Operation(summary = "The clearing with all its inputs, from which it can be recomputed")
    @GetMapping("/record")
    ClearedRound record(Caller caller, @PathVariable RoundId round) {
        return clearings.stored(cleared(caller, round));
    }

    @Operation(summary = "How each figure of one bid came about")
    @GetMapping("/bids/{bid}")
    ClearedRound.ExplainedBid explain(Caller caller, @PathVariable RoundId round, @PathVariable BidId bid) {
        RoundState state = cleared(caller, round);
        return clearings.stored(state).explain(state.terms(market), bid);
    }

    @Operation(summary = "Approve the trial clearing. It takes two people who neither opened the bids nor ran it")
    @PostMapping("/approvals")
    TrialView approve(Caller caller, @PathVariable RoundId round, @RequestBody Approval approval) {
        clearings.requireCurrent(rounds.get(round, RoundStatus.DRAFT).require("an approval", RoundStatus.CLEARED));
        commands.send(new AuctionRound.Approve(round, approval.fingerprint(), caller.subject()));
        return view(cleared(caller, round), true);
    }

    private RoundState cleared(Caller caller, RoundId round) {
        BidSeal.requireRegulator(caller);
        return rounds.get(round, RoundStatus.DRAFT)
                .require("reading its clearing", RoundStatus.CLEARED, RoundStatus.APPROVED, RoundStatus.PUBLISHED);
    }

    private TrialView view(RoundState round, boolean current) {
        RoundState.Trial trial = round.trial();
        return new TrialView(
                round.status(),
                trial.fingerprint(),
                trial.by(),
                trial.at(),
                round.procedure().approvedBy(),
                current,
                clearings.stored(round).result());
    }
}
