package stromvkg.curtailment;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

/** The curtailment service's main class. */
@MarketService(name = "curtailment", port = 8086)
public class CurtailmentApplication {
    public static void main(String[] args) {
        new Service(CurtailmentApplication.class).run(args);
    }
}
