package stromvkg.platform.portal.frame;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import stromvkg.chassis.client.Reply;
import stromvkg.platform.identity.PortalSecurity;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Submission;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Downloads, and forms that come too late. */
@Controller
class FrameController {
    private static final int MAX_RESCUED_CHARACTERS = 100_000;

    /** Passes on a file of the API, always as an attachment. */
    @GetMapping(Link.FILES + "/api/v1/**")
    ResponseEntity<byte[]> download(Visit visit) {
        String path = visit.address().substring(Link.FILES.length());
        Reply file = visit.api().get(path).ok();
        return ResponseEntity.ok()
                .header(
                        HttpHeaders.CONTENT_TYPE,
                        file.header(HttpHeaders.CONTENT_TYPE).orElse(MediaType.APPLICATION_OCTET_STREAM_VALUE))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        file.header(HttpHeaders.CONTENT_DISPOSITION)
                                .filter(given -> given.startsWith("attachment"))
                                .orElse("attachment"))
                .body(file.bytes());
    }

    /**
     * A form without a valid CSRF token has no effect. If the browser vouches that it comes from one of the portal's own
     * pages, its session has ended: then it is shown again after signing in, filled in and unsent.
     */
    @RequestMapping(PortalSecurity.FORM_EXPIRED)
    void expired(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (!"same-origin".equals(request.getHeader("Sec-Fetch-Site"))
                || Screens.isFragment(request)
                || !(request.getAttribute(RequestDispatcher.FORWARD_REQUEST_URI) instanceof String path)) {
            throw Refusal.forbidden(Finding.of("foreign-form", "The form does not come from this portal."));
        }
        if (request.getParameter(Submission.FORM) == null) {
            Screens.redirect("/", response);
            return;
        }
        rescue(request, path);
        Object query = request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING);
        Screens.redirect(query == null ? path : path + "?" + query, response);
        // Sets the new session's cookie now: once a forward has ended, the server takes no more headers.
        response.flushBuffer();
    }

    static void rescue(HttpServletRequest request, String path) {
        Map<String, List<String>> fields = new HashMap<>(Submission.fieldsOf(request));
        fields.keySet().removeIf(Screens::isSecret);
        if (fields.toString().length() <= MAX_RESCUED_CHARACTERS) {
            request.getSession().setAttribute(Screens.RESCUED, new Screens.Rescued(path, fields));
        }
    }
}
