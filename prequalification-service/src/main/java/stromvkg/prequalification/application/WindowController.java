package stromvkg.prequalification.application;

import io.swagger.v3.oas.annotations.Operation;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.Market;
import stromvkg.rules.prequalification.Timetable;

@RestController
class WindowController {
    record Windows(LocalDate today, List<Timetable.Window> rounds, LocalDate anyTimeFrom) {}

    record BidDateRequest(LocalDate bidDate, @Nullable LocalDate replaces) {}

    private final BidDates dates;
    private final Timetable timetable;
    private final EventLog log;
    private final MarketClock clock;

    WindowController(BidDates dates, Market market, EventLog log, MarketClock clock) {
        this.dates = dates;
        this.timetable = new Timetable(market);
        this.log = log;
        this.clock = clock;
    }

    @Operation(summary = "When applications for prequalification can be made")
    @GetMapping("/api/v1/public/prequalification-windows")
    Windows windows() {
        return new Windows(
                clock.today(), dates.all().stream().map(timetable::window).toList(), timetable.anyTimeFrom());
    }

    @Operation(summary = "Set another bid date for a capacity round (§ 6(1) sentence 2)")
    @PostMapping("/api/v1/admin/prequalification-windows")
    Windows set(Caller caller, @RequestBody BidDateRequest request) {
        NavigableSet<LocalDate> known = dates.all();
        LocalDate replaces = request.replaces();
        if (replaces == null && known.contains(request.bidDate())) {
            return windows();
        }
        if (request.bidDate().isBefore(clock.today())
                || known.contains(request.bidDate())
                || dates.wasReplaced(request.bidDate())) {
            throw Refusal.invalid(Finding.of("invalid-value", "A new bid date lies ahead, and has not been one before.")
                    .at("bidDate"));
        }
        if (replaces != null && (!known.contains(replaces) || replaces.isBefore(clock.today()))) {
            throw Refusal.invalid(Finding.of("unknown-bid-date", "No capacity round ahead has this bid date.")
                    .at("replaces"));
        }
        log.record(
                "bid-date", request.bidDate(), new BidDates.BidDateSet(request.bidDate(), replaces, caller.subject()));
        return windows();
    }
}
