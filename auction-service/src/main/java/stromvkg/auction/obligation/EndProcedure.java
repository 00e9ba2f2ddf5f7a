package stromvkg.auction.obligation;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.obligation.Endings;

/** §§ 53 to 55: an end cannot be undone, so one person proposes it and another confirms it. */
@Reaction
class EndProcedure {
    private final EndProposals proposals;
    private final Obligations obligations;
    private final Commands commands;
    private final EventLog log;
    private final Notices notices;
    private final MarketClock clock;
    private final Endings endings;

    EndProcedure(
            EndProposals proposals,
            Obligations obligations,
            Commands commands,
            EventLog log,
            Notices notices,
            MarketClock clock,
            Market market) {
        this.proposals = proposals;
        this.obligations = obligations;
        this.commands = commands;
        this.log = log;
        this.notices = notices;
        this.clock = clock;
        this.endings = new Endings(market);
    }

    /** Refuses at once a decision that could not be confirmed today. */
    EndProposal propose(BidId obligation, Endings.Decision decision, String person) {
        endings.decide(obligations.get(obligation).life(), decision, clock.today());
        proposals.openFor(obligation).ifPresent(open -> {
            throw Refusal.conflict(
                    Finding.of("end-already-proposed", "The proposal " + open.id() + " waits for a second person.")
                            .withRemedy("Confirm or discard it."));
        });
        String id = proposals.nextId();
        log.record("end-proposal", id, new EndProposal.Proposed(id, obligation, decision, person, clock.today()));
        notices.tell(
                Party.REGULATOR,
                new Wording(
                        "Das Ende von " + obligation + " ist vorgeschlagen und wartet auf eine zweite Person.",
                        "The end of " + obligation + " is proposed, and waits for a second person."),
                ApiClient.path("/api/v1/admin/obligations/{}", obligation));
        return proposals.table.get(id);
    }

    EndProposal confirm(String id, String person) {
        EndProposal proposal = open(id);
        SecondPerson.require(person, List.of(proposal.proposedBy()));
        close(proposal, EndProposal.Status.CONFIRMED, person);
        commands.send(new CapacityObligation.Decide(proposal.obligation(), proposal.decision()));
        return proposals.table.get(id);
    }

    EndProposal discard(String id, String person) {
        close(open(id), EndProposal.Status.DISCARDED, person);
        return proposals.table.get(id);
    }

    @EventHandler
    void on(ObligationEvent.EndRecorded event) {
        proposals.openFor(event.bid()).ifPresent(overtaken -> close(overtaken, EndProposal.Status.DISCARDED, null));
    }

    private EndProposal open(String id) {
        EndProposal proposal = proposals.table.get(id);
        if (proposal.status() != EndProposal.Status.PROPOSED) {
            throw Refusal.conflict(Finding.of(
                    "proposal-closed",
                    "The proposal is already " + proposal.status().code() + "."));
        }
        return proposal;
    }

    private void close(EndProposal proposal, EndProposal.Status status, @Nullable String person) {
        log.record("end-proposal", proposal.id(), new EndProposal.Closed(proposal.id(), status, person));
    }
}
