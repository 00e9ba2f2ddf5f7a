package stromvkg.rules.inertia;

import java.time.LocalDate;
import java.time.YearMonth;
import stromvkg.rules.calendar.WorkingDays;
import stromvkg.rules.rulebook.Figure;
import stromvkg.rules.rulebook.RulebookPart;

/** The figures and references of Momentanreserve. */
public final class InertiaRulebook {
    private static final RulebookPart PART = RulebookPart.of("common", "inertia");

    private InertiaRulebook() {}

    public static Figure figure(String name) {
        return PART.figure(name);
    }

    public static String section(String name) {
        return PART.section(name);
    }

    /** Monatliche Bereitstellung: the 15th working day of the following month. */
    public static LocalDate fileDueOn(YearMonth month) {
        return WorkingDays.BDEW.after(
                month.atEndOfMonth(), figure("file-deadline").integer());
    }

    /** By when the provider answers a rejected file, or a request for minute values. */
    public static LocalDate answerDueOn(LocalDate requestedOn) {
        return WorkingDays.BDEW.after(requestedOn, figure("answer-deadline").integer());
    }

    public static LocalDate paymentDueOn(LocalDate issuedOn) {
        return issuedOn.plusDays(figure("payment-term").integer());
    }
}
