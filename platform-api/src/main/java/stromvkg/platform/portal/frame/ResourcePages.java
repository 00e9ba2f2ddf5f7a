package stromvkg.platform.portal.frame;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Controller;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPatternParser;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;

/** Leads from a path of the API, as notices name it, to its page. */
@Controller
class ResourcePages {
    private final ObjectProvider<RequestMappingHandlerMapping> mappings;

    ResourcePages(@Qualifier("requestMappingHandlerMapping") ObjectProvider<RequestMappingHandlerMapping> mappings) {
        this.mappings = mappings;
    }

    /** The page whose path mirrors the resource's, or else the nearest one above it. */
    @PageMapping("/me/open")
    Screen open(Visit visit) {
        String resource = visit.parameter("resource")
                .filter(path -> path.matches("/api/v1/[\\w%.~/?&=:+-]+"))
                .orElse("/api/v1/me");
        String mirrored = PageArea.pageOf(resource);
        String query = mirrored.replaceFirst("^[^?]*", "");
        for (String page = mirrored.replaceFirst("\\?.*", "");
                !page.isEmpty();
                page = page.substring(0, page.lastIndexOf('/'))) {
            if (exists(page)) {
                return Screen.redirect(page + query);
            }
        }
        return Screen.redirect("/me");
    }

    private boolean exists(String page) {
        return mappings.getObject().getHandlerMethods().keySet().stream()
                .flatMap(route -> route.getPatternValues().stream())
                .anyMatch(pattern ->
                        PathPatternParser.defaultInstance.parse(pattern).matches(PathContainer.parsePath(page)));
    }
}
