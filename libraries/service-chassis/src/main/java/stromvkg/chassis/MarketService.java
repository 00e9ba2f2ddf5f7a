package stromvkg.chassis;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/**
 * Marks the main class of a service, in the service's root package.
 *
 * <p>Auto-configuration is a fixed list, because all services share one classpath under {@code stromvkg up}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Configuration(proxyBeanMethods = false)
@ComponentScan
@ImportAutoConfiguration
@Import(ChassisConfiguration.class)
public @interface MarketService {
    /** The name of the service, its database, its topic and its folder of migrations under {@code db/}. */
    String name();

    /** The port on which it listens when it runs alone. */
    int port();
}
