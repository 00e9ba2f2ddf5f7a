package stromvkg.platform.gateway;

import io.swagger.v3.oas.annotations.Operation;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import stromvkg.chassis.time.MarketClock;
import stromvkg.rules.market.Market;

/** Says which market this is. */
@RestController
class MarketController {
    private final Market market;
    private final MarketClock clock;

    MarketController(Market market, MarketClock clock) {
        this.market = market;
        this.clock = clock;
    }

    @Operation(summary = "The rulebook, the first delivery year and the market's time")
    @GetMapping("/api/v1/public/market")
    MarketInfo market() {
        return new MarketInfo(market.rulebook(), market.firstDeliveryYear(), clock.isSimulated(), clock.instant());
    }
}
