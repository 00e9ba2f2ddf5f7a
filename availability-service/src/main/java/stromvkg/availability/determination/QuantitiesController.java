package stromvkg.availability.determination;

import io.swagger.v3.oas.annotations.Operation;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.Reasons;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.client.ApiClient;
import stromvkg.chassis.notice.Notices;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.Blobs;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.availability.InputVersion;
import stromvkg.events.availability.QuantitiesDetermined;
import stromvkg.events.notice.Party;
import stromvkg.events.notice.Wording;
import stromvkg.formats.json.Json;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.MonthQuantities;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Derivation;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.MarketTime;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.readings.ReadingSwitch;

@RestController
class QuantitiesController {
    /** A version with its inputs, and its derivation down to the quarter-hours. */
    record Explanation(
            BidId bid,
            YearMonth month,
            int version,
            List<InputVersion> inputs,
            List<Finding> warnings,
            Derivation derivation,
            Map<String, String> readings) {}

    /** The version is the one that the provider has looked at. */
    record Acceptance(int version) {}

    record Dispute(int version, String reason) {}

    record Answer(String reason) {}

    private final Market market;
    private final Clock clock;
    private final EventLog log;
    private final Blobs blobs;
    private final Notices notices;
    private final Participations participations;
    private final Inputs inputs;
    private final Determiner determiner;
    private final BidMonths bidMonths;

