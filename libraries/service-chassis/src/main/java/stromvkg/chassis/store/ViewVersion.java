package stromvkg.chassis.store;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The version of a {@link Projection}, which is 1 without this. Raise it when the same events give other rows. A service
 * rebuilds its views as it starts if a version has changed, or a projection takes other events than before.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ViewVersion {
    int value();
}
