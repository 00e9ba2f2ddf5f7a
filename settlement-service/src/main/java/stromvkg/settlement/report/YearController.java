package stromvkg.settlement.report;

import io.swagger.v3.oas.annotations.Operation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.security.Caller;
import stromvkg.rules.common.DeliveryYear;
import stromvkg.rules.common.Money;
import stromvkg.rules.common.Refusal;
import stromvkg.rules.market.BidId;
import stromvkg.rules.market.ControlZone;
import stromvkg.rules.market.Market;
import stromvkg.rules.readings.ChosenReadings;
import stromvkg.rules.settlement.YearResult;
import stromvkg.settlement.input.Providers;
import stromvkg.settlement.run.Runs;

@RestController
class YearController {
    private final Runs runs;
    private final Providers providers;
    private final Market market;

    YearController(Runs runs, Providers providers, Market market) {
        this.runs = runs;
        this.providers = providers;
        this.market = market;
    }

    @Operation(summary = "A year as it was last released: the market's months, and the caller's bids")
    @GetMapping({"/api/v1/settlement/years/{year}", "/api/v1/backoffice/settlement/years/{year}"})
    YearResult year(Caller caller, @PathVariable DeliveryYear year) {
        List<YearResult> zones = released(year, caller.zone());
        YearResult latest = zones.get(zones.size() - 1);
        Map<BidId, Money> penalties =
                year.equals(market.firstDeliveryYear()) ? providers.nonRealisationPenalties() : Map.of();
        return new YearResult(
                        year,
                        latest.highPriceQuarterHours(),
                        latest.periods(),
                        visible(caller, zones.stream().flatMap(zone -> zone.obligations().stream()), penalties),
                        visible(caller, zones.stream().flatMap(zone -> zone.indicativeBids().stream()), Map.of()))
                .madeUnder(ChosenReadings.recorded(latest.readings()));
    }

    @Operation(summary = "Each month's clearing price, and its balance of payments and premiums")
    @GetMapping("/api/v1/public/settlement/years/{year}")
    List<YearResult.Period> months(@PathVariable DeliveryYear year) {
        List<YearResult> zones = released(year, null);
        return zones.get(zones.size() - 1).periods();
    }

    private List<YearResult> released(DeliveryYear year, @Nullable ControlZone zone) {
        List<YearResult> zones = runs.settled(year).stream()
                .filter(settled -> zone == null || settled.zone() == zone)
                .map(Runs.SettledYear::result)
                .toList();
        if (zones.isEmpty()) {
            throw Refusal.notFound("released statement for", year);
        }
        return zones;
    }

    private static List<YearResult.BidResult> visible(
            Caller caller, Stream<YearResult.BidResult> bids, Map<BidId, Money> penalties) {
        return bids.filter(bid -> caller.maySee(bid.bidder(), bid.controlZone()))
                .map(bid -> bid.withNonRealisationPenalty(penalties.getOrDefault(bid.bid(), Money.ZERO)))
                .sorted(Comparator.comparing(bid -> bid.bid().value()))
                .toList();
    }
}
