package stromvkg.securities.party;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.security.Role;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.securities.Holder;

/**
 * Whose books a member of staff works on. Each staff route exists twice: under {@link #ADMIN} for the regulator and
 * under {@link #BACK_OFFICE} for a TSO.
 */
public final class Staff {
    public static final String ADMIN = "/api/v1/admin/securities";
    public static final String BACK_OFFICE = "/api/v1/backoffice/securities";
    private static final int MAX_TEXT = 500;

    private Staff() {}

    /** The books that the caller may write to. */
    public static Holder own(Caller caller) {
        ControlZone zone = caller.zone();
        return zone == null ? Holder.REGULATOR : Holder.of(zone);
    }

    /** The books that the caller asks to read; by default its own. */
    public static Holder reading(Caller caller, @Nullable Holder asked) {
        if (asked != null && !mayRead(caller, asked)) {
            throw Refusal.forbidden(Finding.of("other-holder", "A TSO reads its own books only.")
                    .at("holder"));
        }
        return asked == null ? own(caller) : asked;
    }

    public static boolean mayRead(Caller caller, Holder holder) {
        return caller.role() == Role.REGULATOR
                || caller.role() == Role.AUDITOR
                || (caller.role() == Role.TSO && own(caller) == holder);
    }

    /** The defect of a text that has to go on record, if it has one. */
    public static List<Finding> checkText(String field, String text) {
        return text.isBlank() || text.length() > MAX_TEXT
                ? List.of(Finding.of("bad-text", "This needs 1 to " + MAX_TEXT + " characters.")
                        .at(field))
                : List.of();
    }

    public static Party party(Holder holder) {
        return holder.zone().map(Party::of).orElse(Party.REGULATOR);
    }

    /** The root of the routes that the holder's own staff uses. */
    public static String routes(Holder holder) {
        return holder == Holder.REGULATOR ? ADMIN : BACK_OFFICE;
    }
}
