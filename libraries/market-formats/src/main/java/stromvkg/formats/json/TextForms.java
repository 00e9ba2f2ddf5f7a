package stromvkg.formats.json;

import java.time.format.DateTimeParseException;
import stromvkg.rules.common.Coded;
import stromvkg.rules.common.Id;
import stromvkg.rules.common.QuarterHour;

/** Reads the values that are written as one text: ids, codes and quarter-hours. */
public final class TextForms {
    private TextForms() {}

    public static boolean covers(Class<?> type) {
        return type == QuarterHour.class
                || (type.isEnum() && Coded.class.isAssignableFrom(type))
                || (type.isRecord() && Id.class.isAssignableFrom(type));
    }

    /** The value of a type that this class {@link #covers}; bad text is an {@link IllegalArgumentException}. */
    public static Object parse(Class<?> type, String text) {
        if (type == QuarterHour.class) {
            try {
                return QuarterHour.of(text);
            } catch (DateTimeParseException e) {
                throw new IllegalArgumentException(
                        "\"" + text + "\" is not a time with its offset, such as 2024-12-12T17:00+01:00", e);
            }
        }
        if (type.isEnum()) {
            return Coded.parse(type.asSubclass(Coded.class), text);
        }
        try {
            var constructor = type.getDeclaredConstructor(String.class);
            constructor.setAccessible(true);
            return constructor.newInstance(text);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof IllegalArgumentException refused ? refused : new IllegalStateException(e);
        }
    }
}
