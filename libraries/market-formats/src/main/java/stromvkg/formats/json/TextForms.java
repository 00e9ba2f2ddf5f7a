package stromvkg.formats.json;

import java.lang.reflect.Constructor;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.QuarterHour;

/** Reads the values that are written as one text: ids, codes and quarter-hours. */
public final class TextForms {
    private static final Map<Class<?>, Function<String, Object>> READERS = new ConcurrentHashMap<>();

    private TextForms() {}

    public static boolean covers(Class<?> type) {
        return type == QuarterHour.class
                || (type.isEnum() && Coded.class.isAssignableFrom(type))
                || (type.isRecord() && Id.class.isAssignableFrom(type));
    }

    /** The value of a type that this class {@link #covers}; bad text is an {@link IllegalArgumentException}. */
    public static Object parse(Class<?> type, String text) {
        return READERS.computeIfAbsent(type, TextForms::reader).apply(text);
    }

    private static Function<String, Object> reader(Class<?> type) {
        if (type == QuarterHour.class) {
            return TextForms::quarterHour;
        }
        return type.isEnum() ? codeReader(type.asSubclass(Coded.class)) : idReader(type);
    }

    private static QuarterHour quarterHour(String text) {
        try {
            return QuarterHour.of(text);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is not a time with its offset, such as 2024-12-12T17:00+01:00", e);
        }
    }

    private static Function<String, Object> codeReader(Class<? extends Coded> type) {
        Map<String, Coded> byCode = new HashMap<>();
        Arrays.stream(type.getEnumConstants()).forEach(constant -> byCode.putIfAbsent(constant.code(), constant));
        return text -> Objects.requireNonNullElseGet(byCode.get(text), () -> Coded.parse(type, text));
    }

    private static Function<String, Object> idReader(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(String.class);
            constructor.setAccessible(true);
            return text -> id(constructor, text);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object id(Constructor<?> constructor, String text) {
        try {
            return constructor.newInstance(text);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof IllegalArgumentException refused ? refused : new IllegalStateException(e);
        }
    }
}
