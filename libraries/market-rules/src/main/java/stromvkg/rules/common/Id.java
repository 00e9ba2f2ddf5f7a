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
        if (value.chars().anyMatch(c -> Character.isISOControl(c) || c == '/' || c == '\\')
                || value.chars().allMatch(c -> c == '.')) {
            throw new IllegalArgumentException(
                    "a " + what + " id holds no slash or control character, and more than dots");
        }
        return value;
    }
}
