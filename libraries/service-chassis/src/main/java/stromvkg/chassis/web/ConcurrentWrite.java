package stromvkg.chassis.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A write that runs beside others of its kind, though never beside an ordinary write, a deadline or a received event.
 * Only its aggregates are locked, so it must not decide on views that such writes change.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ConcurrentWrite {}
