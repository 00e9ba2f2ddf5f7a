package stromvkg.curtailment;

import org.jspecify.annotations.Nullable;
import stromvkg.formats.text.InputFile;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The roots of the service's routes, and checks that several of them make. */
public final class Api {
    public static final String OWN = "/api/v1/curtailment";
    public static final String BACK_OFFICE = "/api/v1/backoffice/curtailment";
    public static final String PUBLIC = "/api/v1/public/curtailment";

    private static final int FIRST_YEAR = 2001;
    private static final int LAST_YEAR = 2198;
    private static final int MAX_NAME_LENGTH = 200;

    private Api() {}

    public static int year(int year) {
        if (year < FIRST_YEAR || year > LAST_YEAR) {
            throw invalid("year", "Expected is a year from " + FIRST_YEAR + " to " + LAST_YEAR + ".");
        }
        return year;
    }

    public static String text(String place, String text) {
        if (text.isBlank()) {
            throw Refusal.invalid(
                    Finding.of("missing-field", "A value is required.").at(place));
        }
        return text.strip();
    }

    /** A request's body as a file, under a name that is safe to store and show. */
    public static InputFile file(@Nullable String name, byte[] content) {
        String clean = name == null || name.isBlank() ? "upload" : name.replaceAll("\\p{Cntrl}", "_");
        return new InputFile(clean.substring(0, Math.min(clean.length(), MAX_NAME_LENGTH)), content);
    }

    public static Refusal invalid(String place, String message) {
        return Refusal.invalid(Finding.of("invalid-value", message).at(place));
    }
}
