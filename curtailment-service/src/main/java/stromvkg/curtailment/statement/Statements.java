package stromvkg.curtailment.statement;

import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.settlement.IssuerStated;
import stromvkg.rules.curtailment.ReliefUnitId;

/** The statements, and the TSOs as they appear on them. */
@Projection
class Statements {
    final ViewTable<Statement> table;
    final ViewTable<IssuerStated> issuers;

    Statements(JdbcClient jdbc) {
        table = new ViewTable<>(jdbc, "view_statement", Statement.class);
        issuers = new ViewTable<>(jdbc, "view_issuer", IssuerStated.class);
    }

    /** A participant sees no draft. */
    Statement get(Caller caller, String id) {
        return table.get(
                id,
                row -> caller.maySee(row.bidder(), row.zone())
                        && (caller.role() != Role.BIDDER || row.status() == Statement.Status.RELEASED));
    }

    /** In the order of their versions. */
    List<Statement> of(ReliefUnitId unit, String period, Statement.Status status) {
        return table.where("unit", unit)
                .where("period", period)
                .where("status", status)
                .orderBy("version")
                .list();
    }

    @EventHandler
    void on(IssuerStated event) {
        issuers.put(event.zone().code(), event);
    }

    @EventHandler
    void on(Statement.Prepared event) {
        table.put(event.statement().id(), event.statement());
    }

    @EventHandler
    void on(Statement.Discarded event) {
        table.remove(event.id());
    }

    @EventHandler
    void on(Statement.Released event) {
        table.update(event.id(), draft -> draft.releasedAs(event.invoice()));
    }
}
