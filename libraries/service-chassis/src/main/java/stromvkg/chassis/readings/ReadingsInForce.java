package stromvkg.chassis.readings;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.ViewTable;
import stromvkg.events.readings.ReadingsChanged;
import stromvkg.formats.json.Json;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingsHistory;
import stromvkg.rules.readings.ReadingsSource;

/**
 * The readings with which the market began, and every change since. They are read from the database, once in a
 * transaction, so all instances agree, and a rebuild sees at each event what was known at that event.
 */
@Projection
@Order(Ordered.HIGHEST_PRECEDENCE)
public class ReadingsInForce implements ReadingsSource {
    /** For a {@link stromvkg.chassis.view.ViewMemo} whose values rest on the readings. */
    public static final String VIEW = "view_readings";

    private final MarketClock clock;
    private final ViewTable<ReadingsChanged> changes;
    private final ChosenReadings initial;

    ReadingsInForce(JdbcClient jdbc, MarketClock clock) {
        this.clock = clock;
        changes = new ViewTable<>(jdbc, VIEW, ReadingsChanged.class);
        jdbc.sql("update market_setting set initial_readings = ?::jsonb where initial_readings is null")
                .param(Json.write(ChosenReadings.DEFAULTS.codes()))
                .update();
        initial = ChosenReadings.recorded(jdbc
                .sql("select key, value from market_setting, jsonb_each_text(initial_readings)")
                .query((row, number) -> Map.entry(row.getString(1), row.getString(2)))
                .list()
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** In the order in which they were decided. */
    public List<ReadingsChanged> changes() {
        return changes.all().list();
    }

    public ReadingsHistory history() {
        if (TransactionSynchronizationManager.getResource(this) instanceof ReadingsHistory known) {
            return known;
        }
        ReadingsHistory history = new ReadingsHistory(
                initial, changes().stream().map(ReadingsChanged::change).toList());
        if (TransactionSynchronizationManager.isSynchronizationActive()) {
            TransactionSynchronizationManager.bindResource(this, history);
            TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                @Override
                public void afterCompletion(int status) {
                    forget();
                }
            });
        }
        return history;
    }

    @Override
    public ChosenReadings on(LocalDate day) {
        return history().on(day);
    }

    @Override
    public ChosenReadings current() {
        return on(clock.today());
    }

    @EventHandler
    void on(ReadingsChanged event) {
        changes.put(event.id(), event);
        forget();
    }

    private void forget() {
        TransactionSynchronizationManager.unbindResourceIfPossible(this);
    }
}
