package stromvkg.settlement.run;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.document.Draft;

/** The runs with their drafts, and each zone's years as they were last released. */
@Projection
public class Runs {
    record DraftRow(String run, Draft draft) {}

    /**
     * A zone's year as its last released run settled it.
     *
     * @param order higher for a later release
     */
    public record SettledYear(ControlZone zone, DeliveryYear year, long order, YearResult result) {}

    /** What a zone has released of a year. */
    record Progress(List<YearMonth> months, boolean provisional, boolean closed) {
        boolean covers(YearMonth month) {
            return provisional || months.contains(month);
        }

        List<Finding> outOfTurn(Scope scope) {
            YearMonth month = scope.month();
            LocalDate lastDay =
                    month != null ? month.atEndOfMonth() : scope.requiredYear().lastDay();
            if (scope.kind() != Scope.Kind.CORRECTION && !scope.until().isAfter(lastDay)) {
                return List.of(Finding.of("period-not-over", "The period runs until " + lastDay + "."));
            }
            boolean repeated = switch (scope.kind()) {
                case CLAWBACK -> covers(Objects.requireNonNull(month));
                case PROVISIONAL -> provisional;
                case FINAL -> closed;
                case CORRECTION, INTEREST -> false;
            };
            if (repeated) {
                return List.of(Finding.of("already-billed", "Such a run has been released.")
                        .withRemedy("Prepare a correction of the year."));
            }
            if (scope.kind() == Scope.Kind.FINAL && !provisional) {
                return List.of(
                        Finding.of("no-provisional-statement", "The provisional statement has not been released."));
            }
            if (scope.kind() == Scope.Kind.CORRECTION && !provisional && months.isEmpty()) {
                return List.of(Finding.of("nothing-billed", "Nothing has been billed for this year."));
            }
            return List.of();
        }
    }

    final ViewTable<RunView> table;
    final ViewTable<DraftRow> drafts;
    private final ViewTable<SettledYear> years;

    Runs(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_run", RunView.class);
        drafts = new ViewTable<>(jdbc, "view_draft", DraftRow.class);
        years = new ViewTable<>(jdbc, "view_settled_year", SettledYear.class);
    }

    /** The earliest release first. */
    public List<SettledYear> settled(DeliveryYear year) {
        return years.where("year", year).orderBy("order").list();
    }

    Progress progress(ControlZone zone, DeliveryYear year) {
        List<Scope> released = table
                .where("scope.zone", zone)
                .where("scope.year", year)
                .where("status", RunView.Status.RELEASED)
                .list()
                .stream()
                .map(RunView::scope)
                .toList();
        return new Progress(
                released.stream()
                        .flatMap(scope -> Stream.ofNullable(scope.month()))
                        .sorted()
                        .toList(),
                released.stream().anyMatch(scope -> scope.kind() == Scope.Kind.PROVISIONAL),
                released.stream().anyMatch(scope -> scope.kind() == Scope.Kind.FINAL));
    }

    @EventHandler
    void on(Run.Prepared event) {
        Map<YearMonth, Money> before = years.find(key(event.scope())).stream()
                .flatMap(settled -> settled.result().periods().stream())
                .collect(Collectors.toMap(YearResult.Period::month, YearResult.Period::clearingPrice));
        List<Money> amounts = event.drafts().stream().map(Draft::gross).toList();
        table.put(
                event.id(),
                new RunView(
                        event.id(),
                        event.scope(),
                        RunView.Status.PREPARED,
                        event.by(),
                        event.at(),
                        null,
                        null,
                        amounts.size(),
                        Money.sum(amounts.stream().map(Money.ZERO::min)),
                        Money.sum(amounts.stream().map(Money.ZERO::max)),
                        event.periods().stream()
                                .map(period -> new RunView.PriceChange(
                                        period.month(), before.get(period.month()), period.clearingPrice()))
                                .toList()));
        int index = 0;
        for (Draft draft : event.drafts()) {
            drafts.put(event.id() + "/" + index++, new DraftRow(event.id(), draft));
        }
    }

    @EventHandler
    void on(Run.Released event) {
        table.update(event.id(), run -> run.closed(RunView.Status.RELEASED, event.by(), event.at()));
        YearResult result = event.result();
        if (result != null) {
            years.put(
                    key(event.scope()),
                    new SettledYear(
                            event.scope().zone(),
                            result.startYear(),
                            table.where("status", RunView.Status.RELEASED).count(),
                            result));
        }
    }

    @EventHandler
    void on(Run.Discarded event) {
        table.update(event.id(), run -> run.closed(RunView.Status.DISCARDED, event.by(), event.at()));
    }

    private static String key(Scope scope) {
        return scope.zone().code() + "/" + scope.year();
    }
}
