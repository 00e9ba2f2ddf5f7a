package stromvkg.inertia.statement;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.inertia.offer.OfferView;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Finding;
import stromvkg.rules.inertia.DayPeriod;

/**
 * How far an offer's settlement period has come.
 *
 * @param pending what its settlement has to wait for
 * @param draft one that rests on the files that count now
 * @param statements the oldest first
 */
record PeriodState(
        OfferView offer,
        DayPeriod period,
        PeriodState.Status status,
        List<String> sources,
        List<Finding> pending,
        @Nullable StatementDraft draft,
        List<IssuedStatement> statements) {

    enum Status implements Coded {
        RUNNING,
        /** Over, but a file is still due or in review. */
        WAITING,
        READY,
        PREPARED,
        SETTLED,
        /** Settled, but other files count now. */
        CHANGED
    }

    int year() {
        return period.firstDay().getYear();
    }

    String id() {
        return PeriodSettlement.id(offer.id(), year());
    }

    Optional<StatementDraft> lastIssued() {
        return statements.stream().reduce((earlier, later) -> later).map(IssuedStatement::figures);
    }
}
