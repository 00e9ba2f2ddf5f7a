package stromvkg.platform.portal.block;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.client.ApiFailure;
import stromvkg.chassis.client.Reply;
import stromvkg.chassis.security.Area;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.web.Previewable;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.Visit;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.common.Sha256;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A call of the API that a user makes. The page's method builds the form both to show it and to receive it, and the
 * frame does the rest: it sends the fields as JSON under the form's idempotency key, waits until all services have the
 * effects, and goes on; or it shows the findings at their fields, with all that was typed.
 *
 * <p>A <code>{field}</code> in the path is filled from that field, which is then not in the body. A form without fields
 * is a button. A user who may not write at the path does not see it. Its key is the button's text, and
 * {@code <key>.done} what is said afterwards.
 */
public final class Form extends Fields<Form> {
    /** Takes the place of the form's one call. */
    @FunctionalInterface
    public interface Action {
        /**
         * Makes the calls.
         *
         * @param api carries the form's idempotency keys
         * @return a {@link Reply}, JSON or a record; an {@link ApiFailure} or a {@link Refusal} is shown at the fields
         */
        Object perform(ObjectNode values, ApiClient api);
    }

    final String key;
    final String method;
    final String path;
    final Map<String, String> newIds = new HashMap<>();
    UnaryOperator<ObjectNode> body = UnaryOperator.identity();

    @Nullable
    Action action;

    @Nullable
    String next;

    @Nullable
    Function<JsonNode, Block> result;

    @Nullable
    Function<JsonNode, Block> effect;

    @Nullable
    String checkPath;

    Function<JsonNode, Block> preview = answer -> Block.NONE;
    List<Object> arguments = List.of();
    boolean records = true;
    boolean folded;
    String style = "button";

    private Form(String key, String method, String path, Object... values) {
        this.key = key;
        this.method = method;
        this.path = values.length == 0 ? path : ApiClient.path(path, values);
    }

    /** Each <code>{}</code> in the path takes the next value. */
    public static Form post(String key, String apiPath, Object... values) {
        return new Form(key, "POST", apiPath, values);
    }

    public static Form put(String key, String apiPath, Object... values) {
        return new Form(key, "PUT", apiPath, values);
    }

    public static Form delete(String key, String apiPath, Object... values) {
        return new Form(key, "DELETE", apiPath, values);
    }

    /** Records nothing, so whoever may read there may use it. Follow it with {@link #show}. */
    public static Form calculation(String key, String apiPath, Object... values) {
        Form form = post(key, apiPath, values);
        form.records = false;
        return form;
    }

    /** Puts its fields into this page's address, where {@link Visit#parameter} finds them, dates in ISO form. */
    public static Form query(String key) {
        return new Form(key, "GET", "").secondary();
    }

    /** Sends a new id in this field. It comes from the idempotency key, so a repeat sends the same. */
    public Form newId(String field, String prefix) {
        newIds.put(field, prefix);
        return this;
    }

    /** The page to go to, with <code>{field}</code> from the answer or else the form. By default it is this one. */
    public Form then(String page, Object... values) {
        next = values.length == 0 ? page : ApiClient.path(page, values);
        return this;
    }

    /** Stays on the page and shows the answer, such as a result or an import report. */
    public Form show(Function<JsonNode, Block> answer) {
        result = answer;
        return this;
    }

    /** Shows first what the call would do, and makes it once the user confirms. Its route is {@link Previewable}. */
    public Form previewed(Function<JsonNode, Block> answer) {
        effect = answer;
        return this;
    }

    /** Posts the body here as the user types, and shows the findings of a problem or of the answer's {@code findings}. */
    public Form check(String apiPath, Function<JsonNode, Block> answer) {
        checkPath = apiPath;
        preview = answer;
        return this;
    }

    /** Changes the body before it is sent or checked. */
    public Form body(UnaryOperator<ObjectNode> change) {
        body = change;
        return this;
    }

    /** For several calls, or none. The form's path still decides who sees it. */
    public Form via(Action calls) {
        action = calls;
        return this;
    }

    /** Shows only a button that opens the form, with the text {@code <key>.confirm} if there is one. */
    public Form folded() {
        folded = true;
        return this;
    }

    /** For what cannot be undone: folded, so that it takes two clicks, and red. */
    public Form danger() {
        style = "button danger";
        return folded();
    }

    /** The arguments of the button's text. */
    public Form about(Object... values) {
        arguments = List.of(values);
        return this;
    }

    public Form secondary() {
        style = "button secondary";
        return this;
    }

    @Override
    public Html render(Visit visit) {
        return isOpenTo(visit) ? FormView.render(this, visit) : Html.EMPTY;
    }

    boolean isQuery() {
        return method.equals("GET");
    }

    Optional<Field> fileField() {
        return fields.stream().filter(field -> field.kind == Field.Kind.FILE).findFirst();
    }

    boolean isOpenTo(Visit visit) {
        Role role = visit.role();
        return Area.of(visit.apiPath(path))
                .map(area -> area == Area.PUBLIC || (role != null && area.admits(role, records)))
                .orElse(true);
    }

    /** Fixed values count, so that a form whose object has changed since it was shown is not sent with the new ones. */
    String id() {
        return "f"
                + Sha256.of(key
                                + method
                                + path
                                + fields.stream().map(field -> field.name).toList()
                                + fixed)
                        .substring(0, 10);
    }

    @Override
    Form self() {
        return this;
    }
}
