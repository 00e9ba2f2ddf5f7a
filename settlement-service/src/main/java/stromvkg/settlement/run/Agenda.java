package stromvkg.settlement.run;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.store.Reaction;
import stromvkg.events.availability.MonthDetermined;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.settlement.DueDates;
import stromvkg.rules.settlement.SettlementRules;
import stromvkg.settlement.document.Account;
import stromvkg.settlement.document.DocumentKind;
import stromvkg.settlement.input.Participant;
import stromvkg.settlement.input.Participants;

/** The runs that a TSO has to do, each with its deadline. It also keeps the TSO reminded of them. */
@Reaction
class Agenda {
    static final String PATH = "/api/v1/backoffice/settlement/agenda";

    /**
     * A run to do.
     *
     * @param dueOn absent where the law sets no day
     * @param preparedRun the run that waits for its release
     */
    record Task(
            Scope scope,
            @Nullable LocalDate dueOn,
            @Nullable String section,
            @Nullable String preparedRun) {}

    private final SettlementRules rules;
    private final Market market;
    private final Participants participants;
    private final Runs runs;
    private final Corrections corrections;
    private final AccruedInterest interest;
    private final Notices notices;
    private final Clock clock;

    Agenda(
            SettlementRules rules,
            Market market,
            Participants participants,
            Runs runs,
            Corrections corrections,
            AccruedInterest interest,
            Notices notices,
            Clock clock) {
        this.rules = rules;
        this.market = market;
        this.participants = participants;
        this.runs = runs;
        this.corrections = corrections;
        this.interest = interest;
        this.notices = notices;
        this.clock = clock;
    }

    /** The most urgent first; of all zones where none is given. */
    List<Task> tasks(@Nullable ControlZone only) {
        LocalDate today = MarketTime.dayOf(clock.instant());
        List<Scope> scopes = new ArrayList<>();
        Set<ControlZone> active = EnumSet.noneOf(ControlZone.class);
        for (DeliveryYear year = market.firstDeliveryYear(); year.firstDay().isBefore(today); year = year.plus(1)) {
            for (ControlZone zone : zonesIn(year)) {
                if (only == null || only == zone) {
                    scopes.addAll(due(zone, year, today));
                    active.add(zone);
                }
            }
        }
        active.stream()
                .map(zone -> new Scope(zone, Scope.Kind.INTEREST, null, null, today))
                .filter(this::hasInterest)
                .forEach(scopes::add);
        Map<String, String> prepared = runs.table.where("status", RunView.Status.PREPARED).list().stream()
                .collect(Collectors.toMap(run -> run.scope().key(), RunView::id, (earlier, later) -> later));
        return scopes.stream()
                .map(scope -> task(scope, prepared.get(scope.key())))
                .sorted(Comparator.comparing(task -> Objects.requireNonNullElse(task.dueOn(), today)))
                .toList();
    }

    @EventHandler
    void on(MonthDetermined event) {
        DeliveryYear year = DeliveryYear.containing(event.month());
        for (ControlZone zone : event.version() == 1 ? zonesIn(year) : Set.<ControlZone>of()) {
            due(zone, year, event.month().plusMonths(1).atDay(1)).stream()
                    .filter(scope -> event.month().equals(scope.month()) || scope.kind() == Scope.Kind.PROVISIONAL)
                    .forEach(this::remind);
        }
    }

    @EventHandler
    void on(Run.Released event) {
        Scope scope = event.scope();
        if (task(scope, null).dueOn() != null) {
            notices.ended(scope.key());
        }
        if (scope.kind() == Scope.Kind.PROVISIONAL) {
            // The year's run has billed whatever clawback was left.
            scope.requiredYear()
                    .months()
                    .forEach(month -> notices.ended(
                            new Scope(scope.zone(), Scope.Kind.CLAWBACK, month, scope.year(), scope.until()).key()));
            remind(new Scope(scope.zone(), Scope.Kind.FINAL, null, scope.year(), scope.until()));
        }
    }

    private Set<ControlZone> zonesIn(DeliveryYear year) {
        return participants.in(year).stream()
                .map(Participant::zone)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(ControlZone.class)));
    }

    private List<Scope> due(ControlZone zone, DeliveryYear year, LocalDate today) {
        Runs.Progress done = runs.progress(zone, year);
        List<Scope> candidates = new ArrayList<>();
        year.months().forEach(month -> candidates.add(new Scope(zone, Scope.Kind.CLAWBACK, month, year, today)));
        candidates.add(new Scope(zone, Scope.Kind.PROVISIONAL, null, year, today));
        candidates.add(new Scope(zone, Scope.Kind.FINAL, null, year, today));
        if (corrections.documents(zone, year) > 0) {
            candidates.add(new Scope(zone, Scope.Kind.CORRECTION, null, year, today));
        }
        return candidates.stream()
                .filter(scope -> done.outOfTurn(scope).isEmpty())
                .toList();
    }

    /** Interest on what is still open grows daily, so only that on settled documents is listed. */
    private boolean hasInterest(Scope scope) {
        try {
            return !interest.on(scope, account -> account.status() == Account.Status.SETTLED)
                    .isEmpty();
        } catch (Refusal refusal) {
            return refusal.findings().stream()
                    .anyMatch(finding -> finding.code().equals("missing-rate"));
        }
    }

    private Task task(Scope scope, @Nullable String preparedRun) {
        DueDates dates = rules.dueDates();
        return switch (scope.kind()) {
            case CLAWBACK ->
                new Task(
                        scope,
                        dates.clawbackNotice(Objects.requireNonNull(scope.month())),
                        rules.section("clawback-notice"),
                        preparedRun);
            case PROVISIONAL ->
                new Task(
                        scope,
                        dates.provisionalStatement(scope.requiredYear()),
                        rules.section("provisional-statement"),
                        preparedRun);
            case FINAL ->
                new Task(
                        scope,
                        dates.finalStatement(scope.requiredYear()),
                        rules.section("final-statement"),
                        preparedRun);
            case CORRECTION, INTEREST -> new Task(scope, null, null, preparedRun);
        };
    }

    private void remind(Scope scope) {
        Task task = task(scope, null);
        DocumentKind kind = scope.month() != null
                ? DocumentKind.CLAWBACK_NOTICE
                : scope.kind() == Scope.Kind.FINAL ? DocumentKind.FINAL_STATEMENT : DocumentKind.PROVISIONAL_STATEMENT;
        Object period = scope.month() != null ? scope.month() : scope.requiredYear();
        notices.due(
                scope.key(),
                Party.of(scope.zone()),
                new Wording(
                        kind.german() + " für " + German.of(period) + " freigeben",
                        "Release the " + kind.english() + "s for " + period),
                Objects.requireNonNull(task.section()),
                Objects.requireNonNull(task.dueOn()),
                PATH);
    }
}
