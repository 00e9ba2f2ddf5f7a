package stromvkg.platform.portal.frame;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import stromvkg.chassis.client.ApiFailure;
import stromvkg.chassis.web.CorrelationFilter;
import stromvkg.chassis.web.Problem;
import stromvkg.chassis.web.Problems;
import stromvkg.platform.identity.PortalSecurity;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Findings;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.platform.portal.visit.Visits;

/** Whatever goes wrong outside the API is a page; a missing sign-in leads to the provider and back. */
@Component
class ErrorPages implements HandlerExceptionResolver, Ordered {
    private static final Set<Integer> EXPLAINED = Set.of(403, 404, 413, 429, 500, 503);

    private final Visits visits;
    private final Screens screens;

    ErrorPages(Visits visits, Screens screens) {
        this.visits = visits;
        this.screens = screens;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception exception) {
        if (!PortalSecurity.isPage(request) || response.isCommitted()) {
            return null;
        }
        Problem problem = exception instanceof ApiFailure failure
                ? Problem.of(HttpStatus.valueOf(failure.status()), failure.findings())
                : Problems.of(exception);
        Visit visit = visits.of(request, response);
        try {
            if (problem.status() == HttpStatus.UNAUTHORIZED.value()
                    && visit.user().isEmpty()) {
                toSignIn(request, response, visit);
            } else {
                screens.show(screenOf(problem, request), visit, response);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ModelAndView();
    }

    private static void toSignIn(HttpServletRequest request, HttpServletResponse response, Visit visit) {
        if (Screens.isFragment(request)) {
            response.setStatus(HttpStatus.UNAUTHORIZED.value());
            return;
        }
        if (request.getMethod().equals("POST")) {
            FrameController.rescue(request, request.getRequestURI());
        }
        request.getSession().setAttribute(PortalSecurity.RETURN_TO, visit.address());
        Screens.redirect("/enter", response);
    }

    private static Screen screenOf(Problem problem, HttpServletRequest request) {
        int status = problem.status();
        return Screen.of("error." + (EXPLAINED.contains(status) ? status : "other"))
                .withStatus(status)
                .add(
                        Findings.of(problem.findings()).when(!EXPLAINED.contains(status)),
                        Note.text("error.reference", CorrelationFilter.idOf(request))
                                .when(status >= 500),
                        Block.actions(Link.to("to-start", "/").primary()));
    }
}
