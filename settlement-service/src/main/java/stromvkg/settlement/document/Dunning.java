package stromvkg.settlement.document;

import org.axonframework.eventhandling.EventHandler;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.store.Reaction;
import stromvkg.chassis.time.Deadlines;
import stromvkg.events.EventType;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.events.settlement.ClaimPaid;
import stromvkg.formats.document.German;
import stromvkg.rules.calendar.WorkingDays;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.settlement.SettlementRules;

/** Tells a provider of each document, and watches the day to pay. */
@Reaction
class Dunning {
    @EventType("settlement.payment-term-passed")
    record TermPassed(String number) {}

    /** The bank statement of the last day to pay comes later, and the security is not called before it can be in. */
    private static final int WORKING_DAYS_FOR_BANK_STATEMENT = 2;

    private final Documents documents;
    private final Commands commands;
    private final Deadlines deadlines;
    private final Notices notices;
    private final SettlementRules rules;

    Dunning(Documents documents, Commands commands, Deadlines deadlines, Notices notices, SettlementRules rules) {
        this.documents = documents;
        this.commands = commands;
        this.deadlines = deadlines;
        this.notices = notices;
        this.rules = rules;
    }

    @EventHandler
    void on(Document.Issued event) {
        Account account = documents.account(event.document().number());
        String number = account.number();
        Party provider = Party.of(account.bidder());
        notices.tell(
                provider,
                new Wording(
                        "Die " + account.kind().german() + " " + number + " zu " + account.bid() + " liegt vor.",
                        "The " + account.kind().english() + " " + number + " for " + account.bid() + " is ready."),
                path(number));
        watch(account);
    }

    /** A payment that the bank took back opens a claim again. */
    @EventHandler
    void on(Document.Booked event) {
        if (event.entry().amount().signum() < 0) {
            watch(documents.account(event.number()));
        }
    }

    private void watch(Account account) {
        String number = account.number();
        if (account.status() == Account.Status.OPEN) {
            notices.due(
                    key(number),
                    Party.of(account.bidder()),
                    new Wording("Rechnung " + number + " bezahlen", "Pay invoice " + number),
                    rules.section("payment-term"),
                    account.dueOn(),
                    path(number));
            deadlines.schedule(
                    key(number),
                    MarketTime.endOf(WorkingDays.BDEW.after(account.dueOn(), WORKING_DAYS_FOR_BANK_STATEMENT)),
                    new TermPassed(number));
        }
    }

    @EventHandler
    void on(TermPassed event) {
        commands.send(new Document.DeclareOverdue(event.number()));
    }

    @EventHandler
    void on(Document.BecameOverdue event) {
        Account account = documents.account(event.number());
        Wording text = new Wording(
                "Die Rechnung " + account.number() + " ist überfällig; offen sind "
                        + German.money(account.outstanding()) + ".",
                "Invoice " + account.number() + " is overdue; " + account.outstanding() + " EUR are open.");
        notices.tell(Party.of(account.bidder()), text, path(account.number()));
        notices.tell(Party.of(account.zone()), text, "/api/v1/backoffice/settlement/documents/" + account.number());
    }

    @EventHandler
    void on(ClaimPaid event) {
        notices.ended(key(event.claim()));
        deadlines.cancel(key(event.claim()));
    }

    private static String key(String number) {
        return "payment/" + number;
    }

    private static String path(String number) {
        return "/api/v1/settlement/documents/" + number;
    }
}
