package stromvkg.rules.common;

import org.jspecify.annotations.Nullable;

/**
 * One defect or warning.
 *
 * @param code a stable name in lower case with hyphens, such as {@code wrong-factor}
 * @param message the cause, as a sentence
 * @param section the section of the law, where one applies
 * @param place the file with line and column, or the field of a request
 * @param remedy what to do about it
 * @param wording from which the message and remedy can be rendered in another language
 */
public record Finding(
        String code,
        String message,
        @Nullable String section,
        @Nullable String place,
        @Nullable String remedy,
        @Nullable Message wording) {

    public Finding(
            String code, String message, @Nullable String section, @Nullable String place, @Nullable String remedy) {
        this(code, message, section, place, remedy, null);
    }

    /** Its code is the message's. */
    public static Finding of(Message wording) {
        return new Finding(
                wording.code(),
                wording.english().orElseThrow(() -> new IllegalArgumentException("No message " + wording.key())),
                null,
                null,
                wording.remedy().english().orElse(null),
                wording);
    }

    public static Finding of(String code, String message) {
        return new Finding(code, message, null, null, null);
    }

    public Finding under(String section) {
        return new Finding(code, message, section, place, remedy, wording);
    }

    public Finding at(String place) {
        return new Finding(code, message, section, place, remedy, wording);
    }

    public Finding withRemedy(String remedy) {
        return new Finding(code, message, section, place, remedy, wording);
    }

    /** The finding on one line: place, cause, section, remedy. */
    public String describe() {
        return (place == null ? "" : place + ": ")
                + message
                + (section == null ? "" : " (" + section + ")")
                + (remedy == null ? "" : " " + remedy);
    }
}
