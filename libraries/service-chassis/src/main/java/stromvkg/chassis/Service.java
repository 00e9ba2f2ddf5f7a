package stromvkg.chassis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** A service, known by its main class. */
public record Service(Class<?> mainClass) {
    public String name() {
        return mainClass.getAnnotation(MarketService.class).name();
    }

    /** Runs the service as a process of its own, configured by arguments and the environment. */
    public void run(String... args) {
        application().run(args);
    }

    /** Starts the service beside others in this JVM. The given properties outrank all others. */
    public ConfigurableApplicationContext start(Map<String, Object> properties) {
        SharedJvm.prepare();
        StandardEnvironment environment = new StandardEnvironment();
        environment.getPropertySources().addFirst(new MapPropertySource("embedded", properties));
        return application()
                .environment(environment)
                .registerShutdownHook(false)
                .logStartupInfo(false)
                .run();
    }

    private SpringApplicationBuilder application() {
        try {
            return new SpringApplicationBuilder(mainClass)
                    .properties(PropertiesLoaderUtils.loadAllProperties("service-defaults.properties"))
                    .properties(Map.of(
                            "spring.application.name", name(),
                            "server.port",
                                    mainClass.getAnnotation(MarketService.class).port()))
                    .initializers(context -> context.getBeanFactory().registerSingleton("service", this));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
