package stromvkg.securities.ledger;

import java.time.LocalDate;
import java.util.List;
import org.axonframework.eventhandling.EventHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.securities.Holder;

/** Every posting of every holder, in the order in which they were made. */
@Projection
public class Journal {
    /** The sums on both sides of an account; the balance is the credit less the debit. */
    public record Balance(Account account, Money debit, Money credit, Money balance) {}

    private final JdbcClient jdbc;
    private final ViewTable<Posting> table;

    Journal(JdbcClient jdbc) {
        this.jdbc = jdbc;
        table = new ViewTable<>(jdbc, "view_posting", Posting.class);
    }

    public Posting get(String id, Holder holder) {
        return table.get(id, posting -> posting.holder() == holder);
    }

    /** The postings of a holder, or of all, that touch a party's or a bid's accounts. */
    public ViewQuery<Posting> postings(@Nullable Holder holder, @Nullable BidderId party, @Nullable BidId bid) {
        ViewQuery<Posting> query = table.all().whereGiven("holder", holder);
        if (party != null) {
            query.whereSql("body->'debit'->>'party' = ? or body->'credit'->>'party' = ?", party.value(), party.value());
        }
        if (bid != null) {
            query.whereSql("body->'debit'->>'bid' = ? or body->'credit'->>'bid' = ?", bid.value(), bid.value());
        }
        return query;
    }

    /** Each account's balance at the end of one day, from the postings that had been made by the end of another. */
    public List<Balance> balances(Holder holder, LocalDate asOf, LocalDate knownOn) {
        return jdbc.sql("""
                select side.account, sum(side.debit), sum(side.credit)
                from view_posting, lateral (values
                    (body->'debit', (body->>'amount')::numeric, 0),
                    (body->'credit', 0, (body->>'amount')::numeric)) side (account, debit, credit)
                where body->>'holder' = ? and body->>'valueOn' <= ? and body->>'bookedOn' <= ?
                group by side.account order by side.account->>'book', min(ordinal)""")
                .params(holder.code(), asOf.toString(), knownOn.toString())
                .query((row, number) -> {
                    Money debit = new Money(row.getBigDecimal(2));
                    Money credit = new Money(row.getBigDecimal(3));
                    return new Balance(Json.read(row.getString(1), Account.class), debit, credit, credit.minus(debit));
                })
                .list();
    }

    @EventHandler
    void on(Journalled event) {
        table.put(event.posting().id(), event.posting());
    }
}
