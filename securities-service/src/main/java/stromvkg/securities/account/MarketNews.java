package stromvkg.securities.account;

import java.time.Instant;
import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.axonframework.eventhandling.Timestamp;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.auction.BidAwarded;
import stromvkg.events.auction.BidReceived;
import stromvkg.events.auction.BidRejected;
import stromvkg.events.auction.BidWithdrawn;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.obligation.NonRealisationPenaltyClaimed;
import stromvkg.events.obligation.ObligationsReplaced;
import stromvkg.events.obligation.PenaltyRuledOut;
import stromvkg.events.prequalification.CompletionApplied;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.prequalification.SecurityInquired;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.events.settlement.ClaimOverdue;
import stromvkg.events.settlement.ClaimPaid;
import stromvkg.events.settlement.TermSettled;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Sha256;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.readings.ReadingSwitch;
import stromvkg.rules.securities.Standing;
import stromvkg.securities.party.Holders;

/** Turns the other services' events into facts for the bids' accounts, and has accounts reviewed as time passes. */
@Reaction
class MarketNews {
    private final Accounts accounts;
    private final Dossiers dossiers;
    private final Market market;

    MarketNews(Accounts accounts, Dossiers dossiers, Market market) {
        this.accounts = accounts;
        this.dossiers = dossiers;
        this.market = market;
    }

    @EventHandler
    void on(BidReceived event) {
        note(new Fact.Placed(
                event.bid(),
                new Fact.Terms(
                        event.bidder(),
                        event.round(),
                        event.kind(),
                        event.controlZone(),
                        event.bidDate(),
                        event.termYears()),
                event.fee(),
                event.bidSecurity()));
    }

    @EventHandler
    void on(BidWithdrawn event) {
        note(new Fact.Lost(event.bid(), Standing.Outcome.WITHDRAWN));
    }

    @EventHandler
    void on(BidRejected event) {
        Standing.Outcome ofBid = event.excluded() ? Standing.Outcome.EXCLUDED : Standing.Outcome.NOT_AWARDED;
        note(new Fact.Lost(event.bid(), event.bidderExcluded() ? Standing.Outcome.BIDDER_EXCLUDED : ofBid));
    }

    @EventHandler
    void on(BidAwarded event) {
        Obligation won = event.obligation();
        note(new Fact.Awarded(
                won.bid(),
                new Fact.Terms(
                        won.bidder(),
                        won.round(),
                        won.roundKind(),
                        won.controlZone(),
                        event.bidDate(),
                        won.termYears()),
                event.notifiedOn(),
                event.realisationSecurity(),
                event.performanceSecurity()));
    }

    @EventHandler
    void on(CompletionApplied event) {
        if (event.operatingEvidenceDeferred()) {
            note(new Fact.EvidenceDeferred(event.bid()));
        }
    }

    @EventHandler
    void on(CompletionDecided event) {
        Standing.Completion timing = event.inTime() ? Standing.Completion.IN_TIME : Standing.Completion.LATE;
        note(new Fact.Completed(event.bid(), event.accepted() ? timing : Standing.Completion.REFUSED));
    }

    @EventHandler
    void on(AwardEnded event) {
        note(new Fact.Ended(event.bid(), event.from()));
    }

    @EventHandler
    void on(NonRealisationPenaltyClaimed event) {
        note(new Fact.PenaltyClaimed(event.bid(), event.total(), event.dueOn(), event.last()));
    }

    @EventHandler
    void on(PenaltyRuledOut event) {
        note(new Fact.NoPenalty(event.bid()));
    }

    @EventHandler
    void on(SecurityInquired event) {
        note(new Fact.Inquired(event.bid(), event.day()));
    }

    @EventHandler
    void on(ObligationsReplaced event, @Timestamp Instant approvedAt) {
        LocalDate from = new stromvkg.rules.obligation.Transfers(market)
                .takesEffectOn(event.from(), MarketTime.dayOf(approvedAt));
        note(new Fact.Transfer(
                event.bid(),
                Sha256.of(Json.write(event)).substring(0, 16),
                from,
                event.successors().stream()
                        .map(part -> new Fact.Transfer.Share(part.bid(), part.bidder(), part.reducedMw()))
                        .toList()));
    }

    @EventHandler
    void on(ClaimOverdue event) {
        note(new Fact.ClaimUnpaid(event.bid(), event.claim(), event.bidder(), event.secured()));
    }

    @EventHandler
    void on(TermSettled event) {
        note(new Fact.TermOver(event.bid()));
    }

    /** Most claims were never overdue, and would only lengthen the account's history. */
    @EventHandler
    void on(ClaimPaid event) {
        if (dossiers.find(event.bid())
                .filter(dues -> dues.dossier().award != null)
                .isEmpty()) {
            note(new Fact.ClaimSettled(event.bid(), event.claim()));
        }
    }

    @EventHandler
    void on(AccountEvent.PartSplitOff event) {
        accounts.instruct(event.award().bid(), new Instruction.TakeOver(event));
    }

    @EventHandler
    void on(ReadingsChanged event) {
        if (event.concerns(ReadingSwitch.Subject.DEADLINE)) {
            accounts.redate();
        }
    }

    @EventHandler
    void on(Accounts.ReviewDue event) {
        accounts.instruct(event.bid(), new Instruction.Reconsider());
    }

    @EventHandler
    void on(Holders.BooksClosed event) {

        dossiers.heldBy(event.holder()).list().stream()
                .map(dossiers::dues)
                .filter(dues -> dues.deadlines().anyMatch(day -> !day.isAfter(event.through())))
                .forEach(dues -> accounts.instruct(dues.dossier().bid, new Instruction.Reconsider()));
    }

    private void note(Fact fact) {
        accounts.instruct(fact.bid(), new Instruction.Note(fact));
    }
}
