package stromvkg.auction.obligation;

import java.time.LocalDate;
import java.util.List;
import org.springframework.stereotype.Component;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.time.MarketClock;
import stromvkg.formats.document.Citations;
import stromvkg.formats.document.Letter;
import stromvkg.formats.document.Letterhead;
import stromvkg.rules.market.BidderId;

/** The head that all decisions on a bid or an obligation share. They are drawn up on request from what is recorded. */
@Component
public class DecisionLetters {
    private final Participants participants;
    private final MarketClock clock;

    DecisionLetters(Participants participants, MarketClock clock) {
        this.participants = participants;
        this.clock = clock;
    }

    /** Addressed as the recipient was registered on the day of the decision. */
    public Letter begin(String title, LocalDate decidedOn, String sender, BidderId recipient) {
        List<String> address = participants
                .bidder(recipient, decidedOn)
                .map(bidder -> Letterhead.addressOf(bidder.name(), bidder.invoiceAddress()))
                .orElse(List.of(recipient.value()));
        return new Letterhead(List.of(sender), address, clock.isSimulated()).begin(title, decidedOn);
    }

    public static String cite(String section) {
        return Citations.inGerman(section) + " StromVKG";
    }
}
