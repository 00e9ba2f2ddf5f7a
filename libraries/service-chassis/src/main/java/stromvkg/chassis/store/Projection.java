package stromvkg.chassis.store;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.stereotype.Component;

/**
 * A component whose {@code @EventHandler} methods keep {@code view_*} tables, in the transaction of each event.
 *
 * <p>It sees the events again on a rebuild, so it does nothing else, and takes the time from the event or a
 * {@code @Timestamp} parameter, never from the clock.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Component
public @interface Projection {}
