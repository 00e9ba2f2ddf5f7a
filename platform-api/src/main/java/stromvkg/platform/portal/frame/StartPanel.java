package stromvkg.platform.portal.frame;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;

/**
 * Puts a {@link Block} on start pages: a method of a {@code @Controller} that takes the {@link Visit}. A panel holds
 * no form. If it fails, the other panels are still shown.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface StartPanel {
    /** The start page of those who are at home in the area; {@code PUBLIC} is the platform's own. */
    PageArea[] areas();

    /** The lower, the higher up. */
    int order();
}
