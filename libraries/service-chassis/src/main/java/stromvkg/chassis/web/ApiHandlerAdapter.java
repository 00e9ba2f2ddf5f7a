package stromvkg.chassis.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.util.ContentCachingResponseWrapper;
import stromvkg.chassis.security.Area;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.security.TokenCheck;
import stromvkg.chassis.store.Origin;
import stromvkg.chassis.store.Writes;
import stromvkg.chassis.time.Arrivals;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/**
 * Stands around every route of the API. Access is decided on the pattern of the route that matched, so no spelling of
 * a path gets around it. A write's answer is held back until its transaction has committed.
 */
@Component
class ApiHandlerAdapter implements HandlerAdapter, Ordered {
    static final String CALLER = Caller.class.getName();

    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final Supplier<RequestMappingHandlerAdapter> spring;
    private final TokenCheck tokens;
    private final RateLimit rateLimit;
    private final IdempotentWrites idempotent;
    private final Writes writes;
    private final Previews previews;
    private final Admission admission;

    ApiHandlerAdapter(
            ObjectProvider<RequestMappingHandlerAdapter> adapters,
            TokenCheck tokens,
            RateLimit rateLimit,
            IdempotentWrites idempotent,
            Writes writes,
            Previews previews,
            Admission admission) {
        this.admission = admission;
        this.previews = previews;
        this.tokens = tokens;
        this.rateLimit = rateLimit;
        this.idempotent = idempotent;
        this.writes = writes;
        this.spring = SingletonSupplier.of(adapters::getObject)::obtain;
    }

    static boolean isWrite(String method, HandlerMethod route) {
        return !READING.contains(method) && !route.hasMethodAnnotation(Calculation.class);
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof HandlerMethod;
    }

    @Override
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws Exception {
        HandlerMethod route = (HandlerMethod) handler;
        Optional<Area> area =
                Area.of(String.valueOf(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE)));
        if (area.isEmpty()) {
            return spring.get().handle(request, response, route);
        }
        boolean write = isWrite(request.getMethod(), route);
        if (area.get() == Area.PUBLIC && !write) {
            rateLimit.count(request.getRemoteAddr());
            return read(request.getRemoteAddr(), request, response, route);
        }
        Caller caller = admit(request, area.get(), write);
        response.setHeader(HttpHeaders.CACHE_CONTROL, "no-store");
        if (!write) {
            return read(sharerOf(caller), request, response, route);
        }
        String key = Previews.isAsked(request, route) ? null : IdempotentWrites.keyOf(request);
        IdempotentWrites.Answer answer;
        try (Admission.Pass pass = admission.begin(sharerOf(caller), Arrivals.isPunctual(route))) {
            BufferedRequest received = pass.receive(limited(request, route));
            Previews.Load load = previews.loadOf(caller, received);
            pass.awaitWrite(load.bytes(), load.weight(), route.hasMethodAnnotation(ConcurrentWrite.class));
            answer = key == null
                    ? preview(caller, received, response, route)
                    : write(caller, key, received, response, route);
        }
        send(answer, response);
        return null;
    }

    private @Nullable ModelAndView read(
            String sharer, HttpServletRequest request, HttpServletResponse response, HandlerMethod route)
            throws Exception {
        try (Admission.Pass pass = admission.begin(sharer, false)) {
            BufferedRequest received = pass.receive(limited(request, route));
            pass.awaitMemory(received.body().weight());
            return spring.get().handle(received, response, route);
        }
    }

    /** A bidder can make any number of accounts, so they have one share together. */
    private static String sharerOf(Caller caller) {
        return caller.role() == Role.BIDDER ? "bidder/" + caller.bidder() : IdempotentWrites.ownerOf(caller);
    }

    private Caller admit(HttpServletRequest request, Area area, boolean write) {
        Caller caller = tokens.callerOf(request.getHeader(HttpHeaders.AUTHORIZATION));
        rateLimit.count(caller.subject());
        if (!area.admits(caller.role(), write)) {
            throw Refusal.forbidden(Finding.of(
                    "wrong-role",
                    "The role " + caller.role().code() + " may not " + (write ? "write" : "read") + " here."));
        }
        request.setAttribute(CALLER, caller);
        return caller;
    }

    private IdempotentWrites.Answer preview(
            Caller caller, BufferedRequest request, HttpServletResponse response, HandlerMethod route) {
        IdempotentWrites.Answer answer = writes.onTrial(
                new Origin(caller.subject(), CorrelationFilter.idOf(request)),
                route.hasMethodAnnotation(ConcurrentWrite.class),
                () -> call(previews.resolved(caller, request, route), response, route));
        previews.keep(caller, request);
        return new IdempotentWrites.Answer(HttpStatus.OK.value(), answer.contentType, null, answer.body);
    }

    private IdempotentWrites.Answer write(
            Caller caller, String key, BufferedRequest request, HttpServletResponse response, HandlerMethod route) {
        byte[] fingerprint = idempotent.fingerprintOf(request);
        Origin origin = new Origin(caller.subject(), CorrelationFilter.idOf(request));
        Supplier<IdempotentWrites.Answer> work = () -> idempotent.answer(
                caller, key, fingerprint, () -> call(previews.resolved(caller, request, route), response, route));
        return route.hasMethodAnnotation(ConcurrentWrite.class)
                ? writes.concurrently(origin, work)
                : writes.alone(origin, work);
    }

    private static void send(IdempotentWrites.Answer answer, HttpServletResponse response) throws IOException {
        response.setStatus(answer.status);
        response.setContentType(answer.contentType);
        if (answer.location != null) {
            response.setHeader(HttpHeaders.LOCATION, answer.location);
        }
        response.setContentLength(answer.body.length);
        response.getOutputStream().write(answer.body);
    }

    private IdempotentWrites.Answer call(BufferedRequest request, HttpServletResponse response, HandlerMethod route) {
        ContentCachingResponseWrapper held = new ContentCachingResponseWrapper(response);
        try {
            spring.get().handle(request, held, route);
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new RouteFailed(e);
        }
        return new IdempotentWrites.Answer(
                held.getStatus(),
                held.getContentType(),
                held.getHeader(HttpHeaders.LOCATION),
                held.getContentAsByteArray());
    }

    private static LimitedRequest limited(HttpServletRequest request, HandlerMethod route) {
        BodyLimit limit = route.getMethodAnnotation(BodyLimit.class);
        return new LimitedRequest(request, limit == null ? BodyLimit.DEFAULT_MEGABYTES : limit.megabytes());
    }

    /** Carries a checked exception out of the transaction. */
    private static final class RouteFailed extends RuntimeException {
        private static final long serialVersionUID = 1;

        RouteFailed(Exception cause) {
            super(cause);
        }
    }
}
