package stromvkg.platform.portal.block;

/** A paragraph or a highlighted message. */
public final class Note {
    /** For the template. */
    public record View(String style, String text) {}

    private Note() {}

    public static Block text(String key, Object... arguments) {
        return of("text", key, arguments);
    }

    public static Block info(String key, Object... arguments) {
        return of("note info", key, arguments);
    }

    public static Block success(String key, Object... arguments) {
        return of("note good", key, arguments);
    }

    public static Block warning(String key, Object... arguments) {
        return of("note warn", key, arguments);
    }

    /** Text that is no key, such as a decision's reasons. */
    public static Block plain(String text) {
        return visit -> visit.render("block/note", new View("text", text));
    }

    /** Text in which every character counts, such as a secret or JSON. */
    public static Block code(String text) {
        return visit -> visit.render("block/note", new View("code", text));
    }

    private static Block of(String style, String key, Object... arguments) {
        return visit -> visit.render("block/note", new View(style, visit.text(key, arguments)));
    }
}
