package stromvkg.platform.portal.block;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Visit;

/** A card with a heading, and under it the text {@code <key>.lead} if there is one. Without content it is left out. */
public final class Section implements Block {
    /** For the template. */
    public record View(String title, @Nullable String lead, Html content, boolean folded) {}

    private final String key;
    private final List<Block> blocks;
    private List<Object> arguments = List.of();
    private boolean folded;

    private Section(String key, List<Block> blocks) {
        this.key = key;
        this.blocks = blocks;
    }

    public static Section of(String key, Block... blocks) {
        return new Section(key, List.of(blocks));
    }

    /** The arguments of the heading's text. */
    public Section about(Object... values) {
        arguments = List.of(values);
        return this;
    }

    /** Closed until it is opened, or a form in it is sent. */
    public Section folded() {
        folded = true;
        return this;
    }

    @Override
    public Html render(Visit visit) {
        Html content = visit.nested(() -> Block.all(blocks).render(visit));
        return content.isEmptyContent()
                ? content
                : visit.render(
                        "block/section",
                        new View(
                                visit.text(key, arguments.toArray()),
                                visit.optionalText(key + ".lead").orElse(null),
                                content,
                                folded && Submission.formIn(this, visit).isEmpty()));
    }

    @Override
    public List<Block> parts(Visit visit) {
        return blocks;
    }
}
