package stromvkg.chassis.time;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Settings;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;

/**
 * The service's {@link Clock}: the system's, or a simulated one that stands still until it is moved.
 *
 * <p>The first start fixes in the database which of the two it is, and under which rulebook the market runs.
 */
@Component
public final class MarketClock extends Clock {
    private static final Instant SIMULATION_START = Instant.parse("2000-01-01T00:00:00Z");

    private record Stored(
            String rulebook,
            int firstDeliveryYear,
            @Nullable Instant simulatedNow) {
        String describe() {
            return "a %s market under %s from %d"
                    .formatted(simulatedNow == null ? "live" : "simulated", rulebook, firstDeliveryYear);
        }
    }

    private final JdbcClient jdbc;
    private volatile @Nullable Instant simulatedNow;

    MarketClock(JdbcClient jdbc, Settings settings) {
        Market market = settings.market();
        this.jdbc = jdbc;
        Stored wanted = new Stored(
                market.rulebook().code(),
                market.firstDeliveryYear().startYear(),
                settings.simulated() ? SIMULATION_START : null);
        jdbc.sql("""
                insert into market_setting (rulebook, first_delivery_year, simulated_now)
                values (?, ?, ?::timestamptz) on conflict do nothing""")
                .params(wanted.rulebook(), wanted.firstDeliveryYear())
                .param(settings.simulated() ? SIMULATION_START.toString() : null)
                .update();
        Stored stored = stored();
        if (!stored.describe().equals(wanted.describe())) {
            throw Refusal.conflict(Finding.of(
                    "other-market",
                    "This database holds " + stored.describe() + " and cannot be opened as " + wanted.describe()
                            + "."));
        }
        simulatedNow = stored.simulatedNow();
    }

    public boolean isSimulated() {
        return simulatedNow != null;
    }

    public LocalDate today() {
        return MarketTime.dayOf(instant());
    }

    /** Sets a simulated clock. */
    public void set(Instant now) {
        if (!isSimulated()) {
            throw new IllegalStateException("A live platform's clock cannot be moved");
        }
        jdbc.sql("update market_setting set simulated_now = ?")
                .param(now.atOffset(ZoneOffset.UTC))
                .update();
        refresh();
    }

    /** Learns of a move made through another instance of the service. */
    public void refresh() {
        if (isSimulated()) {
            simulatedNow = stored().simulatedNow();
        }
    }

    /** Now, to the microsecond, which is what PostgreSQL keeps. */
    @Override
    public Instant instant() {
        Instant simulated = simulatedNow;
        return simulated != null ? simulated : Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    @Override
    public ZoneId getZone() {
        return MarketTime.ZONE;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        throw new UnsupportedOperationException("The market has one time zone");
    }

    private Stored stored() {
        return jdbc.sql("select rulebook, first_delivery_year, simulated_now from market_setting")
                .query((row, number) -> {
                    OffsetDateTime now = row.getObject(3, OffsetDateTime.class);
                    return new Stored(row.getString(1), row.getInt(2), now == null ? null : now.toInstant());
                })
                .single();
    }
}
