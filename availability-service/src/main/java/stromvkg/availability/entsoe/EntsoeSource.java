package stromvkg.availability.entsoe;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import stromvkg.availability.price.PriceIntake;
import stromvkg.availability.series.SeriesKind;
import stromvkg.availability.series.SeriesStore;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Series;
import stromvkg.rules.common.Span;

/**
 * Asks for the prices of the last days and of tomorrow, as long as they are incomplete. It never replaces a day that is
 * complete. A failure leaves the service healthy: prices can still be uploaded, and the daily cycle raises the alarm.
 */
@Component
@ConditionalOnProperty("stromvkg.entsoe.url")
public class EntsoeSource extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(EntsoeSource.class);
    private static final int DAYS_BACK = 2;

    /** The day-ahead auction closes at noon. */
    private static final LocalTime EARLIEST_RESULT = LocalTime.NOON;

    private final EntsoeClient client;
    private final Duration interval;
    private final MarketClock clock;
    private final Writes writes;
    private final SeriesStore series;
    private final PriceIntake intake;
    private final Counter failedQueries;

    EntsoeSource(
            Environment settings,
            Failures failures,
            MarketClock clock,
            Writes writes,
            SeriesStore series,
            PriceIntake intake,
            MeterRegistry meters) {
        super("entsoe", failures);
        client = new EntsoeClient(
                URI.create(settings.getRequiredProperty("stromvkg.entsoe.url")),
                settings.getProperty("stromvkg.entsoe.token", ""));
        interval = Duration.ofSeconds(settings.getProperty("stromvkg.entsoe.interval-seconds", Long.class, 300L));
        this.clock = clock;
        this.writes = writes;
        this.series = series;
        this.intake = intake;
        failedQueries = meters.counter("stromvkg.availability.entsoe.failures");
    }

    @Override
    protected void work() throws InterruptedException {
        Thread.sleep(interval.toMillis());
        poll();
    }

    /** One round of queries; returns the days that it stored. */
    public List<LocalDate> poll() throws InterruptedException {
        LocalDate today = clock.today();
        LocalDate last = clock.instant().isBefore(MarketTime.at(today, EARLIEST_RESULT)) ? today : today.plusDays(1);
        List<LocalDate> stored = new ArrayList<>();
        for (LocalDate day :
                today.minusDays(DAYS_BACK).datesUntil(last.plusDays(1)).toList()) {
            Series known = series.read(SeriesKind.DAY_AHEAD, SeriesStore.MARKET, YearMonth.from(day));
            if (known.gaps(Span.ofDay(day)).isEmpty()) {
                continue;
            }
            try {
                InputFile file = client.dayAhead(day);
                writes.alone(Origin.system("entsoe"), () -> intake.dayAhead(file, day));
                stored.add(day);
            } catch (IOException | Refusal e) {
                failedQueries.increment();
                LOG.warn("ENTSO-E gave no prices for {}: {}", day, e.getMessage());
            }
        }
        return stored;
    }
}
