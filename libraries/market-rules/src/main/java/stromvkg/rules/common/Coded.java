package stromvkg.rules.common;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** An enum whose constants have a public name: in files, the API and stored events. */
public interface Coded {
    String name();

    /** The constant's name in lower case with hyphens, unless the enum says otherwise. */
    default String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The constant with this code, in any letter case. */
    static <E extends Coded> E parse(Class<E> type, String code) {
        for (E constant : type.getEnumConstants()) {
            if (constant.code().equalsIgnoreCase(code)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("\"" + code + "\" is not one of "
                + Arrays.stream(type.getEnumConstants()).map(Coded::code).collect(Collectors.joining(", ")));
    }
}
