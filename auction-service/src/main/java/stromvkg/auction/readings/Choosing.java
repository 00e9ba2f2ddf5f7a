package stromvkg.auction.readings;

import java.util.Arrays;
import java.util.Collections;
import org.springframework.stereotype.Component;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.approval.Approval;
import stromvkg.chassis.approval.Approvals;
import stromvkg.chassis.approval.Proposal;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.readings.ReadingsInForce;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.notice.Party;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.readings.ChosenReadings;

/** Two people at the regulator change the market's readings, and everybody is told. */
@Component
class Choosing {
    static final String PUBLIC = "/api/v1/public/readings";
    static final String PROPOSALS = "/api/v1/admin/reading-proposals";

    final Approval<ProposedReadings> approval;
    private final ReadingsInForce inForce;
    private final Participants participants;
    private final EventLog log;
    private final Notices notices;
    private final MarketClock clock;

    Choosing(
            Approvals approvals,
            ReadingsInForce inForce,
            Participants participants,
            EventLog log,
            Notices notices,
            MarketClock clock) {
        this.approval = approvals.of("reading-proposal", ProposedReadings.class);
        this.inForce = inForce;
        this.participants = participants;
        this.log = log;
        this.notices = notices;
        this.clock = clock;
    }

    Proposal<ProposedReadings> propose(Caller caller, ProposedReadings content) {
        check(content);
        for (Proposal<ProposedReadings> open : approval.open()) {
            if (!Collections.disjoint(
                    open.content().readings().keySet(), content.readings().keySet())) {
                throw Refusal.conflict(Finding.of(Message.of("readings.reading-already-proposed", open.id())));
            }
        }
        Proposal<ProposedReadings> proposal = approval.propose(caller, content);
        tellStaff(proposal);
        return proposal;
    }

    Proposal<ProposedReadings> confirm(Caller caller, String id) {
        Proposal<ProposedReadings> proposal = approval.confirm(caller, id);
        ProposedReadings content = proposal.content();
        check(content);
        log.record(
                "readings",
                "market",
                new ReadingsChanged(
                        id,
                        content.from(),
                        content.change().readings(),
                        content.reasons().strip(),
                        clock.today()));
        Message text = Message.of("readings.changed", content.from(), ChosenReadings.inOneLine(content.readings()));
        notices.tell(Party.REGULATOR, text, PUBLIC);
        Arrays.stream(ControlZone.values()).forEach(zone -> notices.tell(Party.of(zone), text, PUBLIC));
        participants.everyBidder().forEach(bidder -> notices.tell(Party.of(bidder), text, PUBLIC));
        return proposal;
    }

    Proposal<ProposedReadings> reject(Caller caller, String id, String reason) {
        Proposal<ProposedReadings> proposal = approval.reject(caller, id, reason);
        tellStaff(proposal);
        return proposal;
    }

    Proposal<ProposedReadings> withdraw(Caller caller, String id) {
        Proposal<ProposedReadings> proposal = approval.withdraw(caller, id);
        tellStaff(proposal);
        return proposal;
    }

    private void check(ProposedReadings content) {
        Refusal.ifAny(content.defects(clock.today()));
        if (!inForce.history().isAlteredBy(content.change())) {
            throw Refusal.conflict(Finding.of(Message.of("readings.readings-unchanged")));
        }
    }

    private void tellStaff(Proposal<ProposedReadings> proposal) {
        notices.tell(
                Party.REGULATOR,
                Message.of("readings." + proposal.status().code(), proposal.id()),
                PROPOSALS + "/" + proposal.id());
    }
}
