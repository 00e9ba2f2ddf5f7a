package stromvkg.inertia.statement;

import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;

/** The drafts and the issued statements. */
@Projection
class Statements {
    final ViewTable<StatementDraft> drafts;
    final ViewTable<IssuedStatement> issued;

    Statements(JdbcClient jdbc) {
        drafts = new ViewTable<>(jdbc, "view_draft", StatementDraft.class);
        issued = new ViewTable<>(jdbc, "view_statement", IssuedStatement.class);
    }

    @EventHandler
    void on(PeriodSettlement.Prepared event) {
        drafts.put(event.id(), event.draft());
    }

    @EventHandler
    void on(IssuedStatement event) {
        drafts.remove(PeriodSettlement.id(event.offer(), event.year()));
        issued.put(event.number(), event);
    }
}
