package stromvkg.chassis.client;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpRequestValues;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import org.springframework.web.util.UriComponentsBuilder;
import stromvkg.formats.json.Json;

/** Lets Spring's HTTP interfaces call through an {@link ApiClient}, with its token, keys and patience. */
public final class TypedCalls implements HttpExchangeAdapter {
    private final ApiClient api;
    private final String area;

    private TypedCalls(ApiClient api, String area) {
        this.api = api;
        this.area = area;
    }

    /** An interface of {@code stromvkg.api} below an area, such as {@code /api/v1}. A refusal is an {@link ApiFailure}. */
    public static <T> T of(Class<T> contract, ApiClient api, String area) {
        GenericConversionService asInJson = new GenericConversionService();
        asInJson.addConverter(
                Object.class,
                String.class,
                value -> Json.MAPPER.valueToTree(value).asString());
        return HttpServiceProxyFactory.builderFor(new TypedCalls(api, area))
                .conversionService(asInJson)
                .build()
                .createClient(contract);
    }

    @Override
    public boolean supportsRequestAttributes() {
        return false;
    }

    @Override
    public void exchange(HttpRequestValues call) {
        send(call);
    }

    @Override
    public HttpHeaders exchangeForHeaders(HttpRequestValues call) {
        return send(call).headers();
    }

    @Override
    public <T> @Nullable T exchangeForBody(HttpRequestValues call, ParameterizedTypeReference<T> type) {
        return exchangeForEntity(call, type).getBody();
    }

    @Override
    public ResponseEntity<Void> exchangeForBodilessEntity(HttpRequestValues call) {
        return head(send(call)).build();
    }

    @Override
    public <T> ResponseEntity<T> exchangeForEntity(HttpRequestValues call, ParameterizedTypeReference<T> type) {
        Reply reply = send(call);
        return head(reply).body(Json.MAPPER.readValue(reply.bytes(), Json.MAPPER.constructType(type.getType())));
    }

    private static ResponseEntity.BodyBuilder head(Reply reply) {
        return ResponseEntity.status(reply.status()).headers(reply.headers());
    }

    private Reply send(HttpRequestValues call) {
        String path = UriComponentsBuilder.fromUriString(area + call.getUriTemplate())
                .encode()
                .buildAndExpand(call.getUriVariables())
                .toUriString();
        return api.send(Objects.requireNonNull(call.getHttpMethod()).name(), path, call.getBodyValue())
                .ok();
    }
}
