package stromvkg.platform.gateway;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.springframework.cloud.gateway.server.mvc.handler.ProxyExchange;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.PathContainer;
import org.springframework.web.client.ResourceAccessException;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import stromvkg.chassis.security.Area;
import stromvkg.chassis.security.TokenCheck;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.CorrelationFilter;
import stromvkg.chassis.web.LimitedRequest;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/**
 * Streams a request to the service that has its route, and the answer back. It stands in for the gateway's stock
 * handler, which spells the query anew and so consumes a file that {@code curl --data-binary} has labelled as a form.
 */
final class ServiceRoute implements HandlerFunction<ServerResponse> {
    private static final List<String> REQUEST_HEADERS = List.of(
            HttpHeaders.AUTHORIZATION,
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.ACCEPT,
            HttpHeaders.ACCEPT_LANGUAGE,
            "Prefer",
            "Idempotency-Key");
    private static final List<String> REPLY_HEADERS = List.of(
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.CONTENT_LENGTH,
            HttpHeaders.CONTENT_DISPOSITION,
            HttpHeaders.LOCATION,
            HttpHeaders.CACHE_CONTROL,
            HttpHeaders.RETRY_AFTER,
            HttpHeaders.WWW_AUTHENTICATE,
            HttpHeaders.ALLOW);

    private final Gateway gateway;
    private final RouteTable routes;
    private final TokenCheck tokens;
    private final ProxyExchange proxy;

    ServiceRoute(Gateway gateway, RouteTable routes, TokenCheck tokens, ProxyExchange proxy) {
        this.gateway = gateway;
        this.routes = routes;
        this.tokens = tokens;
        this.proxy = proxy;
    }

    @Override
    public ServerResponse handle(ServerRequest incoming) {
        HttpServletRequest request = incoming.servletRequest();
        String service = routes.serviceFor(request.getMethod(), PathContainer.parsePath(request.getRequestURI()));
        URI target = target(request, service);
        ServerResponse answer;
        try {
            answer = proxy.exchange(proxy.request(ServerRequest.create(admitted(request), List.of()))
                    .uri(target)
                    .headers(headersOf(request))
                    .responseConsumer((reply, passed) -> copy(REPLY_HEADERS, reply.getHeaders(), passed.headers()))
                    .build());
        } catch (ResourceAccessException e) {
            throw Gateway.unavailable(service);
        }
        return ServerResponse.status(answer.statusCode()).build((sameRequest, response) -> {
            relay(answer, service, sameRequest, response);
            return null;
        });
    }

    /** The token is checked before a large body is passed on, not in place of the service's own check. */
    private HttpServletRequest admitted(HttpServletRequest request) {
        if (Area.of(request.getRequestURI()).equals(Optional.of(Area.PUBLIC))) {
            return new LimitedRequest(request, BodyLimit.PUBLIC_MEGABYTES);
        }
        tokens.callerOf(request.getHeader(HttpHeaders.AUTHORIZATION));
        return new LimitedRequest(request, BodyLimit.MAX_MEGABYTES);
    }

    /** An answer that breaks off becomes a 503 if nothing has gone out yet; otherwise it breaks off here too. */
    private static void relay(
            ServerResponse answer, String service, HttpServletRequest request, HttpServletResponse response) {
        try {
            answer.writeTo(request, response, List::of);
        } catch (IOException | ServletException e) {
            REPLY_HEADERS.forEach(name -> response.setHeader(name, null));
            throw Gateway.unavailable(service);
        }
    }

    private static HttpHeaders headersOf(HttpServletRequest request) {
        HttpHeaders headers = new HttpHeaders();
        headers.set(CorrelationFilter.HEADER, CorrelationFilter.idOf(request));
        headers.set("X-Forwarded-For", request.getRemoteAddr());
        for (String name : REQUEST_HEADERS) {
            String value = request.getHeader(name);
            if (value != null) {
                headers.set(
                        name,
                        value.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                                ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                                : value);
            }
        }
        return headers;
    }

    private static void copy(List<String> names, HttpHeaders from, HttpHeaders to) {
        names.stream().filter(from::containsHeader).forEach(name -> to.set(name, from.getFirst(name)));
    }

    private URI target(HttpServletRequest request, String service) {
        String query = request.getQueryString();
        try {
            return URI.create(
                    gateway.backends().get(service) + request.getRequestURI() + (query == null ? "" : "?" + query));
        } catch (IllegalArgumentException e) {
            throw Refusal.invalid(
                    Finding.of("invalid-address", "The address holds a character that must be percent-encoded."));
        }
    }
}
