package stromvkg.formats.series;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stromvkg.formats.table.Row;
import stromvkg.formats.table.Table;
import stromvkg.formats.text.Faults;
import stromvkg.formats.text.Text;
import stromvkg.rules.common.Refusal;

/** Tells by name what a download holds in place of data. */
final class ErrorReplies {
    static final String NO_DATA = "no-data";
    private static final String AGAIN = "Download it again, for a period that has data.";
    private static final Pattern NO_DATA_WORDS = Pattern.compile("(?i)keine daten|no data|no matching data|no content");
    private static final Pattern HTML = Pattern.compile("(?i)<(!doctype html|html|head|body)");
    private static final Pattern TITLE = Pattern.compile("(?i)<title>([^<]*)");

    private ErrorReplies() {}

    static Refusal reply(String file, String says) {
        return Faults.refusal(
                "error-reply", file, "This is an error reply saved as a file: " + Faults.quote(says) + ".", AGAIN);
    }

    static void refuseWebPage(String file, Text text) {
        if (text.opening().startsWith("<") && HTML.matcher(text.opening()).find()) {
            Matcher title = TITLE.matcher(text.opening());
            throw Faults.refusal(
                    "error-reply",
                    file,
                    "This is a web page (HTML), such as an error reply or a sign-in page"
                            + (title.find() ? ": " + Faults.quote(title.group(1)) : "") + ".",
                    "Download the data file itself.");
        }
    }

    static Refusal noValues(String file) {
        return Faults.refusal(NO_DATA, file, "The file holds no data: all its values are missing.", AGAIN);
    }

    static Refusal noTable(Table table) {
        for (Row row : table.rows().subList(0, Math.min(20, table.rows().size()))) {
            if (NO_DATA_WORDS.matcher(row.lead()).find()) {
                return Faults.refusal(
                        NO_DATA,
                        table.place(row),
                        "The file holds no data, only the reply " + Faults.quote(row.lead()) + ".",
                        AGAIN);
            }
        }
        Row first = table.rows().get(0);
        if (table.rows().size() == 1 && first.width() > 1) {
            return Faults.refusal(NO_DATA, table.place(first), "The file holds no data, only a header.", AGAIN);
        }
        return Faults.refusal(
                "unknown-format",
                table.place(first),
                "No row has a date and a value; this may be an error reply. The file begins "
                        + Faults.quote(String.join(" ", first.cells())) + ".",
                "Give a table with a time such as 2024-12-31T17:00+01:00 or 31.12.2024 17:00, and a value, in each row.");
    }
}
