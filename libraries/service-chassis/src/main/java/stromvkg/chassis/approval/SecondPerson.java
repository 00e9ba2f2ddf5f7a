package stromvkg.chassis.approval;

import java.util.Collection;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Message;
import stromvkg.rules.common.Refusal;

/** The rule itself, for {@link Approval} and for an aggregate whose own events hold the proposal. */
public final class SecondPerson {
    private SecondPerson() {}

    /** Refuses a person who has already had a hand in the act. */
    public static void require(String person, Collection<String> involved) {
        require(person, involved, Message.of("approval.same-person"));
    }

    /** For a route whose refusal has another code. */
    public static void require(String person, Collection<String> involved, Message refusal) {
        if (involved.contains(person)) {
            throw Refusal.forbidden(Finding.of(refusal));
        }
    }
}
