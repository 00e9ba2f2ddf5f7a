package stromvkg.platform.portal.block;

import java.util.Arrays;
import java.util.function.Function;
import stromvkg.platform.portal.visit.Html;
import stromvkg.platform.portal.visit.PageArea;
import stromvkg.platform.portal.visit.Visit;

/** A link that looks like a button. It is left out for a user who may not follow it. */
public final class Link implements Block {
    /** Under this path the portal passes on a file of the API. */
    public static final String FILES = "/files";

    /** For the templates. */
    public record View(String text, String href, String style, boolean current) {}

    private final Function<Visit, String> text;
    private final Function<Visit, String> href;
    private final String style;

    private Link(Function<Visit, String> text, Function<Visit, String> href, String style) {
        this.text = text;
        this.href = href;
        this.style = style;
    }

    /** Each <code>{}</code> in the page's path takes the next value. */
    public static Link to(String key, String page, Object... values) {
        return new Link(visit -> visit.text(key), visit -> visit.pagePath(page, values), "button secondary");
    }

    /** With a text that is no key, such as a year. */
    public static Link named(String text, String page, Object... values) {
        return new Link(visit -> text, visit -> visit.pagePath(page, values), "button secondary");
    }

    public static Link download(String key, String apiPath, Object... values) {
        return new Link(
                visit -> visit.text(key), visit -> FILES + visit.apiPath(apiPath, values), "button secondary download");
    }

    /** Tabs between pages that belong together; the present one is marked. */
    public static Block tabs(Link... links) {
        return navigation("tabs", links);
    }

    /** The numbered steps of a guided task; the present one is marked. */
    public static Block steps(Link... links) {
        return navigation("steps", links);
    }

    /** The page's main action. */
    public Link primary() {
        return new Link(text, href, "button");
    }

    public View view(Visit visit) {
        String target = href.apply(visit);
        return new View(
                text.apply(visit),
                target,
                style,
                target.equals(visit.address()) || target.equals(visit.request().getRequestURI()));
    }

    @Override
    public Html render(Visit visit) {
        return isOpen(visit) ? visit.render("block/link", view(visit)) : Html.EMPTY;
    }

    private boolean isOpen(Visit visit) {
        return PageArea.of(href.apply(visit)).admits(visit.role());
    }

    private static Block navigation(String template, Link... links) {
        return visit -> visit.render(
                "block/" + template,
                Arrays.stream(links)
                        .filter(link -> link.isOpen(visit))
                        .map(link -> link.view(visit))
                        .toList());
    }
}
