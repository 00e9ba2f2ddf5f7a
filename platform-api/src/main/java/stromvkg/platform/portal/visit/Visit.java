package stromvkg.platform.portal.visit;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.servlet.HandlerMapping;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.client.StreamedBody;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.view.Paging;
import stromvkg.formats.json.Json;
import stromvkg.platform.gateway.MarketInfo;
import stromvkg.platform.identity.Sessions;
import stromvkg.rules.common.MarketTime;
import tools.jackson.databind.JsonNode;

/**
 * One request for a page. A page's method takes it as a parameter.
 *
 * <p>In any path a leading {@code ~} stands for the page's own area: on a page under {@code /backoffice} it is
 * {@code /api/v1/backoffice} in a call and {@code /backoffice} in a link. So one method can serve several roles.
 */
public final class Visit {
    private static final TemplateEngine TEMPLATES = TemplateEngine.createPrecompiled(ContentType.Html);
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

    private final HttpServletRequest request;
    private final Texts texts;
    private final Language language;
    private final Sessions.@Nullable SignedIn user;
    private final ApiClient api;
    private final Set<String> untranslated = new TreeSet<>();
    private final Map<String, JsonNode> read = new HashMap<>();
    private String bundle = Texts.COMMON;
    private PageArea area;
    private int headingLevel = 2;

    Visit(HttpServletRequest request, Texts texts, Language language, Sessions.@Nullable SignedIn user, ApiClient api) {
        this.request = request;
        this.texts = texts;
        this.language = language;
        this.user = user;
        this.api = user == null ? api : api.withToken(user.token());
        area = PageArea.of(request.getRequestURI());
    }

    /** The API, with the user's token. */
    public ApiClient api() {
        return api;
    }

    /** Reads from the API, once per request. Each <code>{}</code> takes the next value. A refusal becomes the error page. */
    public JsonNode get(String template, Object... values) {
        return read.computeIfAbsent(
                apiPath(template, values), path -> api.get(path).json());
    }

    /** Empty where the object does not exist, not yet, or not for this role. */
    public Optional<JsonNode> find(String template, Object... values) {
        Reply reply = api.get(apiPath(template, values));
        return Set.of(204, 403, 404, 409).contains(reply.status()) ? Optional.empty() : Optional.of(reply.json());
    }

    /** Every item of a list, paged or not. */
    public List<JsonNode> list(String template, Object... values) {
        String path = apiPath(template, values);
        JsonNode first = get(JsonPaths.withParameter(path, "size", Paging.MAX_SIZE));
        if (first.isArray()) {
            return List.copyOf(first.values());
        }
        return first.path("total").asLong(0) > Paging.MAX_SIZE
                ? api.getAll(path, JsonNode.class)
                : List.copyOf(first.path("items").values());
    }

    public MarketInfo market() {
        return Json.MAPPER.treeToValue(get("/api/v1/public/market"), MarketInfo.class);
    }

    /** The market's date, which in a simulation is not the calendar's. */
    public LocalDate today() {
        return MarketTime.dayOf(market().now());
    }

    public Optional<Sessions.SignedIn> user() {
        return Optional.ofNullable(user);
    }

    /** The user, on a page outside the public area. */
    public Caller caller() {
        return Objects.requireNonNull(user, "nobody is signed in").caller();
    }

    public boolean is(Role role) {
        return role() == role;
    }

    public @Nullable Role role() {
        return user == null ? null : user.caller().role();
    }

    public Language language() {
        return language;
    }

    public Formats formats() {
        return new Formats(language);
    }

