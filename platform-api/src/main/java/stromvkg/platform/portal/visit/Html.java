package stromvkg.platform.portal.visit;

import gg.jte.Content;
import gg.jte.TemplateOutput;
import java.util.List;
import java.util.stream.Collectors;

/** What a template has rendered. Nothing else can make one, so no user's text is ever taken for markup. */
public final class Html implements Content {
    public static final Html EMPTY = new Html("");

    private final String markup;

    Html(String markup) {
        this.markup = markup;
    }

    public static Html join(List<Html> parts) {
        return new Html(parts.stream().map(part -> part.markup).collect(Collectors.joining()));
    }

    @Override
    public void writeTo(TemplateOutput output) {
        output.writeContent(markup);
    }

    @Override
    public boolean isEmptyContent() {
        return markup.isBlank();
    }

    @Override
    public String toString() {
        return markup;
    }
}
