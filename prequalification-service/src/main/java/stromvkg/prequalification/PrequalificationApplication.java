package stromvkg.prequalification;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

/** The prequalification service. */
@MarketService(name = "prequalification", port = 8081)
public class PrequalificationApplication {
    public static void main(String[] args) {
        new Service(PrequalificationApplication.class).run(args);
    }
}
