package stromvkg.auction.obligation;

import java.time.LocalDate;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import stromvkg.auction.participant.Participants;
import stromvkg.chassis.time.MarketClock;
import stromvkg.events.prequalification.BidderRecorded;
import stromvkg.formats.document.Citations;
import stromvkg.formats.document.Letter;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Plant;
import stromvkg.rules.prequalification.Address;

/** The head and foot that all decisions on an obligation share. They are drawn up on request from what is recorded. */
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
        return Letter.titled((clock.isSimulated() ? "Muster: " : "") + title, decidedOn)
                .from(sender)
                .to(participants
                        .bidder(recipient, decidedOn)
                        .map(DecisionLetters::address)
                        .orElse(new String[] {recipient.value()}));
    }

    public static String cite(String section) {
        return Citations.inGerman(section) + " StromVKG";
    }

    private static String[] address(BidderRecorded bidder) {
        Address address = bidder.invoiceAddress();
        return Stream.of(bidder.name(), address.street(), address.postcode() + " " + address.city(), address.country())
                .filter(line -> !line.equals(Plant.GERMANY))
                .toArray(String[]::new);
    }
}
