package stromvkg.chassis.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The largest body that a route takes, where it is not the default. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface BodyLimit {
    int DEFAULT_MEGABYTES = 2;

    /** The front door passes on nothing larger. */
    int MAX_MEGABYTES = 128;

    /** Nor anything larger than this without a token. */
    int PUBLIC_MEGABYTES = 16;

    int megabytes();
}
