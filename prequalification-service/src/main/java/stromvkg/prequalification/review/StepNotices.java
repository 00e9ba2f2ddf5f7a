package stromvkg.prequalification.review;

import java.time.LocalDate;
import org.springframework.stereotype.Component;
import stromvkg.chassis.notice.Notices;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.rulebook.RulebookPart;

/** Tells each side of the other's step, and reminds the bidder of the day that it was given. */
@Component
public class StepNotices {
    /** An application: the key of its duties, its parties, its name for people, and its path below a party's area. */
    public record Matter(String key, BidderId bidder, ControlZone zone, Wording name, String path) {
        public String bidderPath() {
            return "/api/v1" + path;
        }

        public String staffPath() {
            return "/api/v1/backoffice" + path;
        }

        public Wording says(String de, String en) {
            return new Wording(name.de() + ": " + de, name.en() + ": " + en);
        }
    }

    private final Notices notices;
    private final RulebookPart book;

    StepNotices(Notices notices, Market market) {
        this.notices = notices;
        this.book = market.part("prequalification");
    }

    public void tell(Matter matter, Step step) {
        Wording text = switch (step.kind()) {
            case CURE_PERIOD -> matter.says("Bitte bessern Sie den Antrag nach.", "Please cure the application.");
            case FURTHER_EVIDENCE ->
                matter.says(
                        "Weitere Angaben oder Nachweise sind angefordert.",
                        "Further details or evidence are asked for.");
            case INSPECTION -> matter.says("Eine Prüfung vor Ort ist verlangt.", "An inspection is asked for.");
            case INSPECTION_REFUSED ->
                matter.says(
                        "Die Prüfung vor Ort ist als verweigert vermerkt.", "The inspection is recorded as refused.");
            case INSPECTION_DONE ->
                matter.says("Die Prüfung vor Ort hat stattgefunden.", "The inspection has taken place.");
            case RESPONSE -> matter.says("Der Bieter hat geantwortet.", "The bidder has answered.");
        };
        if (step.kind() == Step.Kind.RESPONSE) {
            notices.tell(Party.of(matter.zone()), text, matter.staffPath());
            notices.ended(matter.key() + "/answer");
            return;
        }
        notices.tell(Party.of(matter.bidder()), text, matter.bidderPath());
        if (step.until() != null) {
            String section = book.section(step.kind() == Step.Kind.CURE_PERIOD ? "cure-period" : "further-checks");
            notices.due(
                    matter.key() + "/answer",
                    Party.of(matter.bidder()),
                    text,
                    section,
                    step.until(),
                    matter.bidderPath());
        }
    }

    public void decisionDue(Matter matter, String rule, LocalDate day) {
        notices.due(
                matter.key() + "/decision",
                Party.of(matter.zone()),
                matter.says("Entscheidung fällig.", "A decision is due."),
                book.section(rule),
                day,
                matter.staffPath());
    }

    public void closed(Matter matter, Review review) {
        notices.ended(matter.key() + "/decision");
        if (review.steps().stream().anyMatch(step -> step.until() != null)) {
            notices.ended(matter.key() + "/answer");
        }
    }
}
