package stromvkg.platform.portal.block;

import java.util.List;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Visit;

/** Blocks that stand together. */
public record Group(String style, List<Block> blocks) implements Block {
    /** For the template. */
    public record View(String style, List<Html> parts) {}

    @Override
    public Html render(Visit visit) {
        List<Html> parts = blocks.stream()
                .map(block -> block.render(visit))
                .filter(part -> !part.isEmptyContent())
                .toList();
        return style.isEmpty() || parts.isEmpty()
                ? Html.join(parts)
                : visit.render("block/group", new View(style, parts));
    }

    @Override
    public List<Block> parts(Visit visit) {
        return blocks;
    }
}
