package stromvkg.platform.gateway;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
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
class ApiProxy extends AbstractHandlerMapping implements AutoCloseable {
    private static final int MAX_CONNECTIONS = 200;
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
    private final CloseableHttpClient client = pooledClient();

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

    @Override
    public void close() {
        client.close(CloseMode.IMMEDIATE);
    }

    private void forward(HttpServletRequest request, HttpServletResponse response) throws IOException {
        String service = routes.serviceFor(request.getMethod(), PathContainer.parsePath(request.getRequestURI()));
        URI target = target(request, service);
        Answer answer = send(service, target, outgoing(request, target));
        response.setStatus(answer.status);
        answer.headers.forEach(response::setHeader);
        response.getOutputStream().write(answer.body);
    }

    private ClassicHttpRequest outgoing(HttpServletRequest request, URI target) throws IOException {
        boolean open = Area.of(request.getRequestURI()).equals(Optional.of(Area.PUBLIC));
        if (!open) {
            // Before a large body is read, not in place of the service's own check.
            tokens.callerOf(request.getHeader(HttpHeaders.AUTHORIZATION));
        }
        byte[] body = new BufferedRequest(request, open ? BodyLimit.PUBLIC_MEGABYTES : BodyLimit.MAX_MEGABYTES).body();
        ClassicHttpRequest outgoing = new BasicClassicHttpRequest(request.getMethod(), target);
        if (body.length > 0) {
            outgoing.setEntity(new ByteArrayEntity(body, null));
        }
        outgoing.setHeader(CorrelationFilter.HEADER, CorrelationFilter.idOf(request));
        outgoing.setHeader("X-Forwarded-For", request.getRemoteAddr());
        for (String name : REQUEST_HEADERS) {
            String value = request.getHeader(name);
            if (value != null) {
                outgoing.setHeader(
                        name,
                        value.startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)
                                ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                                : value);
            }
        }
        return outgoing;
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

    private Answer send(String service, URI target, ClassicHttpRequest request) {
        try {
            return client.execute(HttpHost.create(target), request, Answer::new);
        } catch (IOException e) {
            throw Gateway.unavailable(service);
        }
    }

    /** It blocks on the request's own thread, which costs a fraction of the JDK client's hand-overs between threads. */
    private static CloseableHttpClient pooledClient() {
        return HttpClients.createMinimal(PoolingHttpClientConnectionManagerBuilder.create()
                .setMaxConnPerRoute(MAX_CONNECTIONS)
                .setMaxConnTotal(Integer.MAX_VALUE)
                .setDefaultConnectionConfig(ConnectionConfig.custom()
                        .setConnectTimeout(Timeout.ofSeconds(5))
                        .setSocketTimeout(Timeout.of(ApiClient.TIMEOUT))
                        .setValidateAfterInactivity(TimeValue.ofSeconds(2))
                        .build())
                .build());
    }

    /** A service's answer, read in full, so that one that breaks off can still be reported as such. */
    private static final class Answer {
        final int status;
        final Map<String, String> headers = new LinkedHashMap<>();
        final byte[] body;

        Answer(ClassicHttpResponse reply) throws IOException {
            status = reply.getCode();
            REPLY_HEADERS.stream()
                    .filter(reply::containsHeader)
                    .forEach(
                            name -> headers.put(name, reply.getFirstHeader(name).getValue()));
            body = reply.getEntity() == null
                    ? new byte[0]
                    : reply.getEntity().getContent().readAllBytes();
        }
    }
}
