package stromvkg.auction;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.events.MarketEvent;
import stromvkg.formats.json.Json;
import stromvkg.testkit.ServiceUnderTest;

/** Everything that the service leaves behind, as text: its tables, its topic, and its log at the level DEBUG. */
final class Traces extends AppenderBase<ILoggingEvent> implements AutoCloseable {
    private static final List<String> LOGGERS = List.of("stromvkg", "org.axonframework", "org.springframework");

    private final ServiceUnderTest service;
    private final StringBuilder log = new StringBuilder();

    Traces(ServiceUnderTest service) {
        this.service = service;
        start();
        loggers().forEach(logger -> {
            logger.setLevel(Level.DEBUG);
            logger.setAdditive(false);
            logger.addAppender(this);
        });
    }

    @Override
    protected synchronized void append(ILoggingEvent event) {
        log.append(event.getFormattedMessage())
                .append(ThrowableProxyUtil.asString(event.getThrowableProxy()))
                .append('\n');
    }

    synchronized String log() {
        return log.toString();
    }

    /** Every cell of every table, with binary ones decoded. */
    String database() {
        JdbcClient jdbc = service.bean(JdbcClient.class);
        StringBuilder dump = new StringBuilder();
        for (String table : jdbc.sql("select tablename from pg_tables where schemaname = current_schema()")
                .query((row, number) -> row.getString(1))
                .list()) {
            jdbc.sql("select * from " + table)
                    .query()
                    .listOfRows()
                    .forEach(row -> row.values()
                            .forEach(cell -> dump.append(
                                            cell instanceof byte[] bytes
                                                    ? new String(bytes, StandardCharsets.ISO_8859_1)
                                                    : String.valueOf(cell))
                                    .append('\n')));
        }
        return dump.toString();
    }

    String topic() {
        return service.published(MarketEvent.class).stream().map(Json::write).collect(Collectors.joining("\n"));
    }

    @Override
    public void close() {
        loggers().forEach(logger -> {
            logger.detachAppender(this);
            logger.setAdditive(true);
            logger.setLevel(null);
        });
    }

    private static Stream<Logger> loggers() {
        return LOGGERS.stream().map(name -> (Logger) LoggerFactory.getLogger(name));
    }
}
