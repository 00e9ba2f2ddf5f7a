package stromvkg.availability.functiontest;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.assessment.Inputs;
import stromvkg.availability.register.Participations;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.events.availability.CapacityProved;
import stromvkg.rules.availability.Availability;
import stromvkg.rules.availability.BidGroup;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.Participation;
import stromvkg.rules.availability.ProvedCapacity;
import stromvkg.rules.availability.TestWindow;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.QuarterHour;
import stromvkg.rules.common.ReducedMw;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.BidderId;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;

@RestController
class FunctionTestController {
    record Declaration(QuarterHour start) {}

    /**
     * @param result absent until a window is declared or the deadline has passed
     */
    record FunctionTestState(
            BidId bid,
            BidderId bidder,
            DeliveryYear year,
            boolean indicative,
            List<PlantId> plants,
            ReducedMw reducedMw,
            BigDecimal windowHours,
            LocalDate declareBy,
            boolean open,
            @Nullable CapacityProved result) {}

    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Participations participations;
    private final Inputs inputs;
    private final FunctionTests tests;
    private final Prover prover;

    FunctionTestController(
            Market market,
            MarketClock clock,
            EventLog log,
            Participations participations,
            Inputs inputs,
            FunctionTests tests,
            Prover prover) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.participations = participations;
        this.inputs = inputs;
        this.tests = tests;
        this.prover = prover;
    }

    @Operation(summary = "The function tests of a delivery year")
    @GetMapping({"/api/v1/function-tests/{year}", "/api/v1/backoffice/function-tests/{year}"})
    Page<FunctionTestState> list(Caller caller, @PathVariable DeliveryYear year, Paging paging) {
        String search = paging.search().toLowerCase(Locale.ROOT);
        return paging.of(participations.activeIn(year).stream()
                        .filter(bid -> caller.maySee(bid.bidder(), bid.controlZone()))
                        .filter(bid -> (bid.bid() + " " + bid.bidder() + " " + bid.plants())
                                .toLowerCase(Locale.ROOT)
                                .contains(search))
                        .toList())
                .map(bid -> state(year, bid));
    }

    @Operation(summary = "A bid's function test, with the derivation of its result")
    @GetMapping({"/api/v1/function-tests/{year}/{bid}", "/api/v1/backoffice/function-tests/{year}/{bid}"})
    FunctionTestState get(Caller caller, @PathVariable DeliveryYear year, @PathVariable BidId bid) {
        return state(
                year,
                participations.groupOf(caller, year, bid).bids().stream()
                        .filter(each -> each.bid().equals(bid))
                        .findFirst()
                        .orElseThrow());
    }

    @Operation(
            summary =
                    "The window that proves most: within the year, or with earlier=true as far back as the law allows")
    @GetMapping({
        "/api/v1/function-tests/{year}/{bid}/proposal",
        "/api/v1/backoffice/function-tests/{year}/{bid}/proposal"
    })
    ProvedCapacity propose(
            Caller caller,
            @PathVariable DeliveryYear year,
            @PathVariable BidId bid,
            @RequestParam(defaultValue = "false") boolean earlier) {
        BidGroup group = participations.groupOf(caller, year, bid);
        return prover.best(
                inputs.of(year).rules(),
                group,
                bid,
                earlier ? TestWindow.allowed(market.rulebook(), year) : year.span());
    }

    @Operation(summary = "Declare the window, for this bid and all that share its plants")
    @PostMapping("/api/v1/function-tests/{year}/{bid}/declaration")
    FunctionTestState declare(
            Caller caller, @PathVariable DeliveryYear year, @PathVariable BidId bid, @RequestBody Declaration request) {
        BidGroup group = participations.groupOf(caller, year, bid);
        if (!isOpen(year)) {
            throw Refusal.conflict(Finding.of(
                            "declared-late",
                            "The window had to be declared by " + TestWindow.lastDayToDeclare(market, year) + ".")
                    .under(market.part("availability").section("no-window")));
        }
        Availability rules = inputs.of(year).rules();
        Refusal.ifAny(rules.defects(group));
        Refusal.ifAny(TestWindow.defects(market.rulebook(), year, group, request.start()));
        log.record(
                "function-test",
                FunctionTests.key(year, bid),
                new FunctionTests.WindowDeclared(
                        year,
                        group.bids().stream().map(Participation::bid).toList(),
                        request.start(),
                        clock.instant()));
        prover.prove(rules, group);
        return get(caller, year, bid);
    }

    private boolean isOpen(DeliveryYear year) {
        return !clock.today().isAfter(TestWindow.lastDayToDeclare(market, year));
    }

    private FunctionTestState state(DeliveryYear year, Participation bid) {
        int quarterHours = TestWindow.quarterHours(market.rulebook(), new BidGroup(List.of(bid)));
        return new FunctionTestState(
                bid.bid(),
                bid.bidder(),
                year,
                bid instanceof IndicativeBid,
                bid.plants(),
                bid.reducedMw(),
                QuarterHour.HOURS.multiply(BigDecimal.valueOf(quarterHours)),
                TestWindow.lastDayToDeclare(market, year),
                isOpen(year),
                tests.proof(year, bid.bid()).orElse(null));
    }
}
