package stromvkg.platform.gateway;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.web.Problems;
import stromvkg.formats.json.Json;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Answers {@code /v3/api-docs} with one document for all services; with {@code ?own}, the front door's alone. */
@Component
class MergedOpenApi extends OncePerRequestFilter {
    private static final String PATH = "/v3/api-docs";

    private final Gateway gateway;

    MergedOpenApi(Gateway gateway) {
        this.gateway = gateway;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getRequestURI().equals(PATH) || "own".equals(request.getQueryString());
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        try {
            byte[] document = Json.MAPPER.writeValueAsBytes(merged());
            response.setContentType(MediaType.APPLICATION_JSON_VALUE);
            response.getOutputStream().write(document);
        } catch (RuntimeException e) {
            Problems.reply(e, response);
        }
    }

    private ObjectNode merged() {
        ObjectNode merged = Json.MAPPER.createObjectNode().put("openapi", "3.1.0");
        merged.putObject("info").put("title", "stromvkg").put("version", "v1");
        gateway.services().forEach((name, address) -> {
            JsonNode part = Gateway.ask(
                    name, () -> new ApiClient(address).get(PATH + "?own").json());
            for (String section : List.of("/paths", "/components/schemas", "/components/securitySchemes")) {
                part.at(section)
                        .properties()
                        .forEach(entry -> merged.withObject(section)
                                .withObjectProperty(entry.getKey())
                                .setAll((ObjectNode) entry.getValue()));
            }
        });
        return merged;
    }
}
