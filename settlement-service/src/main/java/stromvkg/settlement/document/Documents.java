package stromvkg.settlement.document;

import java.time.LocalDate;
import java.util.Locale;
import org.axonframework.eventhandling.EventHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Projection;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.chassis.view.ViewTable;
import stromvkg.rules.market.ControlZone;

/** The issued documents, their accounts and their positions. */
@Projection
public class Documents {
    record NumberRange(int last) {}

    private final ViewTable<IssuedDocument> documents;
    private final ViewTable<Account> accounts;
    private final ViewTable<Booking> bookings;
    private final ViewTable<NumberRange> ranges;

    Documents(JdbcClient jdbc) {
        documents = new ViewTable<>(jdbc, "view_document", IssuedDocument.class);
        accounts = new ViewTable<>(jdbc, "view_account", Account.class);
        bookings = new ViewTable<>(jdbc, "view_booking", Booking.class);
        ranges = new ViewTable<>(jdbc, "view_number_range", NumberRange.class);
    }

    /**
     * Numbers count from 1 for each TSO and calendar year. They have no gap, since a number is used up only by the
     * event that issues its document.
     */
    public String nextNumber(ControlZone zone, LocalDate day) {
        String range = range(zone, day);
        return String.format(Locale.ROOT, "%s-%06d", range, issuedIn(range) + 1);
    }

    public IssuedDocument visibleTo(Caller caller, String number) {
        return documents.get(
                number, document -> caller.maySee(document.content().bidder(), document.zone()));
    }

    public Account account(String number) {
        return accounts.get(number);
    }

    public ViewQuery<Account> accounts() {
        return accounts.all();
    }

    public ViewQuery<Booking> bookings() {
        return bookings.all();
    }

    @EventHandler
    void on(Document.Issued event) {
        IssuedDocument document = event.document();
        Draft content = document.content();
        documents.put(document.number(), document);
        accounts.put(document.number(), Account.of(document));
        String range = range(document.zone(), document.issuedOn());
        ranges.put(range, new NumberRange(issuedIn(range) + 1));
        int line = 0;
        for (Position position : content.positions()) {
            bookings.put(
                    document.number() + "/" + line++,
                    new Booking(
                            document.number(),
                            document.zone(),
                            content.bid(),
                            content.bidder(),
                            document.recipient().name(),
                            content.year(),
                            position.month(),
                            content.about(),
                            position.kind(),
                            position.amount(),
                            position.vatPercent()));
        }
    }

    @EventHandler
    void on(Document.Booked event) {
        accounts.update(event.number(), account -> account.with(event.entry()));
    }

    @EventHandler
    void on(Document.BecameOverdue event) {
        accounts.update(event.number(), Account::overdue);
    }

    private int issuedIn(String range) {
        return ranges.find(range).map(NumberRange::last).orElse(0);
    }

    private static String range(ControlZone zone, LocalDate day) {
        String prefix = switch (zone) {
            case FIFTY_HERTZ -> "50H";
            case AMPRION -> "AMP";
            case TENNET -> "TEN";
            case TRANSNETBW -> "TBW";
        };
        return prefix + "-" + day.getYear();
    }
}
