package stromvkg.platform.portal.prequalification;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stromvkg.formats.json.Json;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.DerivationTree;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Table;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import tools.jackson.databind.JsonNode;

/** What the checks have found, in the user's words, and for a bidder with the way to mend each point. */
final class Assessments {
    /** {@code plants/<id>/<field>/<part>} or {@code bidder/<field>/<part>}, or a field alone. */
    private static final Pattern PLACE =
            Pattern.compile("(?:plants/(?<plant>[^/]+)/|(?<bidder>bidder/))?(?<field>[^/]*)/?(?<part>.*)");

    private record Point(
            @Nullable String plant,
            @Nullable String subject,
            String problem,
            @Nullable String section,
            @Nullable String page) {}

    private Assessments() {}

    static boolean isComplete(JsonNode assessment) {
        return assessment.path("defects").isEmpty()
                && assessment.path("deferrable").isEmpty();
    }

    static Block of(Visit visit, JsonNode assessment) {
        return Section.of(
                "assessment",
                Note.success("assessment.complete").when(isComplete(assessment)),
                Section.of("assessment.defects", table(visit, assessment.path("defects"))),
                Section.of("assessment.deferrable", table(visit, assessment.path("deferrable"))),
                Section.of("assessment.doubts", table(visit, assessment.path("doubts"))),
                Section.of("assessment.figures", DerivationTree.of(assessment.path("figures")))
                        .when(!assessment.path("figures").isEmpty()));
    }

    static Block table(Visit visit, Iterable<JsonNode> findings) {
        return table(visit, findings, true);
    }

    static Block table(Visit visit, Iterable<JsonNode> findings, boolean withLinks) {
        List<Point> points = new ArrayList<>();
        findings.forEach(finding -> points.add(point(visit, Json.MAPPER.treeToValue(finding, Finding.class))));
        Table table = Table.of(points);
        if (points.stream()
                        .map(Point::plant)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1) {
            table.link("plant", "~/plants/{plant}");
        }
        return table.text("subject", "problem", "section")
                .action(row -> withLinks && row.hasNonNull("page")
                        ? Link.to("mend", row.get("page").asString())
                        : Block.NONE)
                .when(!points.isEmpty());
    }

    private static Point point(Visit visit, Finding finding) {
        String problem = visit.optionalText("finding." + finding.code()).orElse(finding.message());
        Matcher place = PLACE.matcher(Objects.requireNonNullElse(finding.place(), ""));
        if (!place.matches() || place.group("field").isEmpty()) {
            return new Point(null, null, problem, finding.section(), null);
        }
        String plant = place.group("plant");
        String field = place.group("field");
        String part = place.group("part");
        String subject =
                part.isEmpty() ? visit.text(field) : visit.code(field.equals("evidence") ? "kind" : "declared", part);
        String page = place.group("bidder") != null
                ? OrganisationPages.PAGE
                : plant == null || field.equals("investments") ? null : pageFor(plant, field, part);
        return new Point(plant, subject, problem, finding.section(), page);
    }

    private static String pageFor(String plant, String field, String part) {
        Step step = Step.mending(field, part);
        return step == Step.EVIDENCE ? JsonPaths.withParameter(step.page(plant), "kind", part) : step.page(plant);
    }
}
