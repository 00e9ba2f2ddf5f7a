package stromvkg.availability;

import stromvkg.chassis.MarketService;
import stromvkg.chassis.Service;

/** Starts the availability service as a process of its own. */
@MarketService(name = "availability", port = 8084)
public class AvailabilityApplication {
    public static void main(String[] args) {
        new Service(AvailabilityApplication.class).run(args);
    }
}
