package stromvkg.prequalification.register;

import java.util.stream.Collectors;

/** The names under which users hand in files. */
public final class FileNames {
    private static final int MAX_LENGTH = 200;

    private FileNames() {}

    /** The name without a folder or control characters, cut to a length that fits a page. */
    public static String clean(String name) {
        String plain = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
                .replaceAll("[\\p{Cc}\\p{Cf}]", "")
                .strip();
        return plain.isEmpty()
                ? "file"
                : plain.codePoints()
                        .limit(MAX_LENGTH)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }
}
