package stromvkg.settlement.document;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.obligation.AwardEnded;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.settlement.ClaimPaid;
import stromvkg.events.settlement.TermSettled;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.settlement.input.Participant;
import stromvkg.settlement.input.Participants;

/** § 46(4): tells the securities service when an obligation's last year is settled and nothing secured is open. */
@Reaction
class TermEnd {
    /** The terms that were reported. */
    @Projection
    static class Reported {
        private final ViewTable<TermSettled> terms;

        Reported(JdbcClient jdbc) {
            terms = new ViewTable<>(jdbc, "view_settled_term", TermSettled.class);
        }

        @EventHandler
        void on(TermSettled event) {
            terms.put(event.bid(), event);
        }
    }

    private final Documents documents;
    private final Participants participants;
    private final Reported reported;
    private final EventLog log;

    TermEnd(Documents documents, Participants participants, Reported reported, EventLog log) {
        this.documents = documents;
        this.participants = participants;
        this.reported = reported;
        this.log = log;
    }

    @EventHandler
    void on(Document.Issued event) {
        if (event.document().content().kind() == DocumentKind.FINAL_STATEMENT) {
            check(event.document().content().bid());
        }
    }

    @EventHandler
    void on(ClaimPaid event) {
        if (documents.account(event.claim()).secured().signum() > 0) {
            check(event.bid());
        }
    }

    @EventHandler
    void on(AwardEnded event) {
        check(event.bid());
    }

    @EventHandler
    void on(CompletionDecided event) {
        check(event.bid());
    }

    private void check(BidId bid) {
        List<Account> accounts = documents.accounts().where("bid", bid).list();
        boolean securedOpen = accounts.stream()
                .anyMatch(account -> account.secured().signum() > 0 && account.status() != Account.Status.SETTLED);
        if (!securedOpen && reported.terms.find(bid).isEmpty()) {
            participants
                    .endedWithoutRights(bid)
                    .map(AwardEnded::bidder)
                    .or(() -> lastHolder(bid, accounts))
                    .ifPresent(bidder -> log.record("term", bid, new TermSettled(bid, bidder)));
        }
    }

    /** Present once every year has its final statement, and no year follows. */
    private Optional<BidderId> lastHolder(BidId bid, List<Account> accounts) {
        Set<DeliveryYear> closed = years(accounts, DocumentKind.FINAL_STATEMENT);
        if (closed.isEmpty() || !closed.containsAll(years(accounts, DocumentKind.PROVISIONAL_STATEMENT))) {
            return Optional.empty();
        }
        DeliveryYear last = Collections.max(closed);
        boolean goesOn = participants
                .obligation(bid, last.plus(1))
                .filter(next -> next.takesPartIn(last.plus(1)))
                .isPresent();
        return goesOn ? Optional.empty() : participants.obligation(bid, last).map(Participant::bidder);
    }

    private static Set<DeliveryYear> years(List<Account> accounts, DocumentKind kind) {
        return accounts.stream()
                .filter(account -> account.kind() == kind)
                .map(Account::year)
                .collect(Collectors.toSet());
    }
}
