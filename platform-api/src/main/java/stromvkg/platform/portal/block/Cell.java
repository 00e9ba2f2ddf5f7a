package stromvkg.platform.portal.block;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Texts;
import stromvkg.platform.portal.visit.Visit;

/**
 * One value in a table or among facts.
 *
 * @param tone a badge's: {@code good}, {@code warn}, {@code bad}, {@code info} or {@code neutral}
 */
public record Cell(
        String text, @Nullable String href, @Nullable String tone) implements Block {
    private static final int SHORT = 24;
    private static final Pattern WORDS = Pattern.compile("\\D+ \\D+");

    static final Cell ABSENT = of("–");

    public static Cell of(String text) {
        return new Cell(text, null, null);
    }

    /** A status on its own. Its tone is the third part of its text. */
    public static Block badge(String field, String code) {
        return visit -> badge(visit, field, code).render(visit);
    }

    static Cell badge(Visit visit, String field, String code) {
        return new Cell(
                visit.code(field, code),
                null,
                visit.entryOfCode(field, code).map(Texts.Entry::tone).orElse("neutral"));
    }

    /** Short enough to stay on one line, and not merely words. */
    public boolean isShort() {
        return text.length() <= SHORT && (tone != null || !WORDS.matcher(text).matches());
    }

    @Override
    public Html render(Visit visit) {
        return visit.render("block/cell", this);
    }
}
