package stromvkg.platform.portal.frame;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a page into the navigation, in the area of each of its paths that has no variable. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface MenuEntry {
    /** The key of its text. */
    String label();

    /** The lower, the higher up. */
    int order();
}
