package stromvkg.chassis.store;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;

/** Rebuilds the views before the service takes a request or an event, if other projections filled them. */
@Component
class ViewVersions implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(ViewVersions.class);

    private final JdbcClient jdbc;
    private final Service service;
    private final EventTypes types;
    private final EventHandlers handlers;
    private final Writes writes;
    private final Rebuild rebuild;
    private volatile boolean running;

    ViewVersions(
            JdbcClient jdbc,
            Service service,
            EventTypes types,
            EventHandlers handlers,
            Writes writes,
            Rebuild rebuild) {
        this.jdbc = jdbc;
        this.service = service;
        this.types = types;
        this.handlers = handlers;
        this.writes = writes;
        this.rebuild = rebuild;
    }

    @Override
    public void start() {
        String wanted = handlers.describeProjections(types.all());
        if (!isBuiltWith(wanted)) {
            // One transaction: a start that is killed halfway leaves the old views, and the next begins again.
            long events = writes.alone(Origin.system("rebuild"), () -> isBuiltWith(wanted) ? 0 : buildWith(wanted));
            if (events > 0) {
                LOG.info("{}: the projections have changed, and were rebuilt from {} events", service.name(), events);
            }
        }
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** Before the web server and the workers. */
    @Override
    public int getPhase() {
        return 0;
    }

    private boolean isBuiltWith(String description) {
        return jdbc.sql("select exists (select from projection_version where description = ?)")
                .param(description)
                .query(Boolean.class)
                .single();
    }

    private long buildWith(String description) {
        jdbc.sql("""
                insert into projection_version (description) values (?)
                on conflict (only_row) do update set description = excluded.description""").param(description).update();
        return rebuild.run();
    }
}
