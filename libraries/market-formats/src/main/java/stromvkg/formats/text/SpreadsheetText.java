package stromvkg.formats.text;

/** Keeps a user's text from being a formula in a spreadsheet, or a comment in a case, by a leading apostrophe. */
public final class SpreadsheetText {
    private static final String SIGNS = "=+-@#`";

    private SpreadsheetText() {}

    public static String guard(String text) {
        return needsGuard(text, 0) ? "'" + text : text;
    }

    /** The text that {@link #guard} was given. */
    public static String unguard(String cell) {
        return cell.startsWith("'") && needsGuard(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) == '\'') {
            at++;
        }
        return at < text.length() && SIGNS.indexOf(text.charAt(at)) >= 0;
    }
}