    QuantitiesController(
            Market market,
            Clock clock,
            EventLog log,
            Blobs blobs,
            Notices notices,
            Participations participations,
            Inputs inputs,
            Determiner determiner,
            BidMonths bidMonths) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.blobs = blobs;
        this.notices = notices;
        this.participations = participations;
        this.inputs = inputs;
        this.determiner = determiner;
        this.bidMonths = bidMonths;
    }

    @Operation(summary = "Indicators, shortfalls and surpluses by bid and month, the latest month first")
    @GetMapping({"/api/v1/quantities", "/api/v1/backoffice/quantities"})
    Page<BidMonth> list(
            Caller caller,
            @RequestParam(required = false) @Nullable YearMonth month,
            @RequestParam(required = false) @Nullable BidId bid,
            @RequestParam(required = false) MonthQuantities.@Nullable Status status,
            @RequestParam(required = false) BidMonth.@Nullable Reconciliation reconciliation,
            Paging paging) {
        return bidMonths
                .latest
                .all()
                .whereGiven("bidder", caller.organisation())
                .whereGiven("zone", caller.zone())
                .whereGiven("month", month)
                .whereGiven("bid", bid)
                .whereGiven("status", status)
                .whereGiven("reconciliation", reconciliation)
                .orderByDescending("month")
                .page(paging, "bidder");
    }

    @Operation(summary = "A bid's latest quantities in a month, with their reconciliation")
    @GetMapping({"/api/v1/quantities/{month}/{bid}", "/api/v1/backoffice/quantities/{month}/{bid}"})
    BidMonth get(Caller caller, @PathVariable YearMonth month, @PathVariable BidId bid) {
        return bidMonths.get(caller, month, bid);
    }

    @Operation(summary = "One version of them: its inputs, and its derivation down to the quarter-hours")
    @GetMapping({
        "/api/v1/quantities/{month}/{bid}/versions/{version}",
        "/api/v1/backoffice/quantities/{month}/{bid}/versions/{version}"
    })
    Explanation explain(
            Caller caller, @PathVariable YearMonth month, @PathVariable BidId bid, @PathVariable int version) {
        QuantitiesDetermined determined = bidMonths.version(caller, month, bid, version);
        return new Explanation(
                bid,
                month,
                version,
                determined.inputs(),
                determined.quantities().warnings(),
                Json.MAPPER.readValue(blobs.get(determined.explanationHash()), Derivation.class),
                ChosenReadings.recorded(determined.readings()).codes(ReadingSwitch.Subject.DELIVERY_YEAR));
    }

    @Operation(summary = "What the prices and data up to yesterday would give, also for a month that is still running")
    @GetMapping({"/api/v1/quantities/{month}/{bid}/preview", "/api/v1/backoffice/quantities/{month}/{bid}/preview"})
    MonthQuantities preview(Caller caller, @PathVariable YearMonth month, @PathVariable BidId bid) {
        DeliveryYear year = DeliveryYear.containing(month);
        BidGroup group = participations.groupOf(caller, year, bid);
        LocalDate yesterday = MarketTime.dayOf(clock.instant()).minusDays(1);
        return determiner.preview(inputs.upTo(yesterday, year).rules(), group, month).stream()
                .filter(each -> each.bid().equals(bid))
                .findFirst()
                .orElseThrow();
    }

    @Operation(summary = "Accept a month's figures")
    @PostMapping("/api/v1/quantities/{month}/{bid}/acceptance")
    BidMonth accept(
            Caller caller, @PathVariable YearMonth month, @PathVariable BidId bid, @RequestBody Acceptance request) {
        return remark(unaccepted(caller, month, bid, request.version()), BidMonth.Reconciliation.ACCEPTED, null);
    }

    @Operation(summary = "Dispute a month's figures")
    @PostMapping("/api/v1/quantities/{month}/{bid}/dispute")
    BidMonth dispute(
            Caller caller, @PathVariable YearMonth month, @PathVariable BidId bid, @RequestBody Dispute request) {
        BidMonth row = remark(
                unaccepted(caller, month, bid, request.version()),
                BidMonth.Reconciliation.DISPUTED,
                Reasons.required(request.reason()));
        notices.tell(
                Party.of(row.zone()),
                new Wording(
                        "Die Werte des Gebots " + bid + " für " + month + " sind beanstandet.",
                        "The figures of bid " + bid + " for " + month + " are disputed."),
                ApiClient.path("/api/v1/backoffice/quantities/{}/{}", month, bid));
        return row;
    }

    @Operation(summary = "Answer a dispute; figures change only by corrected inputs")
    @PostMapping("/api/v1/backoffice/quantities/{month}/{bid}/answer")
    BidMonth answer(
            Caller caller, @PathVariable YearMonth month, @PathVariable BidId bid, @RequestBody Answer request) {
        BidMonth row = get(caller, month, bid);
        if (row.reconciliation() != BidMonth.Reconciliation.DISPUTED) {
            throw conflict("not-disputed", "The figures are not disputed.");
        }
        notices.tell(
                Party.of(row.bidder()),
                new Wording(
                        "Ihre Beanstandung des Gebots " + bid + " für " + month + " ist beantwortet.",
                        "Your dispute on bid " + bid + " for " + month + " is answered."),
                ApiClient.path("/api/v1/quantities/{}/{}", month, bid));
        return remark(row, BidMonth.Reconciliation.ANSWERED, Reasons.required(request.reason()));
    }

    private BidMonth unaccepted(Caller caller, YearMonth month, BidId bid, int version) {
        BidMonth row = get(caller, month, bid);
        if (row.version() != version) {
            throw conflict(
                    "other-version", "The figures are now in version " + row.version() + ". Look at that one first.");
        }
        if (row.reconciliation() == BidMonth.Reconciliation.ACCEPTED) {
            throw conflict("already-accepted", "This version is already accepted.");
        }
        return row;
    }

    private BidMonth remark(BidMonth row, BidMonth.Reconciliation step, @Nullable String text) {
        BidMonth.Remark remark = new BidMonth.Remark(step, row.version(), text, clock.instant());
        log.record(
                "quantities",
                BidMonth.key(row.month(), row.bid()),
                new BidMonths.Remarked(row.bid(), row.month(), remark));
        return row.with(remark);
    }

    private Refusal conflict(String code, String message) {
        return Refusal.conflict(
                Finding.of(code, message).under(market.part("availability").section("reconciliation")));
    }
}
