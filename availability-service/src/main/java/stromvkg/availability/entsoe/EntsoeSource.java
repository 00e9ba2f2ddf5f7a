package stromvkg.availability.entsoe;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.worker.Failures;
import stromvkg.chassis.worker.Worker;
import stromvkg.formats.series.PriceReader;
import stromvkg.formats.series.SeriesOptions;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;

/**
 * Asks for every day that lacks prices, and again for those that have them, to notice a revision. A failure leaves the
 * service healthy: prices can still be uploaded, and the daily cycle raises the alarm.
 */
@Component
@ConditionalOnProperty("stromvkg.entsoe.url")
public class EntsoeSource extends Worker {
    private static final Logger LOG = LoggerFactory.getLogger(EntsoeSource.class);

    /** The day-ahead auction closes at noon. */
    private static final LocalTime EARLIEST_RESULT = LocalTime.NOON;

    private final EntsoeClient client;
    private final Duration interval;
    private final MarketClock clock;
    private final Writes writes;
    private final QueryPlan plan;
    private final EntsoeIntake intake;
    private final Counter failedQueries;

    EntsoeSource(
            Environment settings,
            Failures failures,
            MarketClock clock,
            Writes writes,
            QueryPlan plan,
            EntsoeIntake intake,
            MeterRegistry meters) {
        super("entsoe", failures);
        client = new EntsoeClient(
                URI.create(settings.getRequiredProperty("stromvkg.entsoe.url")),
                settings.getProperty("stromvkg.entsoe.token", ""));
        interval = Duration.ofSeconds(settings.getProperty("stromvkg.entsoe.interval-seconds", Long.class, 300L));
        this.clock = clock;
        this.writes = writes;
        this.plan = plan;
        this.intake = intake;
        failedQueries = meters.counter("stromvkg.availability.entsoe.failures");
    }

    @Override
    protected void work() throws InterruptedException {
        Thread.sleep(interval.toMillis());
        poll();
    }

    /** One round of queries; returns the days that it stored or put before the TSOs. */
    public synchronized List<LocalDate> poll() throws InterruptedException {
        LocalDate today = clock.today();
        LocalDate last = clock.instant().isBefore(MarketTime.at(today, EARLIEST_RESULT)) ? today : today.plusDays(1);
        List<LocalDate> taken = new ArrayList<>();
        for (QueryPlan.Days days : plan.next(last)) {
            try {
                client.dayAhead(days.first(), days.last()).ifPresent(file -> taken.addAll(take(file, days)));
            } catch (Refusal e) {
                // EXAA's auction ends two hours before the coupled one, and is published alone until then.
                if (e.findings().stream().noneMatch(finding -> finding.code().equals("exaa-prices"))) {
                    failed(days, e);
                }
            } catch (IOException e) {
                failed(days, e);
                // A platform that is down or busy is not asked again in this round.
                break;
            }
        }
        return taken.stream().sorted().toList();
    }

    private List<LocalDate> take(InputFile file, QueryPlan.Days days) {
        PriceReader.Apart read = PriceReader.readApart(List.of(file), SeriesOptions.NONE, quarterHour -> true);
        return intake.hasNews(read, days)
                ? writes.alone(Origin.system("entsoe"), () -> intake.take(file, read, days))
                : List.of();
    }

    private void failed(QueryPlan.Days days, Exception cause) {
        failedQueries.increment();
        LOG.warn("ENTSO-E gave no prices for {} to {}: {}", days.first(), days.last(), cause.getMessage());
    }
}
