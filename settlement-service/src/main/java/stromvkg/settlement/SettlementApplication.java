package stromvkg.settlement;

import org.springframework.context.annotation.Bean;
import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;
import stromvkg.rules.market.Market;
import stromvkg.rules.settlement.SettlementRules;

/** The settlement service. */
@MarketService(name = "settlement", port = 8085)
public class SettlementApplication {
    public static void main(String[] args) {
        new Service(SettlementApplication.class).run(args);
    }

    @Bean
    SettlementRules settlementRules(Market market) {
        return SettlementRules.of(market);
    }
}
