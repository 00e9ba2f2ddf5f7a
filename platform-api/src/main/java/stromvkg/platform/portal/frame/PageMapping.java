package stromvkg.platform.portal.frame;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.core.annotation.AliasFor;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import stromvkg.platform.portal.visit.PageArea;

/**
 * A page: a method of a {@code @Controller} that returns a {@link Screen}. It is called to show the page and to receive
 * any of its forms, and changes nothing itself. The path's {@link PageArea} decides who may open it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@RequestMapping(method = {RequestMethod.GET, RequestMethod.POST})
public @interface PageMapping {
    @AliasFor(annotation = RequestMapping.class, attribute = "path")
    String[] value();
}
