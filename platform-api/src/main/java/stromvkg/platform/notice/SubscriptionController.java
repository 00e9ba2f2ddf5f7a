package stromvkg.platform.notice;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

/** The ways in which a person follows their party's notices outside the platform. */
@RestController
public class SubscriptionController {
    private static final String CALENDAR = "/api/v1/me/calendar-subscription";
    private static final String MAIL = "/api/v1/me/mail-address";
    private static final String FEEDS = "/api/v1/public/calendars/";
    private static final MediaType ICS = new MediaType("text", "calendar", StandardCharsets.UTF_8);
    private static final int MAX_ADDRESS_LENGTH = 254;

    /** German unless it says otherwise. */
    public record CalendarRequest(@Nullable NoticeLanguage language) {}

    /**
     * The caller's calendar subscription.
     *
     * @param path its secret address, given once: in the answer that starts it
     */
    public record CalendarSubscription(
            boolean active,
            @Nullable Instant since,
            @Nullable String path) {}

    /** German unless it says otherwise. */
    public record MailRequest(String address, @Nullable NoticeLanguage language) {}

    /**
     * Where the caller's e-mail goes.
     *
     * @param available whether the platform is set up to send any
     */
    public record MailSubscription(
            boolean available,
            @Nullable String address,
            @Nullable NoticeLanguage language) {}

    private final Subscriptions subscriptions;
    private final Readers readers;
    private final Duties duties;
    private final MailSettings mail;
    private final MarketClock clock;

    SubscriptionController(
            Subscriptions subscriptions, Readers readers, Duties duties, MailSettings mail, MarketClock clock) {
        this.subscriptions = subscriptions;
        this.readers = readers;
        this.duties = duties;
        this.mail = mail;
        this.clock = clock;
    }

    @Operation(summary = "Whether you have subscribed to the deadlines as a calendar")
    @GetMapping(CALENDAR)
    CalendarSubscription calendar(Caller caller) {
        Readers.Feed feed = readers.of(Reader.of(caller)).calendar();
        return new CalendarSubscription(feed != null, feed == null ? null : feed.since(), null);
    }

    @Operation(summary = "Get a secret address for the calendar, in place of any earlier one")
    @PostMapping(CALENDAR)
    @ResponseStatus(HttpStatus.CREATED)
    CalendarSubscription subscribe(Caller caller, @RequestBody CalendarRequest request) {
        String secret = subscriptions.startCalendar(
                Reader.of(caller), Objects.requireNonNullElse(request.language(), NoticeLanguage.DE));
        return new CalendarSubscription(true, calendar(caller).since(), FEEDS + secret + ".ics");
    }

    @Operation(summary = "Revoke the calendar's address")
    @DeleteMapping(CALENDAR)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(Caller caller) {
        subscriptions.endCalendar(Reader.of(caller));
    }

    @Operation(summary = "A party's open deadlines as iCalendar, for whoever has the secret address")
    @GetMapping(FEEDS + "{secret}.ics")
    ResponseEntity<byte[]> feed(@PathVariable String secret) {
        Readers.Choices choices =
                readers.withCalendar(secret).orElseThrow(() -> Refusal.notFound("calendar", "at this address"));
        String text = DeadlineCalendar.write(
                duties.of(choices.reader().party()).list(),
                Objects.requireNonNull(choices.calendar()).language(),
                clock.isSimulated());
        return ResponseEntity.ok()
                .contentType(ICS)
                .cacheControl(CacheControl.noStore())
                .body(text.getBytes(StandardCharsets.UTF_8));
    }

    @Operation(summary = "Where your e-mail goes, if anywhere")
    @GetMapping(MAIL)
    MailSubscription mail(Caller caller) {
        Readers.Recipient recipient = readers.of(Reader.of(caller)).mail();
        return recipient == null
                ? new MailSubscription(mail.isOn(), null, null)
                : new MailSubscription(
                        mail.isOn(),
                        subscriptions.address(recipient.addressReference()).orElse(null),
                        recipient.language());
    }

    @Operation(summary = "Have every notice and reminder sent to an address")
    @PutMapping(MAIL)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void setAddress(Caller caller, @RequestBody MailRequest request) {
        Reader reader = Reader.of(caller);
        if (!mail.isOn()) {
            throw Refusal.conflict(Finding.of("mail-is-off", "This platform sends no e-mail.")
                    .withRemedy("Ask its operator to set up a mail server."));
        }
        String address = request.address().strip();
        if (!isOneAddress(address)) {
            throw Refusal.invalid(Finding.of("bad-address", "This is not an e-mail address.")
                    .at("address")
                    .withRemedy("Give one address, such as name@example.org."));
        }
        subscriptions.startMail(reader, address, Objects.requireNonNullElse(request.language(), NoticeLanguage.DE));
    }

    @Operation(summary = "Stop e-mail and erase the address")
    @DeleteMapping(MAIL)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void eraseAddress(Caller caller) {
        subscriptions.endMail(Reader.of(caller));
    }

    private static boolean isOneAddress(String address) {
        try {
            return address.length() <= MAX_ADDRESS_LENGTH
                    && address.chars().allMatch(c -> c > ' ' && c < 0x7f && c != ':')
                    && address.equals(new InternetAddress(address, true).getAddress());
        } catch (AddressException e) {
            return false;
        }
    }
}
