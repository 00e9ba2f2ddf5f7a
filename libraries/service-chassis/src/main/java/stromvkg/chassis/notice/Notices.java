package stromvkg.chassis.notice;

import java.time.Clock;
import java.time.LocalDate;
import org.springframework.stereotype.Component;
import stromvkg.chassis.Service;
import stromvkg.chassis.store.EventLog;
import stromvkg.events.notice.DutyDue;
import stromvkg.events.notice.DutyEnded;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.PartyNotified;
import stromvkg.events.notice.Wording;
import stromvkg.formats.document.German;
import stromvkg.rules.common.Message;

/** Publishes notices for a party's inbox, calendar and e-mail. Call it from a reaction or a route. */
@Component
public class Notices {
    private final EventLog log;
    private final Clock clock;
    private final String service;

    Notices(EventLog log, Clock clock, Service service) {
        this.log = log;
        this.clock = clock;
        this.service = service.name();
    }

    /** Tells of a decision or an alarm about the API resource with the given path. */
    public void tell(Party party, Wording text, String resource) {
        log.record("notice", party, new PartyNotified(party, text, resource, clock.instant()));
    }

    public void tell(Party party, Message text, String resource) {
        tell(party, wordingOf(text), resource);
    }

    /** A notice keeps the words with which it was sent. */
    public static Wording wordingOf(Message text) {
        return new Wording(German.sentence(text).orElseThrow(), text.english().orElseThrow());
    }

    /** Announces a duty, or moves the one with this key. The party is reminded until it has {@link #ended}. */
    public void due(String key, Party party, Wording text, String section, LocalDate dueOn, String resource) {
        log.record("duty", key, new DutyDue(service + ":" + key, party, text, section, dueOn, resource));
    }

    public void ended(String key) {
        log.record("duty", key, new DutyEnded(service + ":" + key));
    }
}
