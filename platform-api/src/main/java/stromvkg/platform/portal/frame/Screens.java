package stromvkg.platform.portal.frame;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerMapping;
import stromvkg.chassis.security.Role;
import stromvkg.chassis.time.MarketClock;
import stromvkg.platform.portal.block.Block;
import stromvkg.platform.portal.block.Form;
import stromvkg.platform.portal.block.Link;
import stromvkg.platform.portal.block.Note;
import stromvkg.platform.portal.block.Section;
import stromvkg.platform.portal.block.Submission;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.JsonPaths;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;

/** Answers a request with its {@link Screen}: sends the form that came with it, if any, and then shows or redirects. */
@Component
public class Screens {
    /** For the template. */
    public record Layout(
            String title,
            @Nullable String lead,
            List<Link.View> trail,
            Html actions,
            Html message,
            Html content,
            List<Contributions.Menu> menus,
            @Nullable Instant simulatedTime) {}

    /** A form that arrived after its session had ended. */
    record Rescued(String path, Map<String, List<String>> fields) implements Serializable {}

    private record Message(String style, String text) implements Serializable {}

    static final String RESCUED = "portal.rescued";

    private static final String MESSAGE = "portal.message";

    private final Contributions contributions;
    private final MarketClock clock;

    Screens(Contributions contributions, MarketClock clock) {
        this.contributions = contributions;
        this.clock = clock;
    }

    static boolean isFragment(HttpServletRequest request) {
        return request.getHeader("HX-Request") != null;
    }

    void answer(Screen screen, Visit visit, HttpServletResponse response) throws IOException {
        if (screen.redirect != null) {
            redirect(visit.pagePath(screen.redirect), response);
        } else if (visit.request().getMethod().equals("POST")) {
            receive(screen, visit, response);
        } else {
            restoreRescuedForm(visit);
            show(screen, visit, response);
        }
    }

    void show(Screen screen, Visit visit, HttpServletResponse response) throws IOException {
        Html content = screen.render(visit);
        Html actions =
                Block.actions(Block.all(screen.actions), history(screen, visit)).render(visit);
        write(
                screen.status,
                visit.render(
                        "frame/layout",
                        new Layout(
                                visit.text(screen.key, screen.arguments.toArray()),
                                visit.optionalText(screen.key + ".lead").orElse(null),
                                screen.trail.stream()
                                        .map(link -> link.view(visit))
                                        .toList(),
                                actions,
                                message(visit),
                                content,
                                contributions.menus(visit),
                                clock.isSimulated() ? clock.instant() : null)),
                response);
    }

    static void redirect(String page, HttpServletResponse response) {
        response.setStatus(HttpStatus.SEE_OTHER.value());
        response.setHeader(HttpHeaders.LOCATION, page);
    }

    private void receive(Screen screen, Visit visit, HttpServletResponse response) throws IOException {
        Submission submission = Submission.attach(visit, Submission.fieldsOf(visit.request()));
        Optional<Form> form = Submission.formIn(screen, visit);
        if (isFragment(visit.request())) {
            write(
                    HttpStatus.OK.value(),
                    form.map(found -> submission.check(found, visit)).orElse(Html.EMPTY),
                    response);
        } else if (form.isEmpty()) {
            say(visit, "note warn", visit.text("form.gone"));
            screen.add(typedText(visit));
            show(screen.withStatus(HttpStatus.CONFLICT.value()), visit, response);
        } else {
            Optional<Submission.Done> done = submission.perform(form.get(), visit);
            if (done.isPresent()) {
                say(visit, "note good", done.get().message());
                redirect(done.get().page(), response);
            } else {
                show(
                        submission.wasRefused() ? screen.withStatus(HttpStatus.UNPROCESSABLE_CONTENT.value()) : screen,
                        visit,
                        response);
            }
        }
    }

    /** An auditor gets from any object's page to its events. */
    private static Block history(Screen screen, Visit visit) {
        List<String> variables = JsonPaths.placeholders(visit.pattern());
        if (visit.is(Role.AUDITOR)
                && screen.status == HttpStatus.OK.value()
                && Set.of(PageArea.ADMIN, PageArea.BACK_OFFICE).contains(visit.area())
                && !variables.isEmpty()
                && visit.request().getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
                        instanceof Map<?, ?> values) {
            return Link.to("frame.history", "/audit/history?object={}", String.valueOf(values.get(variables.get(0))));
        }
        return Block.NONE;
    }

    /** The form is gone, but what was typed into it can still be copied. */
    private static Block typedText(Visit visit) {
        return Section.of(
                "form.typed",
                Block.all(visit.request().getParameterMap().entrySet().stream()
                        .filter(field -> !field.getKey().startsWith("_")
                                && !isSecret(field.getKey())
                                && !visit.query().containsKey(field.getKey()))
                        .flatMap(field -> Arrays.stream(field.getValue()))
                        .filter(value -> !value.isBlank())
                        .map(Note::code)
                        .toList()));
    }

    static boolean isSecret(String field) {
        return field.toLowerCase(Locale.ROOT).matches(".*(password|secret).*");
    }

    private static void restoreRescuedForm(Visit visit) {
        HttpSession session = visit.request().getSession(false);
        if (session != null
                && session.getAttribute(RESCUED) instanceof Rescued rescued
                && rescued.path().equals(visit.request().getRequestURI())) {
            session.removeAttribute(RESCUED);
            Submission.attach(visit, rescued.fields());
            say(visit, "note warn", visit.text("form.rescued"));
        }
    }

    private static void say(Visit visit, String style, String text) {
        if (!text.isEmpty()) {
            visit.request().getSession().setAttribute(MESSAGE, new Message(style, text));
        }
    }

    private static Html message(Visit visit) {
        HttpSession session = visit.request().getSession(false);
        if (session != null
                && !isFragment(visit.request())
                && session.getAttribute(MESSAGE) instanceof Message message) {
            session.removeAttribute(MESSAGE);
            return visit.render("block/note", new Note.View(message.style(), message.text()));
        }
        return Html.EMPTY;
    }

    private static void write(int status, Html html, HttpServletResponse response) throws IOException {
        response.setStatus(status);
        response.setContentType("text/html;charset=UTF-8");
        response.getOutputStream().write(html.toString().getBytes(StandardCharsets.UTF_8));
    }
}
