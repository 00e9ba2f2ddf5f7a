package stromvkg.platform.notice;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;

@RestController
class NoticeController {
    record ReadMark(long upTo) {}

    private final PartyInbox inbox;
    private final Duties duties;
    private final Readers readers;
    private final EventLog log;
    private final MarketClock clock;

    NoticeController(PartyInbox inbox, Duties duties, Readers readers, EventLog log, MarketClock clock) {
        this.inbox = inbox;
        this.duties = duties;
        this.readers = readers;
        this.log = log;
        this.clock = clock;
    }

    @Operation(summary = "Your party's open deadlines, the earliest first")
    @GetMapping("/api/v1/me/deadlines")
    Page<ComingDeadline> deadlines(Caller caller, Paging paging) {
        LocalDate today = clock.today();
        return caller.party()
                .map(party -> duties.of(party)
                        .page(paging, "text.de", "text.en", "section")
                        .map(duty -> ComingDeadline.of(duty, today)))
                .orElseGet(() -> paging.of(List.of()));
    }

    @Operation(summary = "Your party's notices, the newest first")
    @GetMapping("/api/v1/me/inbox")
    Page<Notice> inbox(Caller caller, Paging paging, @RequestParam(defaultValue = "false") boolean unread) {
        return caller.party()
                .map(party -> inbox.page(party, readers.of(Reader.of(caller)).readUpTo(), unread, paging))
                .orElseGet(() -> paging.of(List.of()));
    }

    @Operation(summary = "Mark the notices up to a number as read, for yourself")
    @PostMapping("/api/v1/me/inbox/read")
    ReadMark read(Caller caller, @RequestBody ReadMark mark) {
        Reader reader = Reader.of(caller);
        if (mark.upTo() < 1 || mark.upTo() > inbox.newest(reader.party())) {
            throw Refusal.invalid(Finding.of("unknown-notice", "You have no notice " + mark.upTo() + ".")
                    .at("upTo"));
        }
        if (mark.upTo() > readers.of(reader).readUpTo()) {
            log.record("reader", reader.subject(), new NoticeEvents.InboxRead(reader, mark.upTo()));
        }
        return new ReadMark(readers.of(reader).readUpTo());
    }
}
