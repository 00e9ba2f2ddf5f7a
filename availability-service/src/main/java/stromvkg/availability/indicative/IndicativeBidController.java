package stromvkg.availability.indicative;

import io.swagger.v3.oas.annotations.Operation;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.availability.register.Participations;
import stromvkg.availability.register.Plants;
import stromvkg.chassis.security.Caller;
import stromvkg.chassis.store.EventLog;
import stromvkg.chassis.time.MarketClock;
import stromvkg.chassis.view.Page;
import stromvkg.chassis.view.Paging;
import stromvkg.chassis.view.ViewQuery;
import stromvkg.events.availability.IndicativeBidAccepted;
import stromvkg.rules.auction.RoundTerms;
import stromvkg.rules.availability.IndicativeBid;
import stromvkg.rules.availability.IndicativeBids;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Finding;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.market.PlantId;

@RestController
class IndicativeBidController {
    record OfferedPlant(PlantId plant, BigDecimal nominalMw) {}

    /**
     * @param noOtherFunding the declaration of § 30(1) Nr. 1(c), for these months
     */
    record NewBid(BidId id, List<OfferedPlant> plants, List<YearMonth> months, boolean noOtherFunding) {}

    private final Market market;
    private final MarketClock clock;
    private final EventLog log;
    private final Plants plants;
    private final PlantRecords records;
    private final Participations participations;

    IndicativeBidController(
            Market market,
            MarketClock clock,
            EventLog log,
            Plants plants,
            PlantRecords records,
            Participations participations) {
        this.market = market;
        this.clock = clock;
        this.log = log;
        this.plants = plants;
        this.records = records;
        this.participations = participations;
    }

    @Operation(summary = "Make an indicative bid for coming months of one delivery year")
    @PostMapping("/api/v1/indicative-bids")
    @ResponseStatus(HttpStatus.CREATED)
    IndicativeBidAccepted bid(Caller caller, @RequestBody NewBid request) {
        if (participations.isTaken(request.id())) {
            throw Refusal.conflict(Finding.of("id-taken", "The id " + request.id() + " is taken.")
                    .at("id"));
        }
        List<IndicativeBids.Offer> offers = request.plants().stream()
                .map(offered -> new IndicativeBids.Offer(
                        plants.operatedBy(caller.bidder(), offered.plant()),
                        offered.nominalMw(),
                        records.of(offered.plant()).orElse(null)))
                .toList();
        List<Finding> defects = providerDefects(request);
        DeliveryYear year =
                DeliveryYear.containing(request.months().stream().findFirst().orElse(YearMonth.from(clock.today())));
        List<RoundTerms> rounds = participations.rounds().stream()
                .map(round -> RoundTerms.announced(market.rulebook(), round))
                .toList();
        IndicativeBid bid;
        try {
            bid = new IndicativeBids(market, rounds)
                    .admit(request.id(), offers, request.months(), participations.in(year));
        } catch (Refusal refusal) {
            defects.addAll(refusal.findings());
            throw new Refusal(Refusal.Kind.INVALID, defects);
        }
        Refusal.ifAny(defects);
        IndicativeBidAccepted accepted = new IndicativeBidAccepted(year, bid);
        log.record("indicative-bid", bid.bid(), accepted);
        return accepted;
    }

    @Operation(summary = "List indicative bids")
    @GetMapping({"/api/v1/indicative-bids", "/api/v1/backoffice/indicative-bids"})
    Page<IndicativeBidAccepted> list(Caller caller, Paging paging) {
        ViewQuery<IndicativeBidAccepted> bids =
                participations.indicativeBids().whereGiven("bid.bidder", caller.organisation());
        ControlZone zone = caller.zone();
        if (zone != null) {
            bids.whereSql("body->'bid'->'members'->0->'plant'->>'controlZone' = ?", zone.code());
        }
        return bids.page(paging, "bid.bidder");
    }

    /** § 71(1). */
    private List<Finding> providerDefects(NewBid request) {
        List<Finding> defects = new ArrayList<>();
        YearMonth next = YearMonth.from(clock.today()).plusMonths(1);
        if (request.months().stream().anyMatch(month -> month.isBefore(next))) {
            defects.add(Finding.of("month-begun", "A bid takes effect from " + next + " at the earliest.")
                    .at("months"));
        }
        if (!request.noOtherFunding()) {
            defects.add(
                    Finding.of("missing-declaration", "Declare that the plants have no other funding in these months.")
                            .at("noOtherFunding"));
        }
        request.plants().stream()
                .filter(offered -> !plants.isFullyPrequalified(offered.plant()))
                .forEach(offered -> defects.add(
                        Finding.of("not-prequalified", "Plant " + offered.plant() + " is not fully prequalified.")
                                .at("plants")));
        defects.replaceAll(defect -> defect.under(market.part("availability").section("indicative-provider")));
        return defects;
    }
}
