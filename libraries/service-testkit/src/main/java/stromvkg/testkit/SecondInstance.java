package stromvkg.testkit;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import stromvkg.chassis.Service;
import stromvkg.embedded.Loopback;

/** A running service once more: on the same database, topics and secret, and on a port of its own. */
public final class SecondInstance implements AutoCloseable {
    private final int port = Loopback.freePort();
    private final ConfigurableApplicationContext context;

    public SecondInstance(ServiceUnderTest first) {
        MapPropertySource given = (MapPropertySource) Objects.requireNonNull(
                first.bean(ConfigurableEnvironment.class).getPropertySources().get("embedded"));
        Map<String, Object> properties = new HashMap<>(given.getSource());
        properties.put("server.port", port);
        context = first.bean(Service.class).start(properties);
    }

    public URI address() {
        return URI.create("http://" + Loopback.HOST + ":" + port);
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    @Override
    public void close() {
        context.close();
    }
}
