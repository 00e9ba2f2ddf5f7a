package stromvkg.securities.cover;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.EventType;
import stromvkg.events.auction.RoundClosed;
import stromvkg.events.notice.Wording;
import stromvkg.events.securities.CoverStated;
import stromvkg.formats.document.German;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.RoundId;
import stromvkg.rules.securities.Holder;
import stromvkg.securities.account.AccountEvent;
import stromvkg.securities.account.Accounts;
import stromvkg.securities.account.Dossiers;
import stromvkg.securities.account.Today;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.party.Holders;
import stromvkg.securities.party.Staff;

/** States a round's cover as soon as it is certain: each bid is paid for, or its holder has closed the bid date. */
@Reaction
class CoverStatement {
    @EventType("securities.cover-due")
    record CoverDue(RoundId round) {}

    private final Covers covers;
    private final Dossiers dossiers;
    private final Accounts accounts;
    private final Deadlines deadlines;
    private final Notices notices;
    private final EventLog log;

    CoverStatement(
            Covers covers, Dossiers dossiers, Accounts accounts, Deadlines deadlines, Notices notices, EventLog log) {
        this.covers = covers;
        this.dossiers = dossiers;
        this.accounts = accounts;
        this.deadlines = deadlines;
        this.notices = notices;
        this.log = log;
    }

    @EventHandler
    void on(RoundClosed round) {
        if (covers.table.get(round.round()).stated()) {
            return;
        }
        checkAt(round.round(), Today.closesItselfOn(round.bidDate()));
        for (Holder holder : stateOrAwait(round)) {
            notices.tell(
                    Staff.party(holder),
                    new Wording(
                            "Für Gebote der Runde %s fehlen Zahlungen. Bitte alle Eingänge bis zum %s erfassen und den Tag abschließen."
                                    .formatted(round.round(), German.date(round.bidDate())),
                            "Payments are missing for bids of round %s. Please record all receipts up to %s and close that day."
                                    .formatted(round.round(), round.bidDate())),
                    Staff.routes(holder) + "/books");
        }
    }

    @EventHandler
    void on(CoverDue event) {
        RoundClosed round = covers.table.get(event.round()).round();
        if (covers.awaited().contains(round) && !stateOrAwait(round).isEmpty()) {
            checkAt(round.round(), Today.closesItselfOn(round.bidDate()));
        }
    }

    @EventHandler
    void on(Holders.BooksClosed event) {
        covers.awaited().forEach(this::stateOrAwait);
    }

    /** A deadline that is due at once lets a whole statement be booked before its round is looked at, and only once. */
    @EventHandler
    void on(AccountEvent.Booked event) {
        covers.awaited().stream()
                .filter(round -> round.bids().contains(event.bid()))
                .forEach(round -> checkAt(round.round(), event.posting().bookedOn()));
    }

    private void checkAt(RoundId round, LocalDate day) {
        deadlines.schedule("cover/" + round, MarketTime.startOf(day), new CoverDue(round));
    }

    /** Returns the holders whose books are still awaited; if there is none, the cover has been stated. */
    private Set<Holder> stateOrAwait(RoundClosed round) {
        Today today = accounts.today();
        List<BidId> covered = new ArrayList<>();
        Set<Holder> awaited = new TreeSet<>();
        for (BidId bid : round.bids()) {
            dossiers.find(bid)
                    .filter(dues -> dues.dossier().terms().isPresent())
                    .ifPresent(dues -> {
                        List<Purpose> unpaid = dues.unpaidAtBidDate();
                        if (unpaid.isEmpty()) {
                            covered.add(bid);
                        }
                        unpaid.stream()
                                .map(dues::holder)
                                .filter(holder -> !today.isClosed(holder, round.bidDate()))
                                .forEach(awaited::add);
                    });
        }
        if (awaited.isEmpty()) {
            deadlines.cancel("cover/" + round.round());
            log.record("cover", round.round(), new CoverStated(round.round(), covered));
        }
        return awaited;
    }
}
