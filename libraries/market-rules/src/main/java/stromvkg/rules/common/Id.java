package stromvkg.rules.common;

/** An identifier: a record of one text, which is its form in JSON, paths and tables. */
public interface Id {
    int MAX_LENGTH = 100;

    String value();

    /** The text, if it can stand as one segment of a path. */
    static String checked(String what, String value) {
        if (value.isBlank() || value.length() > MAX_LENGTH || !value.equals(value.strip())) {
            throw new IllegalArgumentException(
                    "a " + what + " id has 1 to " + MAX_LENGTH + " characters and no space at either end");
        }
        if (!isPathSegment(value)) {
            throw new IllegalArgumentException(
                    "a " + what + " id holds no slash or control character, and more than dots");
        }
        return value;
    }

    private static boolean isPathSegment(String value) {
        boolean onlyDots = true;
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Character.isISOControl(c) || c == '/' || c == '\\') {
                return false;
            }
            onlyDots &= c == '.';
        }
        return !onlyDots;
    }
}
