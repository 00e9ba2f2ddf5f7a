package stromvkg.sample;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.stereotype.Component;
import stromvkg.chassis.bulk.Job;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.EventType;
import stromvkg.events.MarketEvent;
import stromvkg.rules.common.Money;
import stromvkg.rules.market.BidId;

/** Bulk work: states an account's balance for a month. A test can hold an item up, or poison it. */
@Component
class Statements implements Job {
    static final String KIND = "statement";

    @EventType("sample.stated")
    record Stated(String month, BidId id, Money balance) implements MarketEvent {}

    /** Runs on the snapshot, after an account was read. */
    volatile Consumer<String> whileComputing = key -> {};

    private final Accounts accounts;
    private final EventLog log;

    Statements(Accounts accounts, EventLog log) {
        this.accounts = accounts;
        this.log = log;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Map<String, Runnable> compute(String month, List<String> ids) {
        Map<String, Runnable> results = new HashMap<>();
        for (String id : ids) {
            Stated stated =
                    new Stated(month, new BidId(id), accounts.table.get(id).balance());
            whileComputing.accept(id);
            results.put(id, () -> log.record("statement", id, stated));
        }
        return results;
    }
}
