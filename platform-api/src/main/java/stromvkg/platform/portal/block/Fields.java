package stromvkg.platform.portal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Coded;
import tools.jackson.databind.JsonNode;

/**
 * The fields of a {@link Form}. A field's name is its path in the JSON body, such as {@code plant.units[0].id}, and its
 * label's key; the text {@code <label>.hint} is shown with it. A field is required unless it is {@link #optional}, and
 * one that is left empty is not sent.
 *
 * @param <S> the form itself
 */
public abstract class Fields<S extends Fields<S>> implements Block {
    final List<Field> fields = new ArrayList<>();
    final Map<String, JsonNode> fixed = new LinkedHashMap<>();
    JsonNode initial = Json.MAPPER.createObjectNode();

    Fields() {}

    abstract S self();

    public S text(String... names) {
        return add(Field.Kind.TEXT, names);
    }

    public S email(String name) {
        return add(Field.Kind.EMAIL, name);
    }

    /** Never shown again. Its purpose for browsers is {@code current-password}, {@code new-password} or {@code off}. */
    public S password(String name, String purpose) {
        add(Field.Kind.PASSWORD, name);
        last().unit = purpose;
        return self();
    }

    public S textarea(String name) {
        return add(Field.Kind.TEXTAREA, name);
    }

    /** A list of texts, one a line. */
    public S lines(String name) {
        return add(Field.Kind.LINES, name);
    }

    /** Typed as the user's language writes numbers. The unit may be empty. */
    public S number(String name, String unit) {
        add(Field.Kind.NUMBER, name);
        last().unit = unit;
        return self();
    }

    public S date(String... names) {
        return add(Field.Kind.DATE, names);
    }

    public S month(String name) {
        return add(Field.Kind.MONTH, name);
    }

    /** A time in Germany, sent with its offset. */
    public S dateTime(String... names) {
        return add(Field.Kind.DATETIME_LOCAL, names);
    }

    /** Sent as true or false. */
    public S checkbox(String... names) {
        return add(Field.Kind.CHECKBOX, names);
    }

    /** One of these codes. */
    public S select(String name, String... codes) {
        return choice(Field.Kind.SELECT, name, translated(name, List.of(codes)));
    }

    public S select(String name, Class<? extends Coded> codes) {
        return choice(Field.Kind.SELECT, name, translated(name, codesOf(codes)));
    }

    /** One of these objects, by the field that is sent and a text such as <code>"{name} ({id})"</code>. */
    public S select(String name, Iterable<?> objects, String valueField, String text) {
        return choice(Field.Kind.SELECT, name, listed(objects, valueField, text));
    }

    /** Any of these codes, sent as a list. */
    public S choices(String name, String... codes) {
        return choice(Field.Kind.CHOICES, name, translated(name, List.of(codes)));
    }

    public S choices(String name, Class<? extends Coded> codes) {
        return choice(Field.Kind.CHOICES, name, translated(name, codesOf(codes)));
    }

    public S choices(String name, Iterable<?> objects, String valueField, String text) {
        return choice(Field.Kind.CHOICES, name, listed(objects, valueField, text));
    }

    /** The file is the request's body, and the field's value is the file's name. */
    public S file(String name) {
        return add(Field.Kind.FILE, name);
    }

    /** Puts the following fields under a heading. */
    public S group(String key) {
        return add(Field.Kind.GROUP, key);
    }

    /** A value that is sent without being shown. It must be the same each time the page is built: no random id, no time. */
    public S fixed(String name, Object value) {
        fixed.put(name, JsonPaths.json(value));
        return self();
    }

    /** The last field may be left empty. */
    public S optional() {
        last().optional = true;
        return self();
    }

    /** All fields so far may be left empty, as in a draft. */
    public S allOptional() {
        fields.forEach(field -> field.optional = true);
        return self();
    }

    /** Gives the last field another label than its name. */
    public S label(String key) {
        last().label = key;
        return self();
    }

    /** What the last field holds at first. */
    public S value(@Nullable Object value) {
        last().initial = value == null ? null : JsonPaths.json(value);
        return self();
    }

    /** What the fields hold at first: JSON, a record or a map of the body's shape. */
    public S values(Object object) {
        initial = JsonPaths.json(object);
        return self();
    }

    private static List<String> codesOf(Class<? extends Coded> type) {
        return Arrays.stream(type.getEnumConstants()).map(Coded::code).toList();
    }

    private static Function<Visit, Map<String, String>> translated(String name, List<String> codes) {
        return visit -> {
            Map<String, String> options = new LinkedHashMap<>();
            codes.forEach(code -> options.put(code, visit.code(name, code)));
            return options;
        };
    }

    private static Function<Visit, Map<String, String>> listed(Iterable<?> objects, String valueField, String text) {
        Map<String, String> options = new LinkedHashMap<>();
        for (Object object : objects) {
            JsonNode json = JsonPaths.json(object);
            options.put(JsonPaths.at(json, valueField).asString(), JsonPaths.describe(text, json));
        }
        return visit -> options;
    }

    private S choice(Field.Kind kind, String name, Function<Visit, Map<String, String>> options) {
        add(kind, name);
        last().options = options;
        return self();
    }

    private S add(Field.Kind kind, String... names) {
        Arrays.stream(names).forEach(name -> fields.add(new Field(kind, name)));
        return self();
    }

    private Field last() {
        return fields.get(fields.size() - 1);
    }
}
