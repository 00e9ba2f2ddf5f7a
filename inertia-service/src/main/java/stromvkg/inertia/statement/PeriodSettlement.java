package stromvkg.inertia.statement;

import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import java.util.List;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.axonframework.modelling.command.AggregateRoot;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.approval.SecondPerson;
import stromvkg.events.EventType;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;

/** One offer's settlement period. One person prepares a statement and another releases it, as often as the files change. */
@AggregateRoot(type = "settlement-period")
class PeriodSettlement {
    record Prepare(@TargetAggregateIdentifier String id, StatementDraft draft) {}

    record PrepareAgain(@TargetAggregateIdentifier String id, StatementDraft draft) {}

    record Release(@TargetAggregateIdentifier String id, IssuedStatement statement, String by) {}

    @EventType("inertia.statement-prepared")
    record Prepared(String id, StatementDraft draft) {}

    @AggregateIdentifier
    private String id;

    private @Nullable StatementDraft draft;

    PeriodSettlement() {}

    static String id(String offer, int year) {
        return offer + "/" + year;
    }

    @CommandHandler
    PeriodSettlement(Prepare command) {
        apply(new Prepared(command.id(), command.draft()));
    }

    @CommandHandler
    void handle(PrepareAgain command) {
        apply(new Prepared(command.id(), command.draft()));
    }

    @CommandHandler
    void handle(Release command) {
        if (draft == null) {
            throw Refusal.conflict(Finding.of("wrong-state", "No statement of " + id + " is prepared."));
        }
        SecondPerson.require(command.by(), List.of(draft.preparedBy()), Message.of("approval.second-person-needed"));
        apply(command.statement());
    }

    @EventSourcingHandler
    void on(Prepared event) {
        id = event.id();
        draft = event.draft();
    }

    @EventSourcingHandler
    void on(IssuedStatement event) {
        draft = null;
    }
}
