package stromvkg.platform.portal.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.document.German;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Language;
import stromvkg.platform.portal.visit.Texts;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;

/**
 * Defects and warnings. A finding with a {@link Message} is rendered from it. Any other's German text is
 * {@code finding.<code>}; if that has no English part, the API's own sentence is the English, and in German it follows as
 * the detail, because it names the figures.
 */
public final class Findings {
    /** For the templates. Text, detail and remedy from the API are English on any page. */
    public record Line(
            @Nullable String place,
            @Nullable String anchor,
            String text,
            boolean english,
            @Nullable String detail,
            @Nullable String section) {
        Line at(String label, String id) {
            return new Line(label, id, text, english, detail, section);
        }
    }

    /** For the template. */
    public record View(String tone, @Nullable String title, List<Line> lines) {}

    private Findings() {}

    /** A JSON array or a list of findings, such as an import report's. Nothing if it is empty. */
    public static Block of(Iterable<?> findings) {
        List<Finding> all = read(findings);
        return visit -> all.isEmpty()
                ? Html.EMPTY
                : visit.render(
                        "block/findings",
                        new View(
                                "warn",
                                null,
                                all.stream()
                                        .map(finding -> line(visit, finding))
                                        .toList()));
    }

    static List<Finding> read(Iterable<?> findings) {
        List<Finding> all = new ArrayList<>();
        findings.forEach(finding -> all.add(Json.MAPPER.treeToValue(JsonPaths.json(finding), Finding.class)));
        return all;
    }

    static Line line(Visit visit, Finding finding) {
        String section = finding.section() == null ? null : visit.formats().section(finding.section());
        Optional<String> rendered = Optional.ofNullable(finding.wording())
                .flatMap(wording -> sentence(visit, wording)
                        .map(cause -> cause
                                + sentence(visit, wording.remedy())
                                        .map(remedy -> " " + remedy)
                                        .orElse("")));
        if (rendered.isPresent()) {
            return new Line(finding.place(), null, rendered.get(), false, null, section);
        }
        String original = finding.message() + (finding.remedy() == null ? "" : " " + finding.remedy());
        Optional<Texts.Entry> entry = visit.entry("finding." + finding.code());
        Optional<String> own = entry.flatMap(found -> found.in(visit.language()));
        boolean complete = entry.map(Texts.Entry::english).isPresent();
        return new Line(
                finding.place(),
                null,
                own.orElse(original),
                own.isEmpty(),
                own.isEmpty() || complete ? null : original,
                section);
    }

    private static Optional<String> sentence(Visit visit, Message message) {
        return visit.language() == Language.GERMAN ? German.sentence(message) : message.english();
    }
}
