package stromvkg.chassis.store;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.stereotype.Component;

/**
 * A component whose {@code @EventHandler} methods send commands, schedule deadlines or notify parties.
 *
 * <p>It runs once per event, in the event's transaction, after the projections and after the command has ended.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Component
public @interface Reaction {}
