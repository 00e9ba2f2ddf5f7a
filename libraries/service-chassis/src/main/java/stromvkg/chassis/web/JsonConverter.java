package stromvkg.chassis.web;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import stromvkg.formats.json.Json;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Reads JSON bodies through the {@link RequestBinder}, whatever their content type says. */
final class JsonConverter extends JacksonJsonHttpMessageConverter {
    JsonConverter() {
        super(Json.MAPPER);
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return true;
    }

    @Override
    public Object read(ResolvableType type, HttpInputMessage message, @Nullable Map<String, Object> hints)
            throws IOException {
        JsonNode json;
        try {
            json = Json.MAPPER.readTree(message.getBody());
        } catch (JacksonException | NumberFormatException e) {
            Finding finding = Finding.of(
                    "invalid-json",
                    "The body is not valid JSON of at most " + Json.MAX_NESTING + " levels with each field once.");
            throw Refusal.invalid(
                    e instanceof JacksonException located && located.getLocation() != null
                            ? finding.at("line " + located.getLocation().getLineNr() + ", column "
                                    + located.getLocation().getColumnNr())
                            : finding);
        }
        return RequestBinder.bind(json, Json.MAPPER.constructType(type.getType()));
    }
}
