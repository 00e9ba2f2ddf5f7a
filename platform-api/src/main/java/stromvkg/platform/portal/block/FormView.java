package stromvkg.platform.portal.block;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.web.BodyLimit;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;

/** A {@link Form} as its template needs it. */
public record FormView(
        String id,
        String name,
        String key,
        String label,
        String style,
        boolean query,
        boolean multipart,
        boolean checked,
        boolean folded,
        boolean open,
        @Nullable String confirmation,
        Map<String, String> hidden,
        List<FieldGroup> groups,
        Html summary,
        Html outcome) {
    public static final int MAX_UPLOAD_MEGABYTES = BodyLimit.MAX_MEGABYTES;

    static final String MISSING = "missing-field";

    /** For the templates. */
    public record Input(
            String id,
            String name,
            String kind,
            String label,
            @Nullable String hint,
            boolean optional,
            String unit,
            Map<String, String> options,
            List<String> values,
            List<Findings.Line> errors) {
        public String value() {
            return values.isEmpty() ? "" : values.get(0);
        }

        public String describedBy() {
            return (hint == null ? "" : id + "-hint ") + id + "-errors";
        }

        public @Nullable String invalid() {
            return errors.isEmpty() ? null : "true";
        }
    }

    /** For the template. */
    public record FieldGroup(
            @Nullable String legend, @Nullable String hint, List<Input> inputs) {}

    /** For the template: what a check as one types puts into the form. */
    public record Check(Html summary, Html preview, List<Input> inputs) {}

    /** For the template: a preview, in the place of its form. */
    public record Preview(
            String id, String name, String key, String label, Map<String, List<String>> hidden, Html effect) {}

    static Html render(Form form, Visit visit) {
        Submission sent = Submission.of(visit)
                .filter(submission -> submission.formId.equals(form.id()))
                .orElse(null);
        String key = Optional.ofNullable(sent)
                .flatMap(Submission::key)
                .orElseGet(() -> UUID.randomUUID().toString());
        String label = visit.text(form.key, form.arguments.toArray());
        if (sent != null && !sent.confirmation.isEmpty()) {
            return visit.render(
                    "block/preview",
                    new Preview(form.id(), form.key, key, label, sent.confirmation, sent.outcome.render(visit)));
        }
        List<Finding> findings = sent == null ? List.of() : sent.findings;
        List<FieldGroup> groups = new ArrayList<>(List.of(new FieldGroup(null, null, new ArrayList<>())));
        for (Field field : form.fields) {
            if (field.kind == Field.Kind.GROUP) {
                groups.add(new FieldGroup(
                        visit.text(field.label),
                        visit.optionalText(field.label + ".hint").orElse(null),
                        new ArrayList<>()));
            } else {
                groups.get(groups.size() - 1)
                        .inputs()
                        .add(input(form, field, values(form, field, sent, visit), findings, visit));
            }
        }
        groups.removeIf(group -> group.inputs().isEmpty());
        Map<String, String> hidden = form.isQuery() ? visit.query() : new LinkedHashMap<>();
        form.fields.forEach(field -> hidden.remove(field.name));
        return visit.render(
                "block/form",
                new FormView(
                        form.id(),
                        form.key,
                        key,
                        label,
                        form.style,
                        form.isQuery(),
                        form.fileField().isPresent(),
                        form.checkPath != null,
                        form.folded,
                        sent != null,
                        visit.optionalText(form.key + ".confirm").orElse(null),
                        hidden,
                        groups,
                        summary(form, findings, "bad", "form.refused", visit),
                        sent == null ? Html.EMPTY : sent.outcome.render(visit)));
    }

    /** What has not been typed yet is no error at its field. */
    static Html renderCheck(Form form, Submission sent, Visit visit) {
        List<Finding> defects = sent.findings.stream()
                .filter(finding -> !finding.code().equals(MISSING))
                .toList();
        List<Input> inputs = form.fields.stream()
                .filter(field -> field.kind != Field.Kind.GROUP)
                .map(field -> input(form, field, List.of(), defects, visit))
                .toList();
        Html summary = defects.isEmpty()
                ? summary(form, sent.findings, "info", "form.incomplete", visit)
                : summary(form, sent.findings, "warn", "form.defects", visit);
        return visit.render("block/check", new Check(summary, sent.outcome.render(visit), inputs));
    }

    private static List<String> values(Form form, Field field, @Nullable Submission sent, Visit visit) {
        if (sent != null && !(sent.spent && form.records && !sent.wasRefused())) {
            return field.kind == Field.Kind.PASSWORD && !field.unit.equals("off") ? List.of() : sent.typed(field.name);
        }
        if (form.isQuery() && visit.parameter(field.name).isPresent()) {
            return List.of(visit.request().getParameterValues(field.name));
        }
        return field.write(
                field.initial != null ? field.initial : JsonPaths.at(form.initial, field.name), visit.formats());
    }

    private static Input input(Form form, Field field, List<String> values, List<Finding> findings, Visit visit) {
        String label = field.label.replaceAll("\\[\\d+]", "");
        return new Input(
                idOf(form, field),
                field.name,
                field.kind.code(),
                visit.text(label),
                visit.optionalText(label + ".hint", label.substring(label.lastIndexOf('.') + 1) + ".hint")
                        .orElse(null),
                field.optional,
                visit.formats().unit(visit.optionalText("unit." + field.unit).orElse(field.unit)),
                field.options.apply(visit),
                values,
                findings.stream()
                        .filter(finding -> fieldOf(form, finding).equals(Optional.of(field)))
                        .map(finding -> Findings.line(visit, finding))
                        .toList());
    }

    private static Html summary(Form form, List<Finding> findings, String tone, String title, Visit visit) {
        List<Findings.Line> lines = findings.stream()
                .map(finding -> {
                    Findings.Line line = Findings.line(visit, finding);
                    return fieldOf(form, finding)
                            .map(field -> line.at(visit.text(field.label), idOf(form, field)))
                            .orElse(line);
                })
                .toList();
        return lines.isEmpty()
                ? Html.EMPTY
                : visit.render("block/findings", new Findings.View(tone, visit.text(title), lines));
    }

    /** The field at the finding's place; failing that, one that the place ends in or that lies within it. */
    private static Optional<Field> fieldOf(Form form, Finding finding) {
        String place = finding.place();
        if (place == null) {
            return Optional.empty();
        }
        return Stream.<Predicate<String>>of(
                        place::equals,
                        name -> name.endsWith("." + place) || place.endsWith("." + name),
                        name -> place.startsWith(name + "[")
                                || name.startsWith(place + ".")
                                || name.startsWith(place + "["))
                .flatMap(matches -> form.fields.stream()
                        .filter(field -> field.kind != Field.Kind.GROUP && matches.test(field.name)))
                .findFirst();
    }

    private static String idOf(Form form, Field field) {
        return form.id() + "-" + field.name.replaceAll("\\W", "-");
    }
}
