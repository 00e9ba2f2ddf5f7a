package stromvkg.formats.text;

import java.util.Arrays;
import java.util.stream.Collectors;
import stromvkg.rules.common.Coded;

/** Reads an enum's code as people type it. */
public final class Codes {
    private Codes() {}

    /** The constant with this code, whatever the letter case, spaces and hyphens. */
    public static <E extends Coded> E parse(Class<E> type, String text) {
        for (E constant : type.getEnumConstants()) {
            if (constant.code().equals(text)) {
                return constant;
            }
        }
        String key = Text.key(text);
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> Text.key(constant.code()).equals(key))
                .findFirst()
                .orElseThrow(() -> new BadValue(
                        "unknown-code",
                        Faults.quote(text) + " is not known here.",
                        "Write one of: "
                                + Arrays.stream(type.getEnumConstants())
                                        .map(Coded::code)
                                        .collect(Collectors.joining(", "))
                                + "."));
    }
}
