package stromvkg.chassis.client;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.util.UriUtils;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;

/** Calls the API at one address. A {@code byte[]} or {@link StreamedBody} is sent as it is, any other body as JSON. */
public final class ApiClient {
    public static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    public static final Duration TIMEOUT = Duration.ofMinutes(5);

    private final URI base;
    private final Map<String, String> headers;
    private final UnaryOperator<String> keys;
    private final Duration patience;

    public ApiClient(URI base) {
        this(base, Map.of(), request -> UUID.randomUUID().toString(), Duration.ZERO);
    }

    private ApiClient(URI base, Map<String, String> headers, UnaryOperator<String> keys, Duration patience) {
        this.base = base;
        this.headers = headers;
        this.keys = keys;
        this.patience = patience;
    }

    /** The template with each <code>{}</code> replaced by the next value, encoded for a path or a query. */
    public static String path(String template, Object... values) {
        StringBuilder path = new StringBuilder();
        String[] parts = template.split("\\{}", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException(template + " does not take " + values.length + " values");
        }
        for (int i = 0; i < values.length; i++) {
            JsonNode value = Json.MAPPER.valueToTree(values[i]);
            path.append(parts[i]).append(UriUtils.encode(value.asString(), StandardCharsets.UTF_8));
        }
        return path.append(parts[values.length]).toString();
    }

    public ApiClient withToken(String token) {
        return withHeader(HttpHeaders.AUTHORIZATION, "Bearer " + token);
    }

    public ApiClient withHeader(String name, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(name, value);
        return new ApiClient(base, all, keys, patience);
    }

    /** Takes each write's idempotency key from its method and path, in place of a random one. */
    public ApiClient withKeys(UnaryOperator<String> keyOfRequest) {
        return new ApiClient(base, headers, keyOfRequest, patience);
    }

    /** Repeats a request, under the same key, for this long while the platform is out of reach or busy. */
    public ApiClient withPatience(Duration limit) {
        return new ApiClient(base, headers, keys, limit);
    }

    public Reply get(String template, Object... values) {
        return send("GET", values.length == 0 ? template : path(template, values), null);
    }

    /** Every item of a paged list. */
    public <T> List<T> getAll(String path, Class<T> item) {
        List<T> all = new ArrayList<>();
        for (int number = 0; ; number++) {
            Page<T> page = get(path + (path.contains("?") ? "&" : "?") + "size=" + Paging.MAX_SIZE + "&page=" + number)
                    .asPage(item);
            all.addAll(page.items());
            if (all.size() >= page.total() || page.items().isEmpty()) {
                return all;
            }
        }
    }

    public Reply post(String path) {
        return send("POST", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    public Reply send(String method, String path, @Nullable Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path)).timeout(TIMEOUT);
        if (body == null) {
            request.method(method, HttpRequest.BodyPublishers.noBody());
        } else if (body instanceof StreamedBody file) {
            request.method(method, file.publisher())
                    .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM_VALUE);
        } else {
            byte[] content = body instanceof byte[] bytes ? bytes : Json.MAPPER.writeValueAsBytes(body);
            request.method(method, HttpRequest.BodyPublishers.ofByteArray(content))
                    .header(
                            HttpHeaders.CONTENT_TYPE,
                            body instanceof byte[]
                                    ? MediaType.APPLICATION_OCTET_STREAM_VALUE
                                    : MediaType.APPLICATION_JSON_VALUE);
        }
        if (!method.equals("GET")) {
            request.header("Idempotency-Key", keys.apply(method + " " + path));
        }
        headers.forEach(request::setHeader);
        try {
            return new Reply(method + " " + path, exchange(request.build()));
        } catch (IOException e) {
            throw new UncheckedIOException(base + " cannot be reached: " + e, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted while calling " + base, e);
        }
    }

    private HttpResponse<byte[]> exchange(HttpRequest request) throws IOException, InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                HttpResponse<byte[]> response = HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray());
                if ((response.statusCode() != 429 && response.statusCode() != 503) || System.nanoTime() - end >= 0) {
                    return response;
                }
            } catch (IOException e) {
                if (System.nanoTime() - end >= 0) {
                    throw e;
                }
            }
            Thread.sleep(250);
        }
    }
}
