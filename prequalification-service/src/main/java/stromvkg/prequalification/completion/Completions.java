package stromvkg.prequalification.completion;

import java.time.LocalDate;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.events.securities.SecurityPosted;
import stromvkg.prequalification.completion.Completion.Status;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.prequalification.CompletionTimetable;
import stromvkg.rules.securities.SecurityKind;

/** The completions, and the § 44 securities, of which word may come before the award. */
@Projection
class Completions {
    final ViewTable<CompletionView> table;
    private final ViewTable<SecurityPosted> securities;
    private final CompletionTimetable timetable;

    Completions(JdbcClient jdbc, Market market) {
        this.table = new ViewTable<>(jdbc, "view_completion", CompletionView.class);
        this.securities = new ViewTable<>(jdbc, "view_performance_security", SecurityPosted.class);
        this.timetable = new CompletionTimetable(market);
    }

    @Nullable
    LocalDate securityPostedOn(BidId bid) {
        return securities.find(bid).map(SecurityPosted::postedOn).orElse(null);
    }

    @EventHandler
    void on(SecurityPosted event) {
        if (event.kind() == SecurityKind.PERFORMANCE
                && securities.find(event.bid()).isEmpty()) {
            securities.put(event.bid(), event);
        }
    }

    @EventHandler
    void on(Completion.Opened event) {
        open(event.bid(), event.award(), event.needed() ? Status.AWAITED : Status.NOT_NEEDED);
    }

    @EventHandler
    void on(Completion.AwardReplaced event) {
        table.update(event.bid(), view -> view.replaced(event.award()));
    }

    @EventHandler
    void on(Completion.Submitted event) {
        table.update(event.bid(), view -> view.advanced(view.progress().after(event), event, timetable));
    }

    @EventHandler
    void on(Completion.StepTaken event) {
        table.update(
                event.bid(), view -> view.advanced(view.progress().after(event.step()), view.submission(), timetable));
    }

    @EventHandler
    void on(Completion.Reasoned event) {
        table.update(
                event.bid(),
                view -> view.closed(event.verdict().grant() ? Status.ACCEPTED : Status.REFUSED, event, null));
    }

    @EventHandler
    void on(CompletionDecided event) {
        table.update(
                event.bid(),
                view -> view.closed(
                        view.status() == Status.NOT_NEEDED
                                ? Status.NOT_NEEDED
                                : event.accepted() ? Status.ACCEPTED : Status.REFUSED,
                        view.reasons(),
                        event));
    }

    @EventHandler
    void on(Completion.Ended event) {
        table.update(event.bid(), view -> view.closed(Status.AWARD_ENDED, null, null));
    }

    private void open(BidId bid, Completion.Award award, Status status) {
        Obligation obligation = award.obligation();
        table.put(
                bid,
                new CompletionView(
                        bid,
                        obligation.bidder(),
                        obligation.controlZone(),
                        status,
                        award,
                        timetable.deadline(false),
                        timetable.finalDeadline(obligation.termYears()),
                        null,
                        Progress.NONE,
                        null,
                        null,
                        null));
    }
}
