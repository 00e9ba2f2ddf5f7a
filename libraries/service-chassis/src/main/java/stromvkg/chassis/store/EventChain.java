package stromvkg.chassis.store;

import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Gives committed events their gapless place in the service's hash chain, and their publication number.
 *
 * <p>It works off a queue that each append fills, so a transaction that commits late is never passed over.
 */
@Component
public class EventChain {
    /** What stands before the first link. */
    public static final String GENESIS = "0".repeat(64);

    private static final int BATCH = 500;

    /** The chain's last link, and the number of events published up to it. */
    public record Head(long position, String hash, long publications) {}

    private record Unchained(long id, StoredEvent event, boolean leavesService) {}

    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;

    EventChain(JdbcClient jdbc, PlatformTransactionManager manager) {
        this.jdbc = jdbc;
        this.transactions = new TransactionTemplate(manager);
    }

    /** Chains all that was committed before this call. */
    public Head extend() {
        long last = jdbc.sql("select coalesce(max(event_id), 0) from event_unchained")
                .query(Long.class)
                .single();
        boolean more = last > 0;
        while (more) {
            more = Boolean.TRUE.equals(transactions.execute(status -> chainBatch(last) == BATCH));
        }
        return head();
    }

    /** Who caused the publications after the first number, up to the second. */
    public List<Origin> originsBetween(long after, long last) {
        return jdbc.sql("""
                select distinct actor, correlation from event where id = any(array(
                  select event_id from event_chain where publication > ? and publication <= ?))""")
                .params(after, last)
                .query((row, number) -> new Origin(row.getString(1), row.getString(2)))
                .list();
    }

    private Head head() {
        return jdbc.sql("""
                select position, hash, (select coalesce(max(publication), 0) from event_chain)
                from event_chain order by position desc limit 1""")
                .query((row, number) -> new Head(row.getLong(1), row.getString(2), row.getLong(3)))
                .optional()
                .orElse(new Head(0, GENESIS, 0));
    }

    private int chainBatch(long lastId) {
        AdvisoryLock.CHAIN.takeExclusive(jdbc);
        Head head = head();
        List<Unchained> events = jdbc.sql("""
                with taken as (
                  delete from event_unchained where event_id = any(array(
                    select event_id from event_unchained where event_id <= ? order by event_id limit ?))
                  returning event_id)
                select * from event where id = any(array(select event_id from taken)) order by id""")
                .params(lastId, BATCH)
                .query((row, number) ->
                        new Unchained(row.getLong("id"), StoredEvent.from(row), row.getBoolean("leaves_service")))
                .list();
        long[] ids = new long[events.size()];
        long[] publications = new long[events.size()];
        String[] hashes = new String[events.size()];
        long publication = head.publications();
        for (int i = 0; i < events.size(); i++) {
            ids[i] = events.get(i).id();
            publications[i] = events.get(i).leavesService() ? ++publication : 0;
            hashes[i] = events.get(i).event().hashAfter(i == 0 ? head.hash() : hashes[i - 1]);
        }
        return jdbc.sql("""
                insert into event_chain
                select ? + n, id, nullif(publication, 0), hash
                from unnest(?::bigint[], ?::bigint[], ?::text[]) with ordinality as link(id, publication, hash, n)""").params(head.position(), ids, publications, hashes).update();
    }
}
