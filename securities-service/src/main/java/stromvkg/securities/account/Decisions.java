package stromvkg.securities.account;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.securities.SecurityDeadlineMissed;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.formats.document.German;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.securities.ledger.Account;
import stromvkg.securities.ledger.Posting;
import stromvkg.securities.ledger.Purpose;
import stromvkg.securities.ledger.Reason;
import stromvkg.securities.party.Staff;

/** Tells the parties what was decided about their securities, and a holder's staff what it has to do about it. */
@Reaction
class Decisions {
    private final Notices notices;

    Decisions(Notices notices) {
        this.notices = notices;
    }

    @EventHandler
    void on(SecurityPosted event) {
        Purpose purpose = Purpose.of(event.kind());
        tell(
                event.bidder(),
                event.bid(),
                "Die %s für %s ist seit dem %s vollständig geleistet."
                        .formatted(purpose.german(), event.bid(), German.date(event.postedOn())),
                "The %s for %s has stood in full since %s."
                        .formatted(purpose.english(), event.bid(), event.postedOn()));
    }

    @EventHandler
    void on(SecurityDeadlineMissed event) {
        Purpose purpose = Purpose.of(event.kind());
        tell(
                event.bidder(),
                event.bid(),
                "Von der %s für %s fehlten bei Fristablauf am %s %s."
                        .formatted(
                                purpose.german(),
                                event.bid(),
                                German.date(event.dueOn()),
                                German.money(event.missing())),
                "Of the %s for %s, %s EUR were missing when the period ended on %s."
                        .formatted(purpose.english(), event.bid(), event.missing(), event.dueOn()));
    }

    @EventHandler
    void on(AccountEvent.Booked event) {
        Posting posting = event.posting();
        Account lot = posting.debit();
        boolean used = posting.cause().reason() == Reason.USED;
        BidderId party = lot.party();
        Purpose purpose = lot.purpose();
        if (party == null || purpose == null || !(used || posting.cause().reason() == Reason.RETURNED)) {
            return;
        }
        String de = "%s für %s: %s %s (%s)."
                .formatted(
                        purpose.german(),
                        event.bid(),
                        German.money(posting.amount()),
                        used ? "wurden verwertet" : "werden zurückgegeben",
                        posting.cause().section());
        String en = "%s EUR of the %s for %s %s (%s)."
                .formatted(
                        posting.amount(),
                        purpose.english(),
                        event.bid(),
                        used ? "were used" : "are being returned",
                        posting.cause().section());
        tell(party, event.bid(), de, en);
        if (!lot.inCash()) {
            notices.tell(
                    Staff.party(posting.holder()),
                    new Wording(
                            de + (used ? " Bitte den Bürgen in Anspruch nehmen." : " Bitte die Bürgschaft freigeben."),
                            en + (used ? " Please call the guarantee." : " Please release the guarantee.")),
                    ApiClient.path(Staff.routes(posting.holder()) + "/bids/{}", event.bid()));
        }
    }

    private void tell(BidderId bidder, BidId bid, String de, String en) {
        notices.tell(Party.of(bidder), new Wording(de, en), BidSecurities.resource(bid));
    }
}
