package stromvkg.platform.portal.block;

import java.util.List;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Visit;

/** A part of a page. */
@FunctionalInterface
public interface Block {
    Block NONE = visit -> Html.EMPTY;

    Html render(Visit visit);

    /** The blocks within this one, among which a form that was sent is looked for. */
    default List<Block> parts(Visit visit) {
        return List.of();
    }

    /** This block if the condition holds, and otherwise nothing. */
    default Block when(boolean condition) {
        return condition ? this : NONE;
    }

    static Block all(Block... blocks) {
        return all(List.of(blocks));
    }

    static Block all(List<? extends Block> blocks) {
        return new Group("", List.copyOf(blocks));
    }

    /** Beside each other where there is room. */
    static Block sideBySide(Block... blocks) {
        return new Group("side-by-side", List.of(blocks));
    }

    /** Links and buttons in a row. */
    static Block actions(Block... blocks) {
        return new Group("actions", List.of(blocks));
    }
}
