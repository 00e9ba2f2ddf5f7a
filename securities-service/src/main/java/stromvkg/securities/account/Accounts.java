package stromvkg.securities.account;

import java.util.Optional;
import org.springframework.stereotype.Component;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Commands;
import stromvkg.chassis.time.Deadlines;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.EventType;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.market.BidId;
import stromvkg.securities.party.Holders;

/** The way to a bid's account: sends it an instruction, then keeps its deadline and its party's reminders in step. */
@Component
public class Accounts {
    @EventType("securities.review-due")
    record ReviewDue(BidId bid) {}

    private final Commands commands;
    private final Dossiers dossiers;
    private final Holders holders;
    private final Deadlines deadlines;
    private final Reminders reminders;
    private final MarketClock clock;

    Accounts(
            Commands commands,
            Dossiers dossiers,
            Holders holders,
            Deadlines deadlines,
            Notices notices,
            MarketClock clock) {
        this.commands = commands;
        this.dossiers = dossiers;
        this.holders = holders;
        this.deadlines = deadlines;
        this.reminders = new Reminders(notices);
        this.clock = clock;
    }

    public Today today() {
        return new Today(clock.today(), holders.closedDays());
    }

    /** The market's readings have changed, and with them any last day that is still to come. */
    void redate() {
        for (Dues dues : dossiers.awarded()) {
            reminders.update(Optional.empty(), dues);
            if (dues.deadlines().findAny().isPresent()) {
                instruct(dues.dossier().bid, new Instruction.Reconsider());
            }
        }
    }

    public void instruct(BidId bid, Instruction instruction) {
        Optional<Dues> before = dossiers.find(bid);
        if (before.isEmpty()) {
            commands.send(new BidAccount.Open(bid));
        }
        Today today = today();
        commands.send(new BidAccount.Follow(bid, instruction, today));
        Dues after = dossiers.find(bid).orElseThrow();
        after.nextReview(today.date())
                .ifPresentOrElse(
                        day -> deadlines.schedule("review/" + bid, MarketTime.startOf(day), new ReviewDue(bid)),
                        () -> deadlines.cancel("review/" + bid));
        reminders.update(before, after);
    }
}
