package stromvkg.platform.notice;

import stromvkg.chassis.security.Caller;
import stromvkg.events.notice.Party;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** A person who reads a party's notices. The party's inbox is shared; what is read, and where it is sent, is not. */
record Reader(Party party, String subject) {
    static Reader of(Caller caller) {
        return new Reader(
                caller.party()
                        .orElseThrow(() -> Refusal.forbidden(Finding.of("no-party", "This role gets no notices."))),
                caller.subject());
    }

    /** An organisation's id holds no slash, so no two readers share a key. */
    String key() {
        return party + "/" + subject;
    }
}
