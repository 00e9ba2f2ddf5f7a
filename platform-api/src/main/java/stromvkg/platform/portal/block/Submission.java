package stromvkg.platform.portal.block;

import jakarta.servlet.http.HttpServletRequest;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.ApiFailure;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.web.Previewable;
import stromvkg.formats.json.Json;
import stromvkg.platform.gateway.Synchronisation;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A form as it came back from the browser, and what became of it. */
public final class Submission {
    /** The hidden field that says which form of the page was sent. */
    public static final String FORM = "_form";

    static final String KEY = "_key";

    /** The hidden field of a confirmation, with the hash of the previewed file if there is one. */
    private static final String CONFIRMED = "_confirmed";

    private static final int ID_LENGTH = 10;
    private static final String ATTRIBUTE = Submission.class.getName();

    final String formId;
    private final Map<String, List<String>> typed;
    final List<Finding> findings = new ArrayList<>();
    Block outcome = Block.NONE;
    boolean spent;

    /** After a preview, the hidden fields that confirm it. */
    final Map<String, List<String>> confirmation = new LinkedHashMap<>();

    private Submission(Map<String, List<String>> typed) {
        this.typed = typed;
        formId = typed(FORM).stream().findFirst().orElse("");
    }

    /** The fields of a request. */
    public static Map<String, List<String>> fieldsOf(HttpServletRequest request) {
        return request.getParameterMap().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, field -> List.of(field.getValue())));
    }

    /** Makes the form with these fields show them, in place of its first values. */
    public static Submission attach(Visit visit, Map<String, List<String>> typed) {
        Submission submission = new Submission(typed);
        visit.request().setAttribute(ATTRIBUTE, submission);
        return submission;
    }

    /** The form that was sent, if it is within this block. */
    public static Optional<Form> formIn(Block block, Visit visit) {
        return of(visit).flatMap(sent -> sent.find(block, visit));
    }

    static Optional<Submission> of(Visit visit) {
        return Optional.ofNullable((Submission) visit.request().getAttribute(ATTRIBUTE));
    }

    /**
     * Makes the form's call.
     *
     * @return empty if the page is to be shown again, with findings or the answer
     */
    public Optional<Done> perform(Form form, Visit visit) {
        ObjectNode values = values(form, visit, true);
        if (!findings.isEmpty()) {
            return Optional.empty();
        }
        Optional<JsonNode> answer = attempt(() -> call(form, values, visit));
        if (answer.isEmpty()) {
            return Optional.empty();
        }
        if (form.effect != null && !isConfirmed()) {
            outcome = form.effect.apply(answer.get());
            awaitConfirmation(form, visit);
            return Optional.empty();
        }
        spent = true;
        String done = !form.records
                ? ""
                : caughtUp(visit)
                        ? visit.optionalText(form.key + ".done").orElseGet(() -> visit.text("form.done"))
                        : visit.text("form.pending");
        if (form.result != null) {
            outcome = form.result.apply(answer.get());
            return Optional.empty();
        }
        return Optional.of(new Done(
                form.next == null ? visit.address() : visit.pagePath(JsonPaths.fill(form.next, answer.get(), values)),
                done));
    }

    /** Where to go after a write, and what to say there. */
    public record Done(String page, String message) {}

    /** Checks what has been typed so far, and records nothing. */
    public Html check(Form form, Visit visit) {
        ObjectNode values = values(form, visit, false);
        String path = form.checkPath;
        if (path != null
                && findings.isEmpty()
                && JsonPaths.placeholders(path.replaceFirst("\\?.*", "")).stream()
                        .noneMatch(name -> JsonPaths.isAbsent(JsonPaths.at(values, name)))) {
            attempt(() -> visit.api()
                            .post(visit.apiPath(JsonPaths.fill(path, values)), body(form, values))
                            .json())
                    .ifPresent(answer -> {
                        findings.addAll(Findings.read(answer.path("findings")));
                        outcome = form.preview.apply(answer);
                    });
        }
        return FormView.renderCheck(form, this, visit);
    }

    public boolean wasRefused() {
        return !findings.isEmpty();
    }

    List<String> typed(String name) {
        return typed.getOrDefault(name, List.of());
    }

    /** A form that is shown again keeps its key until it has had its effect, so that a repeat is safe. */
    Optional<String> key() {
        return typed(KEY).stream().findFirst().filter(key -> !spent && key.matches("[\\w-]{1,64}"));
    }

    private boolean isConfirmed() {
        return !typed(CONFIRMED).isEmpty();
    }

    private void awaitConfirmation(Form form, Visit visit) {
        form.fields.forEach(field -> confirmation.put(field.name, given(field, visit)));
        confirmation.put(
                CONFIRMED,
                List.of(form.fileField()
                        .map(file -> visit.streamedUpload(file.name).sha256())
                        .orElse("")));
    }

    /** Of a file, its name. */
    private List<String> given(Field field, Visit visit) {
        return field.kind == Field.Kind.FILE && !isConfirmed()
                ? List.of(visit.uploadName(field.name))
                : typed(field.name);
    }

    private Optional<Form> find(Block block, Visit visit) {
        if (block instanceof Form form) {
            return Optional.of(form).filter(candidate -> candidate.id().equals(formId) && !candidate.isQuery());
        }
        return block.parts(visit).stream()
                .flatMap(part -> find(part, visit).stream())
                .findFirst();
    }

    private ObjectNode values(Form form, Visit visit, boolean complete) {
        ObjectNode values = Json.MAPPER.createObjectNode();
        form.fixed.forEach((name, value) -> JsonPaths.put(values, name, value.deepCopy()));
        String unique = Sha256.of(key().orElseGet(() -> UUID.randomUUID().toString()))
                .substring(0, ID_LENGTH)
                .toUpperCase(Locale.ROOT);
        form.newIds.forEach((name, prefix) -> JsonPaths.put(values, name, JsonPaths.json(prefix + unique)));
        for (Field field :
                form.fields.stream().filter(one -> one.kind != Field.Kind.GROUP).toList()) {
            try {
                Optional<JsonNode> value = field.read(given(field, visit), visit.formats());
                value.ifPresent(json -> JsonPaths.put(values, field.name, json));
                if (value.isEmpty() && !field.optional && complete) {
                    findings.add(
                            Finding.of(FormView.MISSING, "A value is required.").at(field.name));
                }
            } catch (Refusal unreadable) {
                findings.addAll(unreadable.findings());
            }
        }
        JsonPaths.closeUp(values);
        return values;
    }

    private JsonNode call(Form form, ObjectNode values, Visit visit) {
        String key = key().orElseGet(() -> UUID.randomUUID().toString());
        AtomicInteger calls = new AtomicInteger();
        ApiClient api = visit.api().withKeys(request -> key + "-" + calls.incrementAndGet());
        Object answer;
        if (form.action != null) {
            answer = form.action.perform(values, api);
        } else {
            String path = visit.apiPath(JsonPaths.fill(form.path, values));
            Optional<Field> file = form.fileField();
            if (form.effect != null && !isConfirmed()) {
                path = JsonPaths.withParameter(path, Previewable.PREVIEW, true);
            }
            Object content;
            if (file.isEmpty()) {
                content = body(form, values);
            } else if (isConfirmed()) {
                path = JsonPaths.withParameter(
                        path, Previewable.PREVIEWED, typed(CONFIRMED).get(0));
                content = new byte[0];
            } else {
                content = visit.streamedUpload(file.get().name);
            }
            answer = api.send(form.method, path, form.method.equals("DELETE") ? null : content);
        }
        return answer instanceof Reply reply ? reply.json() : JsonPaths.json(answer);
    }

    private static ObjectNode body(Form form, ObjectNode values) {
        return form.body.apply(values.deepCopy().remove(JsonPaths.placeholders(form.path)));
    }

    private Optional<JsonNode> attempt(Supplier<JsonNode> call) {
        try {
            return Optional.of(call.get());
        } catch (ApiFailure failure) {
            findings.addAll(failure.findings());
            spent = failure.findings().stream()
                    .anyMatch(finding -> finding.code().equals("idempotency-key-reused"));
        } catch (Refusal refusal) {
            findings.addAll(refusal.findings());
        } catch (UncheckedIOException outOfReach) {
            findings.add(Finding.of("service-unavailable", "The platform is out of reach."));
        }
        return Optional.empty();
    }

    private static boolean caughtUp(Visit visit) {
        if (visit.user().isEmpty()) {
            return true;
        }
        Reply reply = visit.api().post("/api/v1/me/sync");
        return reply.isSuccess() && reply.as(Synchronisation.class).caughtUp();
    }
}
