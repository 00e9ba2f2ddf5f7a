package stromvkg.chassis.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A write that can be tried first. With {@code preview=true} it runs, answers and is rolled back, so the preview cannot
 * differ from the write. The route must have no effect outside its transaction.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Previewable {
    /** The query parameter that asks for a preview. */
    String PREVIEW = "preview";

    /** The query parameter that names a previewed file by its SHA-256, in place of sending it again. */
    String PREVIEWED = "previewed";
}
