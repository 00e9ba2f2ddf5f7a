package stromvkg.chassis.web;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.core.NestedExceptionUtils;
import stromvkg.formats.json.Json;
import stromvkg.formats.json.TextForms;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;

/**
 * Reads a JSON body into records and names every defect with its field. A component is required unless it is
 * {@code @Nullable} or a collection, which is empty when left out. A field that the record does not have is a defect.
 */
public final class RequestBinder {
    private static final int MAX_FINDINGS = 200;
    private static final int MAX_TEXT_LENGTH = 20_000;
    private static final int MAX_DIGITS = 15;
    private static final int MAX_PLACES = 34;
    private static final Pattern DATE_START = Pattern.compile("(19|20|21)\\d\\d-.*");
    private static final Set<Class<?>> DATES =
            Set.of(LocalDate.class, YearMonth.class, Instant.class, OffsetDateTime.class, QuarterHour.class);
    private static final Set<Class<?>> NUMBERS = Set.of(BigDecimal.class, Money.class, ReducedMw.class);

    /** Reflection is slow, so each record is looked at once. */
    private static final Map<Class<?>, List<Field>> FIELDS = new ConcurrentHashMap<>();

    private record Field(String name, JavaType type, boolean nullable) {
        static List<Field> allOf(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .map(component -> new Field(
                            component.getName(),
                            Json.MAPPER.constructType(component.getGenericType()),
                            component.getAnnotatedType().isAnnotationPresent(Nullable.class)))
                    .toList();
        }
    }

    private final List<Finding> findings = new ArrayList<>();

    private RequestBinder() {}

    public static Object bind(JsonNode json, JavaType type) {
        RequestBinder binder = new RequestBinder();
        Object value = binder.value(json, type, "");
        Refusal.ifAny(binder.findings);
        return Objects.requireNonNull(value);
    }

    private @Nullable Object value(JsonNode json, JavaType type, String place) {
        Class<?> raw = type.getRawClass();
        if (findings.size() >= MAX_FINDINGS) {
            throw new Refusal(Refusal.Kind.INVALID, findings);
        } else if (json.isNull() || json.isMissingNode()) {
            return defect("missing-field", place, "A value is required.");
        } else if (type.isCollectionLikeType()) {
            return json.isArray()
                    ? collection(json, type, place)
                    : defect("invalid-value", place, "A list is expected.");
        } else if (type.isMapLikeType() || isComposite(raw)) {
            if (!json.isObject()) {
                return defect("invalid-value", place, "An object is expected.");
            }
            return type.isMapLikeType() ? map(json, type, place) : record(json, raw, place);
        }
        return leaf(json, type, place);
    }

    private static boolean isComposite(Class<?> type) {
        return type.isRecord() && !TextForms.covers(type) && !NUMBERS.contains(type) && type != DeliveryYear.class;
    }