    /** The text of a key, with <code>{0}</code> and so on replaced. A missing one fails the browser tests. */
    public String text(String key, Object... arguments) {
        return ARGUMENT.matcher(label(key)).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(index < arguments.length ? plain(arguments[index]) : found.group());
        });
    }

    /** The text of a code, such as a status, under the key {@code <field>.<code>} or the code alone. */
    public String code(String field, String code) {
        return required(keysOfCode(field, code), code);
    }

    public Optional<Texts.Entry> entryOfCode(String field, String code) {
        return texts.find(bundle, keysOfCode(field, code));
    }

    public Optional<Texts.Entry> entry(String... keys) {
        return texts.find(bundle, List.of(keys));
    }

    public Optional<String> optionalText(String... keys) {
        return entry(keys).flatMap(entry -> entry.in(language));
    }

    public Set<String> untranslated() {
        return Collections.unmodifiableSet(untranslated);
    }

    /** A parameter of the address or the form; empty if it is blank. */
    public Optional<String> parameter(String name) {
        return Optional.ofNullable(request.getParameter(name))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    /** The content of a file field of the form that was sent. */
    public byte[] upload(String field) {
        try (InputStream content = Objects.requireNonNull(part(field), field).getInputStream()) {
            return content.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same, to be passed on to the API from where the server has put it on disk. */
    public StreamedBody streamedUpload(String field) {
        Part file = Objects.requireNonNull(part(field), field);
        return new StreamedBody(file.getSize(), file::getInputStream);
    }

    /** The name of the file in a file field; empty if none was chosen. */
    public String uploadName(String field) {
        Part part = part(field);
        return part == null ? "" : Objects.requireNonNullElse(part.getSubmittedFileName(), "");
    }

    public HttpServletRequest request() {
        return request;
    }

    /** The pattern of the page's path. */
    public String pattern() {
        return Objects.toString(request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE), "");
    }

    public String bundle() {
        return bundle;
    }

    public PageArea area() {
        return area;
    }

    public String apiPath(String template, Object... values) {
        return resolved(area.api, template, values);
    }

    public String pagePath(String template, Object... values) {
        return resolved(area.pages, template, values);
    }

    /** This page's address, with its query. */
    public String address() {
        return request.getRequestURI() + (request.getQueryString() == null ? "" : "?" + request.getQueryString());
    }

    /** This page's address with one parameter changed. */
    public String addressWith(String name, Object value) {
        Map<String, String> query = query();
        query.put(name, value.toString());
        String address = request.getRequestURI();
        for (Map.Entry<String, String> parameter : query.entrySet()) {
            address = JsonPaths.withParameter(address, parameter.getKey(), parameter.getValue());
        }
        return address;
    }

    /** The address's parameters, without the fields of a form that was sent. */
    public Map<String, String> query() {
        Map<String, String> query = new LinkedHashMap<>();
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String name = pair.replaceFirst("=.*", "");
            parameter(name).filter(value -> !name.equals(Visits.LANGUAGE)).ifPresent(value -> query.put(name, value));
        }
        return query;
    }

    public String csrfToken() {
        return request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token ? token.getToken() : "";
    }

    /** Renders a template of {@code src/main/jte}, which takes the parameters {@code visit} and {@code model}. */
    public Html render(String template, Object model) {
        StringOutput output = new StringOutput();
        TEMPLATES.render(template + ".jte", Map.of("visit", this, "model", model), output);
        return new Html(output.toString());
    }

    public int headingLevel() {
        return headingLevel;
    }

    /** A heading one level below the one that it stands under. */
    public Html headline(String text) {
        return render("block/heading", text);
    }

    /** Renders what stands under a heading. */
    public Html nested(Supplier<Html> content) {
        headingLevel++;
        try {
            return content.get();
        } finally {
            headingLevel--;
        }
    }

    /** Goes on with another controller's texts and area. */
    public void enter(String newBundle, PageArea newArea) {
        bundle = newBundle;
        area = newArea;
    }

    /** "Bid date" for {@code bidDate} or {@code bid-date}. */
    public static String readable(String key) {
        String words =
                key.replaceAll("([a-z])([A-Z])", "$1 $2").replace('-', ' ').toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** A field's path is looked up whole, and then by its last part. */
    private String label(String key) {
        return required(List.of(key.replaceAll("\\[\\d+]", ""), lastPart(key)), lastPart(key));
    }

    private String required(List<String> keys, String name) {
        return texts.find(bundle, keys)
                .map(entry -> entry.in(language).orElse(entry.german()))
                .orElseGet(() -> {
                    untranslated.add(bundle + ":" + keys.get(0));
                    return readable(name);
                });
    }

    private static List<String> keysOfCode(String field, String code) {
        return List.of(lastPart(field) + "." + code, code);
    }

    private static String lastPart(String key) {
        return key.substring(key.lastIndexOf('.') + 1).replaceAll("\\[\\d+]", "");
    }

    private static String plain(Object value) {
        return value instanceof JsonNode json ? json.asString("") : value.toString();
    }

    private static String resolved(String base, String template, Object... values) {
        String path = template.startsWith("~") ? base + template.substring(1) : template;
        return values.length == 0 ? path : ApiClient.path(path, values);
    }

    private @Nullable Part part(String field) {
        try {
            return String.valueOf(request.getContentType()).startsWith(MediaType.MULTIPART_FORM_DATA_VALUE)
                    ? request.getPart(field)
                    : null;
        } catch (IOException | ServletException e) {
            throw new IllegalStateException(e);
        }
    }
}
