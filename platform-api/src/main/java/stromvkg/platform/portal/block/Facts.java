package stromvkg.platform.portal.block;

import java.util.List;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import tools.jackson.databind.JsonNode;

/** The values of one object, each with its label. Those that it lacks are left out. */
public final class Facts extends Columns<Facts> {
    /** For the template. */
    public record Fact(String label, Cell value) {}

    /** For the template. */
    public record View(String style, List<Fact> facts) {}

    private final JsonNode object;
    private final String style;

    private Facts(Object object, String style) {
        this.object = JsonPaths.json(object);
        this.style = style;
    }

    /** Of JSON, a record or a map. */
    public static Facts of(Object object) {
        return new Facts(object, "facts");
    }

    /** A few key figures, set large. */
    public static Facts figures(Object object) {
        return new Facts(object, "figures");
    }

    @Override
    public Html render(Visit visit) {
        List<Fact> facts = columns.stream()
                .map(column ->
                        new Fact(visit.text(column.label()), column.cell().apply(visit, object)))
                .filter(fact -> !fact.value().equals(Cell.ABSENT))
                .toList();
        return facts.isEmpty() ? Html.EMPTY : visit.render("block/facts", new View(style, facts));
    }

    @Override
    Facts self() {
        return this;
    }
}
