package stromvkg.prequalification.completion;

import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.prequalification.CompletionDecided;
import stromvkg.prequalification.completion.Completion.Status;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.Obligation;
import stromvkg.rules.prequalification.CompletionTimetable;

/** The completions, with the deadlines that the law names. */
@Projection
class Completions {
    final ViewTable<CompletionView> table;

    private final CompletionTimetable timetable;

    Completions(JdbcClient jdbc, Market market) {
        this.table = new ViewTable<>(jdbc, "view_completion", CompletionView.class);
        this.timetable = new CompletionTimetable(market);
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
    void on(Completion.PapersTakenOver event) {
        table.update(event.bid(), view -> view.advanced(event.progress(), event.submission(), timetable));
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
                        timetable.statutoryFinalDeadline(obligation.termYears()),
                        null,
                        Progress.NONE,
                        null,
                        null,
                        null));
    }
}
