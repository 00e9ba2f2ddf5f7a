package stromvkg.prequalification.application;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.json.Json;
import stromvkg.prequalification.application.Application.Status;
import stromvkg.prequalification.review.Review;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;
import stromvkg.rules.prequalification.PrequalificationKind;
import stromvkg.rules.prequalification.Timetable;

@Projection
public class Applications {
    final ViewTable<ApplicationView> table;
    private final Timetable timetable;
    private final BidDates bidDates;

    Applications(JdbcClient jdbc, Market market, BidDates bidDates) {
        this.bidDates = bidDates;
        this.table = new ViewTable<>(jdbc, "view_application", ApplicationView.class);
        this.timetable = new Timetable(market);
    }

    ViewQuery<ApplicationView> naming(PlantId plant) {
        return table.all().whereSql("body->'plants' @> ?::jsonb", Json.write(List.of(plant)));
    }

    /** Anlage 5 Nr. 2.3.3: the day of the application on which a plant was provisionally prequalified for a round. */
    public Optional<LocalDate> provisionallyAppliedOn(PlantId plant, LocalDate bidDate) {
        Set<LocalDate> dates = bidDates.withEarlier(bidDate);
        return naming(plant)
                .where("status", Status.GRANTED)
                .where("kind", PrequalificationKind.PROVISIONAL)
                .list()
                .stream()
                .filter(view -> dates.contains(view.bidDate()))
                .map(ApplicationView::appliedOn)
                .max(Comparator.naturalOrder());
    }

    @EventHandler
    void on(Application.Submitted event) {
        table.put(
                event.id(),
                new ApplicationView(
                        event.id(),
                        event.bidder(),
                        event.controlZone(),
                        event.pool(),
                        event.plants(),
                        event.kind(),
                        event.bidDate(),
                        event.on(),
                        event.by(),
                        timetable.decisionBy(event.bidDate(), event.on(), 0),
                        Status.OPEN,
                        1,
                        null,
                        Review.NONE,
                        null));
    }

    @EventHandler
    void on(Application.StepTaken event) {
        table.update(event.id(), view -> {
            Review review = view.review().plus(event.step());
            return view.with(
                    view.status(),
                    review,
                    timetable.decisionBy(view.bidDate(), view.appliedOn(), review.cureDays()),
                    null);
        });
    }

    @EventHandler
    void on(Application.Changed event) {
        table.update(event.id(), view -> view.changed(event));
    }

    @EventHandler
    void on(Application.Decided event) {
        table.update(
                event.id(),
                view -> view.with(
                        event.verdict().grant() ? Status.GRANTED : Status.REFUSED,
                        view.review(),
                        view.decisionBy(),
                        event));
    }

    @EventHandler
    void on(Application.Withdrawn event) {
        table.update(event.id(), view -> view.with(Status.WITHDRAWN, view.review(), view.decisionBy(), null));
    }
}
