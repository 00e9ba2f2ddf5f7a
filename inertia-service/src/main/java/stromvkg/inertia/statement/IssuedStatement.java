package stromvkg.inertia.statement;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.events.EventType;
import stromvkg.inertia.party.Held;
import stromvkg.rules.inertia.DayPeriod;
import stromvkg.rules.inertia.InertiaUnitId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;

/**
 * A credit note as it was issued. Its files are named by their hashes.
 *
 * @param preceding the numbers of the period's earlier statements
 * @param paymentOrder absent where the TSO has nothing to pay, or the account takes no SEPA transfer
 */
@EventType("inertia.statement-issued")
record IssuedStatement(
        String number,
        String offer,
        int year,
        InertiaUnitId unit,
        BidderId bidder,
        String provider,
        ControlZone zone,
        DayPeriod period,
        LocalDate issuedOn,
        LocalDate dueOn,
        StatementDraft figures,
        List<String> preceding,
        String pdf,
        String xrechnung,
        @Nullable String paymentOrder)
        implements Held {}
