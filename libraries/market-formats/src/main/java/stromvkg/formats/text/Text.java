package stromvkg.formats.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A file's characters. A byte-order mark decides the encoding; without one, what is not UTF-8 is taken as
 * Windows-1252, which is what Excel and most German programs write.
 */
public record Text(String content, String encoding) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F\\xA0]{4,}+");
    private static final Pattern NOT_KEY = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The text of a file, or of the one file in an archive. */
    public static Text of(InputFile given) {
        InputFile file = given.sole();
        byte[] bytes = file.bytes();
        if (file.startsWith(0xff, 0xfe) || file.startsWith(0xfe, 0xff)) {
            return checked(file, new String(bytes, StandardCharsets.UTF_16), "UTF-16");
        }
        if (bytes.length >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0)) {
            Charset wide = bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            return checked(file, new String(bytes, wide), "UTF-16");
        }
        int from = file.startsWith(0xef, 0xbb, 0xbf) ? 3 : 0;
        String content = new String(bytes, from, bytes.length - from, StandardCharsets.UTF_8);
        return content.indexOf('\uFFFD') < 0
                ? checked(file, content, "UTF-8")
                : western(file, checked(file, mixed(bytes, from), "Windows-1252"));
    }

    /** A cell or name without the blanks around it, visible or not, and with its accents composed. */
    public static String clean(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        String cleaned = text.substring(from, to);
        for (int i = 0; i < cleaned.length(); i++) {
            if (cleaned.charAt(i) >= 0x80) {
                return Normalizer.normalize(cleaned.replace('\u00A0', ' '), Normalizer.Form.NFC);
            }
        }
        return cleaned;
    }

    /** A name reduced to its letters and digits in lower case, so that "Grid MW" is {@code grid_mw}. */
    public static String key(String name) {
        return NOT_KEY.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The first characters that are not blank, by which formats are told apart. */
    public String opening() {
        return clean(content.substring(0, Math.min(content.length(), 2000)));
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0x80 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    /** Western words never have four accents or symbols in a row; Cyrillic or Asian text, misread, does. */
    private static Text western(InputFile file, Text text) {
        Optional<String> garbled = NOT_ASCII
                .matcher(text.content())
                .results()
                .map(MatchResult::group)
                .filter(run -> run.chars().distinct().count() > 2)
                .findFirst();
        if (garbled.isPresent()) {
            throw Faults.refusal(
                    "unknown-encoding",
                    file.name(),
                    "The file's encoding is neither UTF-8 nor Western European: it would read "
                            + Faults.quote(garbled.get()) + ".",
                    "Save it as UTF-8.");
        }
        return text;
    }

    private static String mixed(byte[] bytes, int from) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, bytes.length - from);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
        }
        return out.flip().toString();
    }

    private static Text checked(InputFile file, String content, String encoding) {
        long controls = content.chars().limit(2000).filter(c -> c < '\t').count();
        if (controls > 4 || file.isWorkbook() || file.startsWith('%', 'P', 'D', 'F')) {
            throw Faults.refusal(
                    "not-text",
                    file.name(),
                    "This is not a text file.",
                    "Export the data as text, such as CSV. Of archives, only ZIP and gzip are read.");
        }
        if (content.isBlank()) {
            throw Faults.refusal("empty-file", file.name(), "The file is empty.", "Save or download it again.");
        }
        return new Text(content, encoding);
    }
}
