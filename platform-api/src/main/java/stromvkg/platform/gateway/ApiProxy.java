package stromvkg.platform.gateway;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.server.PathContainer;
import org.springframework.stereotype.Component;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.security.Area;
import stromvkg.chassis.security.TokenCheck;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.chassis.web.BufferedRequest;
import stromvkg.chassis.web.CorrelationFilter;
import stromvkg.chassis.web.Problems;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** Passes on every API request for which the front door has no route of its own. The service checks the token. */
@Component
class ApiProxy extends AbstractHandlerMapping {
    private static final List<String> REQUEST_HEADERS = List.of(
            HttpHeaders.AUTHORIZATION,
            HttpHeaders.CONTENT_TYPE,
            HttpHeaders.ACCEPT,
            HttpHeaders.ACCEPT_LANGUAGE,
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

    private void handle(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            forward(request, response);
        } catch (RuntimeException e) {
            Problems.reply(e, response);
        }
    }

    ApiProxy(Gateway gateway, RouteTable routes, TokenCheck tokens) {
        this.gateway = gateway;
        this.routes = routes;
        this.tokens = tokens;
        setOrder(1);
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) {
        return request.getRequestURI().startsWith("/api/") ? (HttpRequestHandler) this::handle : null;
    }

    private void forward(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String service = routes.serviceFor(request.getMethod(), PathContainer.parsePath(request.getRequestURI()));
        HttpResponse<byte[]> reply = send(service, outgoing(request, service));
        response.setStatus(reply.statusCode());
        REPLY_HEADERS.forEach(
                name -> reply.headers().firstValue(name).ifPresent(value -> response.setHeader(name, value)));
        response.getOutputStream().write(reply.body());
    }

    private HttpRequest outgoing(HttpServletRequest request, String service) throws IOException {
        boolean open = Area.of(request.getRequestURI()).equals(Optional.of(Area.PUBLIC));
        if (!open) {
            // Before a large body is read, not in place of the service's own check.
            tokens.callerOf(request.getHeader(HttpHeaders.AUTHORIZATION));
        }
        byte[] body = new BufferedRequest(request, open ? BodyLimit.PUBLIC_MEGABYTES : BodyLimit.MAX_MEGABYTES).body();
        HttpRequest.Builder outgoing = HttpRequest.newBuilder(target(request, service))
                .timeout(ApiClient.TIMEOUT)
                .method(
                        request.getMethod(),
                        body.length == 0
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(body))
                .header(CorrelationFilter.HEADER, CorrelationFilter.idOf(request))
                .header("X-Forwarded-For", request.getRemoteAddr());
        for (String name : REQUEST_HEADERS) {
            String value = request.getHeader(name);
            if (value != null) {
                outgoing.header(
                        name,
                        value.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                                ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                                : value);
            }
        }
        return outgoing.build();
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

    private static HttpResponse<byte[]> send(String service, HttpRequest request) {
        try {
            return ApiClient.HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw Gateway.unavailable(service);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Gateway.unavailable(service);
        }
    }
}
