package stromvkg.formats.document;

import com.lowagie.text.Font;
import com.lowagie.text.Phrase;
import com.lowagie.text.pdf.BaseFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;

/** The embedded font, which covers Europe's scripts. */
enum Typeface {
    REGULAR("DejaVuSansCondensed.ttf"),
    BOLD("DejaVuSansCondensed-Bold.ttf");

    @SuppressWarnings("ImmutableEnumChecker") // never changed once it is loaded
    private final BaseFont font;

    Typeface(String file) {
        try (InputStream in = Typeface.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + file)) {
            byte[] bytes = Objects.requireNonNull(in, file).readAllBytes();
            font = BaseFont.createFont(file, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, bytes, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Phrase phrase(String text, float size) {
        return new Phrase(printable(text), new Font(font, size));
    }

    float width(String text, float size) {
        return font.getWidthPoint(printable(text), size);
    }

    /** A character that the font lacks is printed as its code point, so that no part of a name vanishes. */
    private String printable(String text) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(point -> {
            if (point == '\n') {
                out.append('\n');
            } else if (Character.isISOControl(point)) {
                out.append(' ');
            } else if (Character.isBmpCodePoint(point)
                    && Character.getType(point) != Character.FORMAT
                    && font.charExists(point)) {
                out.appendCodePoint(point);
            } else {
                out.append(String.format(Locale.ROOT, "[U+%04X]", point));
            }
        });
        return out.toString();
    }
}
