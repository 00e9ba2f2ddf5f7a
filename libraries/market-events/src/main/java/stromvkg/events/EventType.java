package stromvkg.events;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a stored event its stable name, such as {@code auction.bid-received}, and its revision.
 *
 * <p>A change of shape other than a new optional field takes a new revision and an upcaster from the one before.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface EventType {
    String value();

    int revision() default 1;

    /** Whether the event history shows the content to the regulator alone, as for losing bid values. */
    boolean regulatorOnly() default false;
}
