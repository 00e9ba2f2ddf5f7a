package stromvkg.chassis.client;

import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.web.Problem;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import tools.jackson.databind.JsonNode;

/** An answer of the API. Reading its content throws an {@link ApiFailure} unless it is a success. */
public final class Reply {
    private final String request;
    private final HttpResponse<byte[]> response;

    Reply(String request, HttpResponse<byte[]> response) {
        this.request = request;
        this.response = response;
    }

    public int status() {
        return response.statusCode();
    }

    public Optional<String> header(String name) {
        return response.headers().firstValue(name);
    }

    HttpHeaders headers() {
        HttpHeaders headers = new HttpHeaders();
        response.headers().map().forEach(headers::addAll);
        return headers;
    }

    public boolean isSuccess() {
        return status() / 100 == 2;
    }

    public Reply ok() {
        if (!isSuccess()) {
            throw new ApiFailure(request, status(), findings());
        }
        return this;
    }

    /** The body as it came, whatever the status. */
    public byte[] bytes() {
        return response.body();
    }

    /** The body as it came, whatever the status. */
    public String text() {
        return new String(response.body(), StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return Json.MAPPER.readTree(ok().bytes());
    }

    public <T> T as(Class<T> type) {
        return Json.MAPPER.readValue(ok().bytes(), type);
    }

    public <T> List<T> asList(Class<T> item) {
        return Json.MAPPER.readValue(
                ok().bytes(), Json.MAPPER.getTypeFactory().constructCollectionType(List.class, item));
    }

    public <T> Page<T> asPage(Class<T> item) {
        return Json.MAPPER.readValue(
                ok().bytes(), Json.MAPPER.getTypeFactory().constructParametricType(Page.class, item));
    }

    /** The findings of a problem; none for a success. */
    public List<Finding> findings() {
        if (isSuccess()) {
            return List.of();
        }
        return header(HttpHeaders.CONTENT_TYPE).orElse("").startsWith(MediaType.APPLICATION_PROBLEM_JSON_VALUE)
                ? Json.read(text(), Problem.class).findings()
                : List.of(Finding.of("unexpected-reply", "The server answered with status " + status() + "."));
    }

    public List<String> codes() {
        return findings().stream().map(Finding::code).toList();
    }
}
