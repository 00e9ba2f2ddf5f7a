package stromvkg.securities;

import org.springframework.context.annotation.Bean;
import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;
import stromvkg.rules.market.Market;
import stromvkg.rules.securities.SecurityRules;

/** Starts the securities service. */
@MarketService(name = "securities", port = 8083)
public class SecuritiesApplication {
    public static void main(String[] args) {
        new Service(SecuritiesApplication.class).run(args);
    }

    @Bean
    SecurityRules securityRules(Market market) {
        return new SecurityRules(market);
    }
}