    private Collection<?> collection(JsonNode json, JavaType type, String place) {
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; i < json.size(); i++) {
            items.add(value(json.get(i), type.getContentType(), place + "[" + i + "]"));
        }
        return type.isTypeOrSubTypeOf(Set.class) ? new LinkedHashSet<>(items) : items;
    }

    private Map<?, ?> map(JsonNode json, JavaType type, String place) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        json.forEachEntry((key, entry) -> map.put(
                leaf(Json.MAPPER.getNodeFactory().stringNode(key), type.getKeyType(), field(place, key)),
                value(entry, type.getContentType(), field(place, key))));
        return map;
    }

    private @Nullable Object record(JsonNode json, Class<?> type, String place) {
        int before = findings.size();
        List<Field> fields = FIELDS.computeIfAbsent(type, Field::allOf);
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = component(json.path(fields.get(i).name()), fields.get(i), place);
        }
        List<String> names = fields.stream().map(Field::name).toList();
        json.propertyNames().stream()
                .filter(name -> !names.contains(name))
                .limit(MAX_FINDINGS)
                .forEach(name -> defect(
                        "unknown-field",
                        field(place, name),
                        "There is no such field; there are " + String.join(", ", names) + "."));
        if (findings.size() > before) {
            return null;
        }
        try {
            Class<?>[] parameters =
                    fields.stream().map(field -> field.type().getRawClass()).toArray(Class<?>[]::new);
            return BeanUtils.instantiateClass(type.getDeclaredConstructor(parameters), values);
        } catch (BeanInstantiationException | NoSuchMethodException e) {
            if (e.getCause() instanceof Refusal refusal) {
                findings.addAll(refusal.findings());
                return null;
            }
            if (e.getCause() instanceof IllegalArgumentException refused) {
                return defect("invalid-value", place, sentence(refused));
            }
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object component(JsonNode json, Field component, String place) {
        JavaType type = component.type();
        if (json.isNull() || json.isMissingNode()) {
            if (component.nullable()) {
                return null;
            }
            if (type.isCollectionLikeType() || type.isMapLikeType()) {
                return value(
                        type.isMapLikeType() ? Json.MAPPER.createObjectNode() : Json.MAPPER.createArrayNode(),
                        type,
                        place);
            }
        }
        return value(json, type, field(place, component.name()));
    }

    private @Nullable Object leaf(JsonNode json, JavaType type, String place) {
        Class<?> raw = type.getRawClass();
        try {
            checkRange(json, raw);
            Object value = Json.MAPPER.treeToValue(json, type);
            return value != null ? value : defect("missing-field", place, "A value is required.");
        } catch (JacksonException | IllegalArgumentException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            boolean explained = cause.getClass() == IllegalArgumentException.class;
            return defect("invalid-value", place, explained ? sentence(cause) : "Expected is " + expected(raw) + ".");
        }
    }

    private static void checkRange(JsonNode json, Class<?> type) {
        if (NUMBERS.contains(type)) {
            BigDecimal number = json.isNumber() ? json.decimalValue() : Json.MAPPER.treeToValue(json, BigDecimal.class);
            if (number == null
                    || (long) number.precision() - number.scale() > MAX_DIGITS
                    || number.scale() > MAX_PLACES) {
                throw new IllegalArgumentException(
                        "a number has at most " + MAX_DIGITS + " digits and " + MAX_PLACES + " places");
            }
        } else if ((DATES.contains(type) && !DATE_START.matcher(json.asString()).matches())
                || (type == DeliveryYear.class
                        && !DATE_START.matcher(json.asString() + "-").matches())) {
            throw new IllegalArgumentException("expected is " + expected(type) + ", between 1900 and 2199");
        } else if (type == String.class
                && (json.asString().length() > MAX_TEXT_LENGTH
                        || json.asString().indexOf(0) >= 0)) {
            throw new IllegalArgumentException("a text has at most " + MAX_TEXT_LENGTH + " characters, and no NUL");
        }
    }

    private static String expected(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "BigDecimal", "Money", "ReducedMw" -> "a number such as 1234.5";
            case "int", "Integer", "long", "Long" -> "a whole number";
            case "boolean", "Boolean" -> "true or false";
            case "DeliveryYear" -> "the year in which the delivery year starts";
            case "LocalDate" -> "a date such as 2027-12-01";
            case "YearMonth" -> "a month such as 2031-11";
            case "Instant", "OffsetDateTime", "QuarterHour" ->
                "a time with its offset, such as 2031-12-12T17:00:00+01:00";
            default -> "a text";
        };
    }

    private static String sentence(Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        return message.substring(0, 1).toUpperCase(Locale.ROOT)
                + message.substring(1)
                + (message.endsWith(".") ? "" : ".");
    }

    private static String field(String place, String name) {
        return place.isEmpty() ? name : place + "." + name;
    }

    private @Nullable Object defect(String code, String place, String message) {
        findings.add(Finding.of(code, message).at(place.isEmpty() ? "body" : place));
        return null;
    }
}
